package loopwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.InnerLoop;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.model.Shaping;
import loopwright.model.TransferFunction;
import loopwright.numerics.Delayed;
import loopwright.numerics.Polynomial;
import loopwright.numerics.QuasipolynomialRoots;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed-loop poles, against closed forms and against the loop written out by hand. */
class PolesTest {
  private static final int LOOPS = 320;

  private static Pid pid(double kp, double ki, double kd) {
    return new Pid.Parallel(kp, ki, kd, 0, Shaping.NONE);
  }

  private static Poles poles(String plant, Controller controller) {
    return new Poles(new Loop(Plant.Expression.parse(plant), controller));
  }

  private static void assertAt(double re, double im, Complex pole, double within) {
    assertEquals(0, pole.subtract(new Complex(re, im)).abs(), within, pole.toString());
  }

  /** Branch k of Lambert's W, as the fixed point of w = ln x + 2πjk − ln w. */
  private static Complex lambert(double x, int branch) {
    Complex target = new Complex(x).log().add(new Complex(0, 2 * Math.PI * branch));
    Complex w = target;
    for (int i = 0; i < 60; i++) {
      w = w.subtract(w.add(w.log()).subtract(target).divide(w.reciprocal().add(1)));
    }
    return w;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e5})
  void integratorWithDeadTimeFollowsLambertsW(double delay) {
    List<Complex> found =
        new Poles(new Loop(new Plant.Ipdt(1, delay), pid(0.5 / delay, 0, 0))).rightmost(60).roots();
    assertEquals(60, found.size());
    for (int k = 0; k < 60; k++) {
      Complex w = lambert(-0.5, k);
      assertAt(w.getReal(), w.getImaginary(), found.get(k).multiply(delay), 1e-9 * w.abs());
    }
  }

  @Test
  void repeatedPolesAreListedAsOftenAsTheyOccur() {
    // s + e^(−1 − s) has a double root at −1.
    List<Complex> twice = poles("exp(-s)/s", pid(Math.exp(-1), 0, 0)).rightmost(3).roots();
    assertAt(-1, 0, twice.get(0), 1e-6);
    assertAt(-1, 0, twice.get(1), 1e-6);
    assertTrue(twice.get(2).getImaginary() > 7);
    // The zeros cancel both lags, which stay poles of the closed loop.
    List<Complex> hidden = poles("exp(-0.1s)/(s+1)^2", pid(6, 3, 3)).rightmost(3).roots();
    assertAt(-1, 0, hidden.get(0), 1e-6);
    assertAt(-1, 0, hidden.get(1), 1e-6);
  }

  @Test
  void secondOrderLoopHasTheTextbookFigures() {
    // T = 16/(s² + 4s + 16)
    Poles poles = poles("1/(s(s+4))", pid(16, 0, 0));
    assertEquals(1, poles.rightmost(5).roots().size());
    Complex pair = Objects.requireNonNull(poles.leastDamped());
    assertEquals(0.5, Poles.damping(pair), 1e-12);
    assertEquals(4, pair.abs(), 1e-12);
    assertEquals(2, poles.decay(), 1e-12);
    assertEquals(1, poles.systemType());
    assertEquals(4, poles.errorConstant(), 1e-12);
    assertEquals(0.25, poles.rampError(), 1e-12);
    assertEquals(
        List.of(
            new Delayed(Polynomial.descending(16), 0),
            new Delayed(Polynomial.descending(1, 4, 16), 0)),
        poles.transferFunction());
  }

  @Test
  void rampErrorFollowsTheFinalValueTheorem() {
    assertEquals(Double.POSITIVE_INFINITY, poles("2exp(-s)/(5s+1)", pid(1, 0, 0)).rampError());
    assertEquals(2, poles("2exp(-s)/(5s+1)", pid(1, 0, 0)).errorConstant(), 1e-12);
    assertEquals(1 / (2 * 0.2), poles("2exp(-s)/(5s+1)", pid(1, 0.2, 0)).rampError(), 1e-12);
    assertEquals(0, poles("exp(-s)/s", pid(0.4, 0.05, 0)).rampError());
    // A set-point weight b leaves (1 − b)·ti, though the type is 2.
    Poles weighted =
        poles("exp(-s)/s", new Pid.Parallel(0.4, 0.05, 0, 0, Shaping.NONE.withWeights(0.25, 1)));
    assertEquals(2, weighted.systemType());
    assertEquals(0.75 * 8, weighted.rampError(), 1e-11);
    assertAt(-0.05 / 0.1, 0, weighted.zeros().get(0), 1e-12);
    // A predictor divides the integral gain by 1 + kpred·delay.
    assertEquals(
        3.5 / 0.45,
        poles("exp(-5s)/(s+1)", new PredictivePi(0.5, 0.45, 0.5, 5)).rampError(),
        1e-11);
    Plant plant = new Plant.Fopdt(2, 5, 1.3);
    assertEquals(1 / (2 * 0.2), new Poles(new Loop(plant, pid(1, 0.2, 0), 0.5)).rampError(), 1e-9);
  }

  @Test
  void matchedPredictorLeavesOnlyItsDesignedPoles() {
    // (s + k − k·e^(−5s))·(s + 1) + k·(s + 1)·e^(−5s) = (s + k)(s + 1)
    List<Complex> found =
        poles("exp(-5s)/(s+1)", new PredictivePi(0.5, 0.5, 0.5, 5)).rightmost(5).roots();
    assertEquals(2, found.size());
    assertAt(-0.5, 0, found.get(0), 1e-12);
    assertAt(-1, 0, found.get(1), 1e-12);
    // The same where only rounding is left of the delayed term.
    found =
        poles("0.7exp(-5s)/(3s+1)", new PredictivePi(0.1 * 3 / 0.7, 0.1 / 0.7, 0.1, 5))
            .rightmost(5)
            .roots();
    assertEquals(2, found.size());
  }

  @Test
  void predictorWithoutIntegralAddsNoPoleAtZero() {
    Poles poles = poles("exp(-5s)/(s+1)", new PredictivePi(0.5, 0, 0.5, 5));
    assertTrue(poles.decay() > 0.01);
    assertEquals(0, poles.systemType());
    assertEquals(List.of(), poles.zeros());
  }

  @Test
  void zeroAtTheOriginHidesAnIntegrator() {
    assertAt(0, 0, poles("s*exp(-s)/(s+1)^2", pid(0.5, 0.2, 0)).rightmost(1).roots().get(0), 0);
  }

  @Test
  void pureDeadTimePutsAllPolesOnOneLine() {
    // 1 + e^(−2s)/2 = 0 at s = (−ln 2 + (2k + 1)πj)/2.
    Poles poles = poles("exp(-2s)", pid(0.5, 0, 0));
    List<Complex> found = poles.rightmost(3).roots();
    for (int k = 0; k < 3; k++) {
      assertAt(-Math.log(2) / 2, (2 * k + 1) * Math.PI / 2, found.get(k), 1e-9);
    }
    assertEquals(Math.log(2) / 2, poles.decay(), 1e-12);
  }

  @Test
  void chainThatRisesToItsAsymptoteIsListedFromLowFrequency() {
    // |L| rises to 0.6 at high frequency, so no pole of the chain is the rightmost.
    Poles poles = poles("exp(-s)/(0.2s+1)", pid(0.1, 0.1, 0.12));
    QuasipolynomialRoots found = poles.rightmost(4);
    assertEquals(Math.log(0.6), poles.asymptote(), 1e-12);
    assertTrue(found.height() < 40);
    found.roots().forEach(pole -> assertTrue(pole.getImaginary() < 7 * Math.PI, pole.toString()));
  }

  @Test
  void slowRealPoleDoesNotHideARingingPair() {
    Poles poles = poles("1/(s^2+0.4s+1)", pid(3, 0.01, 0));
    assertEquals(0, poles.low().get(0).getImaginary());
    assertEquals(0.1, Poles.damping(Objects.requireNonNull(poles.leastDamped())), 1e-3);
    // Nor does the dead time's chain make a sluggish loop look oscillatory.
    assertEquals(
        1, Poles.damping(Objects.requireNonNull(poles("exp(-s)/s", pid(0.2, 0, 0)).leastDamped())));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.5, 3})
  void sampledLagHasItsPoleInZ(double gain) {
    // z = a − gain·(1 − a), with a = e^(−h).
    double z = Math.exp(-0.8) - gain * (1 - Math.exp(-0.8));
    List<Complex> found =
        new Poles(new Loop(new Plant.Fopdt(1, 1, 0), pid(gain, 0, 0), 0.8)).rightmost(5).roots();
    assertEquals(1, found.size());
    assertAt(Math.log(Math.abs(z)) / 0.8, z < 0 ? Math.PI / 0.8 : 0, found.get(0), 1e-9);
  }

  @Test
  void sampledCascadeIsRefusedByName() {
    Setup setup =
        new Setup(new Plant.Fopdt(1, 9, 1), new Device(0.5))
            .withInner(new InnerLoop(new Plant.Fopdt(1, 1, 0), Device.IDEAL, pid(2, 1, 0)));
    assertEquals(
        "inner",
        assertThrows(Refusal.class, () -> new Poles(new Loop(setup, pid(1, 0.1, 0)))).field());
  }

  static Loop randomLoop(Random random, int kind) {
    Polynomial den = Polynomial.lag(between(random, 0.3, 10));
    for (int i = random.nextInt(4); i > 0; i--) {
      double time = between(random, 0.02, 5);
      den =
          den.times(
              switch (random.nextInt(7)) {
                case 0 -> Polynomial.S;
                case 1 -> Polynomial.ascending(1, between(random, 0.05, 1.5) * time, time * time);
                case 2 -> Polynomial.lag(-4 * time);
                default -> Polynomial.lag(time);
              });
    }
    Polynomial num =
        random.nextInt(4) == 0 && den.degree() > 1
            ? Polynomial.lag(random.nextGaussian())
            : Polynomial.ONE;
    double delay = random.nextInt(5) == 0 ? 0 : between(random, 0.02, 5);
    double kp = between(random, 0.05, 4);
    double ki = random.nextInt(4) == 0 ? 0 : kp / between(random, 1, 30);
    double td = random.nextBoolean() ? 0 : between(random, 0.1, 2);
    Controller controller =
        kind == 3
            ? new PredictivePi(kp, ki, between(random, 0.1, 1), between(random, 0.3, 5))
            : new Pid.Parallel(kp, ki, kp * td, td / between(random, 3, 100), Shaping.NONE);
    Setup setup =
        new Setup(
            new Plant.Rational(num, den, delay),
            new Device(
                kind == 1 || (kind == 3 && random.nextBoolean()) ? between(random, 0.02, 1) : 0));
    InnerLoop inner =
        new InnerLoop(
            new Plant.Fopdt(1, between(random, 0.2, 2), between(random, 0.02, 0.5)),
            Device.IDEAL,
            pid(between(random, 0.3, 3), 1, 0));
    return new Loop(kind == 2 ? setup.withInner(inner) : setup, controller);
  }

  private static double between(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  @Test
  void polesCrossTheAxisAtTheGainMargin() {
    Random random = new Random(16);
    int crossed = 0;
    for (int i = 0; i < LOOPS; i++) {
      Loop loop = randomLoop(random, i % 4);
      Margins margins = Margins.of(loop);
      String name = i + " " + loop.setup() + loop.controller();
      assertEquals(margins != null, new Poles(loop).decay() > 0, name);
      if (margins != null && margins.gainMargin() != null && margins.gainMargin() < 1e3) {
        Complex first =
            new Poles(new Loop(loop.setup(), loop.controller().times(margins.gainMargin())))
                .rightmost(1)
                .roots()
                .get(0);
        assertEquals(0, first.getReal(), 1e-5 * first.abs() + 1e-9, name);
        crossed++;
      }
    }
    assertTrue(crossed > LOOPS / 4);
  }

  @Test
  void newtonFromManyStartsFindsNoPoleFurtherRight() {
    Random random = new Random(61);
    for (int i = 0; i < LOOPS / 4; i++) {
      Loop loop = randomLoop(random, 0);
      TransferFunction plant = loop.plant().transferFunction();
      Polynomial open = plant.den().times(loop.law.den());
      Polynomial back = plant.num().times(loop.law.onMeasurement());
      Function<Complex, Complex> whole =
          s -> open.at(s).add(back.at(s).multiply(s.multiply(-plant.delay()).exp()));
      List<Complex> found = new Poles(loop).rightmost(6).roots();
      found.forEach(pole -> assertEquals(0, newtonStep(whole, pole).abs(), 1e-7 * pole.abs()));
      double last = found.get(found.size() - 1).getReal();
      for (int start = 0; start < 40; start++) {
        Complex s = new Complex(last * random.nextDouble(), between(random, 0.01, 200));
        for (int round = 0; round < 30; round++) {
          s = s.subtract(newtonStep(whole, s));
        }
        Complex root = new Complex(s.getReal(), Math.abs(s.getImaginary()));
        if (newtonStep(whole, s).abs() < 1e-9 * s.abs() && s.getReal() > last + 1e-6) {
          assertTrue(
              found.stream().anyMatch(pole -> pole.subtract(root).abs() < 1e-6 * root.abs()),
              i + " " + root);
        }
      }
    }
  }

  private static Complex newtonStep(Function<Complex, Complex> function, Complex s) {
    double step = 1e-6 * s.abs();
    return function
        .apply(s)
        .multiply(2 * step)
        .divide(function.apply(s.add(step)).subtract(function.apply(s.subtract(step))));
  }

  @Test
  void routhsCriticalGainPutsAPairExactlyOnTheAxis() {
    for (Poles poles :
        List.of(poles("1/(s(s+2)(s+4))", pid(48, 0, 0)), poles("1/(s+1)^3", pid(8, 0, 0)))) {
      assertEquals(0, poles.low().get(0).getReal());
    }
  }

  @Test
  void tooMuchGainIsToldWithRouthsLimit() {
    Plant plant = Plant.Expression.parse("1/(s(s+1)(0.5s+1))");
    Map.of(5.0, "at 0.6× the present gain", 3.0, "just at the limit")
        .forEach(
            (gain, words) -> {
              String warning =
                  Cautions.of(new Loop(plant, pid(gain, 0, 0)), Analysis.UNSTABLE).get(0);
              assertTrue(warning.contains(words), warning);
            });
  }
}
