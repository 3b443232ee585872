package loopwright.tuning.optimum;

import static loopwright.tuning.optimum.SearchRequests.plant;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.model.Setup;
import loopwright.model.Shaping;
import loopwright.model.Uncertainty;
import loopwright.numerics.Progress;
import loopwright.simulation.Event;
import loopwright.simulation.Flaws;
import loopwright.simulation.Hardware;
import loopwright.simulation.Scenario;
import org.junit.jupiter.api.Test;

class MapsTest {
  /** By Routh's test, PI on 1/(s + 1)³ is stable for 0 < ki < (1 + kp)(8 − kp)/9. */
  @Test
  void theStabilityRegionIsRouths() {
    GainPlane plane = new GainPlane(plant("1/(s+1)^3"), Pid.Ideal.pi(1, 2), Progress.IGNORED);
    List<Outline> outlines = plane.within(Limits.NONE);
    assertEquals(1, outlines.size());
    Outline edge = outlines.get(0);
    for (int i = 0; i < edge.x().length; i++) {
      if (edge.y()[i] > 1e-3) {
        assertEquals((1 + edge.x()[i]) * (8 - edge.x()[i]) / 9, edge.y()[i], 0.02);
      }
    }
    assertEquals(2.25, Arrays.stream(edge.y()).max().orElseThrow(), 0.02);
    assertTrue(plane.window().kpFrom() < -1 && plane.window().kpTo() > 8);
  }

  @Test
  void theRegionsAgreeWithTheAnalysis() {
    checkRegions(
        plant("-2exp(-s)/(3s+1)"), new Pid.Series(-1, 3, 0.5, 8, Shaping.NONE.withFilter(0.2)));
    checkRegions(plant("exp(-0.2s)/(s-1)"), Pid.Ideal.pi(2, 3));
    checkRegions(plant("exp(-4s)/(s+1)"), new PredictivePi(0.5, 0.4, 0.5, 3.5));
  }

  @Test
  void soDoThoseOfASampledLoop() {
    Shaping filters = Shaping.NONE.withFilter(0.2).withLeadLag(0.5, 0.3);
    checkRegions(sampled("-2exp(-s)/(3s+1)", 0.7), new Pid.Series(-1, 3, 0.5, 8, filters));
    checkRegions(sampled("exp(-0.2s)/(s-1)", 0.1), Pid.Ideal.pi(2, 3));
    checkRegions(sampled("exp(-4s)/(s+1)", 0.6), new PredictivePi(0.5, 0.4, 0.5, 3.5));
    // These are lost at the Nyquist frequency, where the curve ends on the axis.
    checkRegions(sampled("1/(2s+1)", 0.3), Pid.Ideal.pi(2, 3));
    checkRegions(sampled("(s+2)/(s+1)", 0.3), Pid.Ideal.pi(0.2, 1));
    // The resonance lies past the Nyquist frequency.
    checkRegions(sampled("25/((s+1)(s^2+0.3s+25))", 1), Pid.Ideal.pi(0.2, 1));
  }

  private static Setup sampled(String plant, double sampleTime) {
    return new Setup(plant(plant), new Device(sampleTime));
  }

  private static void checkRegions(Plant plant, Controller controller) {
    checkRegions(Setup.ideal(plant), controller);
  }

  private static void checkRegions(Setup setup, Controller controller) {
    GainPlane plane = new GainPlane(setup, controller, Progress.IGNORED);
    Path2D stable = shape(plane.within(Limits.NONE));
    Path2D robust = shape(plane.within(2));
    GainPlane.Window window = plane.window();
    Random random = new Random(1);
    int robustPoints = 0;
    for (int i = 0; i < 400; i++) {
      double kp = window.kpFrom() + random.nextDouble() * (window.kpTo() - window.kpFrom());
      double ki = (0.002 + Math.pow(random.nextDouble(), 2)) * window.ki();
      Margins margins = Margins.of(new Loop(setup, GainPlane.moved(controller, kp, ki)));
      if (margins == null || (margins.ms() < 30 && Math.abs(margins.ms() - 2) > 0.02)) {
        assertEquals(margins != null, stable.contains(kp, ki), kp + ", " + ki);
        assertEquals(margins != null && margins.ms() < 2, robust.contains(kp, ki), kp + ", " + ki);
        robustPoints += robust.contains(kp, ki) ? 1 : 0;
      }
    }
    assertTrue(robustPoints > 5);
    Pid.Parallel best = plane.optimum(Limits.onMs(2), Progress.IGNORED);
    assertEquals(
        2,
        Margins.of(new Loop(setup, GainPlane.moved(controller, best.kp(), best.ki()))).ms(),
        1e-3);
  }

  /** With P control of e^(−Ls)/s the loop depends on gain × delay alone, and is lost at π/2. */
  @Test
  void theWorstCaseAndTheMapFollowTheProductOfGainAndDelay() {
    Plant plant = new Plant.Ipdt(1, 1);
    WhatIf whatIf = new WhatIf(plant, Pid.Ideal.p(0.5), 0, new Uncertainty(20, 30, 50));
    WhatIf.Case worst = whatIf.worst(Progress.IGNORED);
    assertEquals(List.of(1.2, 1.0, 1.5), List.of(worst.gain(), worst.lag(), worst.delay()));
    assertEquals(Margins.of(new Loop(plant, Pid.Ideal.p(0.9))).ms(), worst.ms(), 1e-6);
    Path2D stable = shape(whatIf.map(Progress.IGNORED).stable());
    for (double gain = 1; gain < 3.5; gain += 0.3) {
      assertTrue(stable.contains(gain, 0.99 * Math.PI / gain));
      assertFalse(stable.contains(gain, 1.01 * Math.PI / gain));
    }
    assertFalse(
        new WhatIf(plant, Pid.Ideal.p(1), 0, new Uncertainty(20, 0, 50))
            .worst(Progress.IGNORED)
            .stable());
  }

  @Test
  void theWorstCaseIsFoundInsideTheBox() {
    Plant plant = plant("exp(-6s)/(s^2+0.1s+1)");
    Controller controller = Pid.Ideal.pi(0.05, 3);
    double largest = 0;
    for (int percent = -60; percent <= 60; percent++) {
      largest =
          Math.max(
              largest,
              Margins.of(
                      new Loop(Uncertainty.perturb(plant, 1, 1, 1 + percent / 100.0), controller))
                  .ms());
    }
    WhatIf.Case worst =
        new WhatIf(plant, controller, 0, new Uncertainty(0, 0, 60)).worst(Progress.IGNORED);
    assertEquals(largest, worst.ms(), 2e-3 * largest);
    assertTrue(Math.abs(worst.delay() - 1) < 0.55);
  }

  /** Unit P control of K/s gives 1 − e^(−Kt). */
  @Test
  void theBandLiesBetweenTheSlowestAndTheFastestResponse() {
    WhatIf whatIf = new WhatIf(new Plant.Ipdt(1, 0), Pid.Ideal.p(1), 0, new Uncertainty(25, 0, 0));
    Scenario step = new Scenario(4, 41, List.of(Event.step(0, Event.Kind.SETPOINT, 1)));
    WhatIf.Band band = whatIf.band(step, whatIf.worst(Progress.IGNORED), Progress.IGNORED);
    assertEquals(1 - Math.exp(-0.75), band.lower()[10], 1e-5);
    assertEquals(1 - Math.exp(-1.25), band.upper()[10], 1e-5);
  }

  private static Path2D shape(List<Outline> outlines) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Outline outline : outlines) {
      path.moveTo(outline.x()[0], outline.y()[0]);
      for (int i = 1; i < outline.x().length; i++) {
        path.lineTo(outline.x()[i], outline.y()[i]);
      }
    }
    return path;
  }

  /** A dead-beat loop on an integrator ramps to the set point in one sample, and stays. */
  @Test
  void theBandIsThatOfTheSampledLoop() {
    WhatIf whatIf = new WhatIf(sampled("1/s", 2), Pid.Ideal.p(0.5), Uncertainty.NONE);
    Scenario step =
        new Scenario(
            4,
            5,
            List.of(new Event(0, Event.Kind.SETPOINT, 1, 0, 0, 0)),
            Hardware.IDEAL,
            Flaws.NONE);
    WhatIf.Band band = whatIf.band(step, whatIf.worst(Progress.IGNORED), Progress.IGNORED);
    assertArrayEquals(new double[] {0, 0.5, 1, 1, 1}, band.lower(), 1e-9);
    assertArrayEquals(new double[] {0, 0.5, 1, 1, 1}, band.upper(), 1e-9);
  }

  /** Against a grid. A load enters after the controller's filter, and does not pass through it. */
  @Test
  void thePlanesOptimumIsTheBestWithItsFilter() {
    Plant plant = plant("exp(-0.3s)/(s+1)");
    Pid filtered = Pid.Ideal.pi(0.5, 2).withShaping(Shaping.NONE.withFilter(3));
    Pid.Parallel best =
        new GainPlane(plant, filtered, Progress.IGNORED)
            .optimum(Limits.onMs(1.6), Progress.IGNORED);
    double least = Double.POSITIVE_INFINITY;
    for (double kp = 0.8; kp < 1.25; kp += 0.02) {
      for (double ki = 0.8; ki < 1.25; ki += 0.02) {
        Loop loop = new Loop(plant, GainPlane.moved(filtered, kp * best.kp(), ki * best.ki()));
        least = Margins.of(loop).ms() <= 1.6 ? Math.min(least, Objective.LOAD.of(loop)) : least;
      }
    }
    assertEquals(
        least,
        Objective.LOAD.of(new Loop(plant, GainPlane.moved(filtered, best.kp(), best.ki()))),
        1e-5 * least);
  }
}
