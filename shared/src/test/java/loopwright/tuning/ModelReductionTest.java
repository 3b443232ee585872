package loopwright.tuning;

import static loopwright.tuning.Cases.SUPERHEATER;
import static loopwright.tuning.Cases.assertNear;
import static loopwright.tuning.Cases.assertSays;
import static loopwright.tuning.Cases.tune;
import static loopwright.tuning.Cases.typed;
import static loopwright.tuning.LagModel.Origin.EXACT;
import static loopwright.tuning.LagModel.Origin.HALF_RULE;
import static loopwright.tuning.LagModel.Origin.STEP_FIT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelReductionTest {
  /** Worked by hand from the half rule; the first two rows are Skogestad's own example. */
  @ParameterizedTest
  @CsvSource({
    "1/((s+1)(0.2s+1)(0.04s+1)(0.008s+1)), 1, 1, 1.1, 0, 0.148",
    "1/((s+1)(0.2s+1)(0.04s+1)(0.008s+1)), 2, 1, 1, 0.22, 0.028",
    "1/(s+1)^4, 1, 1, 1.5, 0, 2.5",
    "1/(s+1)^4, 2, 1, 1.5, 1, 1.5",
    "-3(1-2s)exp(-s)/((5s+1)(s+1)), 1, -3, 5.5, 0, 3.5",
    "2exp(-s)/(s(4s+1)(s+1)), 1, 2, Infinity, 0, 4",
    "2exp(-s)/(s(4s+1)(s+1)), 2, 2, Infinity, 4.5, 1.5"
  })
  void halfRule(String plant, int lags, double gain, double lag, double lag2, double delay) {
    LagModel model = new Tuner(typed(plant)).model(lags);
    assertEquals(HALF_RULE, model.origin());
    assertEquals(gain, model.gain(), 1e-9);
    assertEquals(lag, model.lag(), 1e-9);
    assertEquals(lag2, model.lag2(), 1e-9);
    assertEquals(delay, model.delay(), 1e-9);
  }

  @Test
  void aPlantThatIsAlreadySimpleStaysAsItIs() {
    assertEquals(new LagModel(3, 2, 0, 1, EXACT, 0), new Tuner(typed("6exp(-s)/(4s+2)")).model(1));
    assertEquals(
        new LagModel(3, 5, 2, 1, EXACT, 0), new Tuner(new Plant.Sopdt(3, 2, 5, 1)).model(2));
  }

  /** A zero that cancels a pole forces a fit, whose answer is then known. */
  @Test
  void theFitFindsAModelThatIsExact() {
    LagModel one = new Tuner(typed("-2(3s+1)exp(-0.5s)/((3s+1)(7s+1))")).model(1);
    assertEquals(STEP_FIT, one.origin());
    assertNear(7, one.lag(), 1e-4);
    assertNear(0.5, one.delay(), 1e-4);
    LagModel two = new Tuner(typed("(3s+1)/((3s+1)(7s+1)(2s+1))")).model(2);
    assertNear(7, two.lag(), 1e-3);
    assertNear(2, two.lag2(), 1e-3);
    assertEquals(0, two.delay());
  }

  @Test
  void aPoorFitWarns() {
    assertSays(
        "misses the plant's", tune(typed("exp(-s)/(s^2+0.3s+1)"), "simc", Structure.PI).warnings());
    assertEquals(List.of(), tune(typed("exp(-s)/(s^2+1.8s+1)"), "simc", Structure.PI).warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "1/(s-1), unstable",
    "1/(s^2+4), without damping",
    "1/s^2, 2 integrators",
    "s/(s+1)^2, no steady gain"
  })
  void refusesWhatNoLagsDescribe(String plant, String reason) {
    assertSays(
        reason, assertThrows(Refusal.class, () -> new Tuner(typed(plant)).model(1)).reason());
  }

  /** 1/(s + 1)³ has −180° at √3, where its gain is 1/8; e^(−Ls)/s has it at π/(2L). */
  @Test
  void ultimatePointsInClosedForm() {
    Ultimate cube = new Tuner(typed("-2/(s+1)^3")).ultimate();
    assertNear(-4, cube.gain(), 1e-7);
    assertNear(2 * Math.PI / Math.sqrt(3), cube.period(), 1e-7);
    Ultimate ramp = new Tuner(new Plant.Ipdt(0.5, 2)).ultimate();
    assertNear(Math.PI / 2, ramp.gain(), 1e-7);
    assertNear(8, ramp.period(), 1e-7);
    assertEquals(new Ultimate(0.5, 6), new Tuner(new Plant.Fopdt(2, 0, 3)).ultimate());
  }

  /** Past its notch at 1 the plant has −180° where 3·atan ω + ω = 2π, which is at ω = 2.6524. */
  @Test
  void aNotchDoesNotHideTheUltimatePoint() {
    Ultimate point = new Tuner(typed("(s^2+1)exp(-s)/(s+1)^3")).ultimate();
    double omega = 2 * Math.PI / point.period();
    assertNear(2 * Math.PI, 3 * Math.atan(omega) + omega, 1e-7);
    assertNear(Math.pow(1 + omega * omega, 1.5) / (omega * omega - 1), point.gain(), 1e-7);
  }

  /** e^(−Ls)/(s − 1) has −180° where tan ωL = ω: at ω = 1 for L = π/4, with the gain 1/√2. */
  @Test
  void anUnstablePlantsUltimateGainIsItsUpperLimit() {
    Ultimate point =
        new Tuner(new Plant.Rational(Polynomial.ONE, Polynomial.descending(1, -1), Math.PI / 4))
            .ultimate();
    assertNear(Math.sqrt(2), point.gain(), 1e-7);
    assertNear(2 * Math.PI, point.period(), 1e-7);
  }

  /** The multi-scale paper's eq. 7 and 8. */
  @Test
  void theSuperheaterHasASlowAndAFastMode() {
    List<TransferFunction> modes = Modes.of(SUPERHEATER);
    assertEquals(2, modes.size());
    assertNear(-7.16 * 3, modes.get(0).lowFrequencyGain(), 1e-12);
    assertNear(27.7, modes.get(0).den().coefficient(1), 1e-12);
    assertNear(14.32, modes.get(1).lowFrequencyGain(), 1e-12);
    assertNear(13.85, modes.get(1).den().coefficient(1), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "(2s+1)exp(-s)/((s^2+0.4s+1)(5s+1)), 3",
    "-6.19exp(-35s)/(17.5s+1)^2, 1",
    "exp(-s)/(s^2(3s+1)), 3",
    "(s+3)/((s^2+s+1)^2(s-2)), 2",
    "(s+2)/(s+1), 2"
  })
  void modesAddUpToThePadeModel(String text, int count) {
    TransferFunction plant = typed(text).transferFunction();
    List<TransferFunction> modes = Modes.of(typed(text));
    assertEquals(count, modes.size());
    for (double omega : new double[] {0.05, 0.7, 3}) {
      Complex lag = new Complex(1, omega * plant.delay() / 2);
      Complex pade =
          new TransferFunction(plant.num(), plant.den(), 0)
              .at(omega)
              .multiply(lag.conjugate())
              .divide(lag);
      Complex sum = modes.stream().map(mode -> mode.at(omega)).reduce(Complex.ZERO, Complex::add);
      assertEquals(0, sum.divide(pade).subtract(1).abs(), 1e-8);
    }
  }
}
