package loopwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Shaping;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** The root locus, against Evans's rules and against the poles found at other gains. */
class RootLocusTest {
  private static RootLocus locus(String plant, double reach) {
    return new RootLocus(
        new Poles(
            new Loop(Plant.Expression.parse(plant), new Pid.Parallel(1, 0, 0, 0, Shaping.NONE))),
        reach);
  }

  @Test
  void thirdOrderPlantBreaksAwayAndCrossesWhereRouthSays() {
    RootLocus locus = locus("1/(s(s+1)(s+2))", 10);
    assertEquals(3, locus.branches.size());
    assertEquals(6, locus.factorNear(0, Math.sqrt(2), 0.01), 0.03);
    assertEquals(6, locus.factorNear(0, -Math.sqrt(2), 0.01), 0.03);
    assertEquals(2 / Math.sqrt(27), locus.factorNear(1 / Math.sqrt(3) - 1, 0, 0.001), 1e-5);
    assertTrue(Double.isNaN(locus.factorNear(-1.5, 0, 0.3)));
  }

  @Test
  void branchesThatMeetOffTheAxisGoOnEachItsOwnWay() {
    // They meet at −2 ± √6·j for k = 100, and cross the axis at ±√10·j for k = 260.
    RootLocus locus = locus("1/(s(s+4)(s^2+4s+20))", 20);
    for (int side = -1; side <= 1; side += 2) {
      assertEquals(100, locus.factorNear(-2, side * Math.sqrt(6), 0.01), 0.01);
      assertEquals(260, locus.factorNear(0, side * Math.sqrt(10), 0.02), 2);
      assertEquals(260, locus.factorNear(-4, side * Math.sqrt(10), 0.02), 2);
    }
  }

  @Test
  void repeatedPoleSendsOutOneBranchEach() {
    assertEquals(8, locus("1/(s+1)^8", 5).branches.size());
    assertEquals(2, locus("1/s^2", 5).branches.size());
    assertEquals(5, locus("1/s^2", 5).factorNear(0, Math.sqrt(5), 0.001), 0.02);
  }

  @Test
  void deadTimeSendsBranchesInFromTheLeft() {
    // s + k·e^(−s) has the root jω where k = ω = π/2 + 2πn, and a double root at −1 for k = 1/e.
    RootLocus locus = locus("exp(-s)/s", 16);
    for (double omega = Math.PI / 2; omega < 16; omega += 2 * Math.PI) {
      assertEquals(omega, locus.factorNear(0, omega, 0.02), 0.01 * omega);
    }
    assertEquals(Math.exp(-1), locus.factorNear(-1, 0, 0.001), 1e-6);
  }

  @Test
  void polesAtAnyGainLieOnTheLocusAtThatGain() {
    Random random = new Random(7);
    for (int i = 0; i < 240; i++) {
      Loop loop = PolesTest.randomLoop(random, i % 4);
      Poles poles = new Poles(loop);
      double extent = RootLocus.extent(poles, loop);
      RootLocus locus = new RootLocus(poles, 3.1 * extent);
      double factor = Math.exp(random.nextGaussian());
      for (Complex pole :
          new Poles(new Loop(loop.setup(), loop.controller().times(factor))).low()) {
        // One that has hardly left an open-loop pole or is all but at a zero tells no gain.
        double clearance = Double.POSITIVE_INFINITY;
        for (List<Complex> ends : List.of(locus.poles, locus.zeros)) {
          for (Complex end : ends) {
            clearance = Math.min(clearance, end.subtract(pole).abs());
          }
        }
        if (pole.abs() < 2 * extent
            && pole.abs() * loop.period() < 10
            && clearance > 1e-3 * extent) {
          double told = locus.factorNear(pole.getReal(), pole.getImaginary(), 0.005 * extent);
          assertEquals(0, Math.log(told / factor), 0.05, "loop " + i + " at " + pole);
        }
      }
    }
  }
}
