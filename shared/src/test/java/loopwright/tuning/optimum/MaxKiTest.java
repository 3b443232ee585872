package loopwright.tuning.optimum;

import static loopwright.tuning.Structure.PI;
import static loopwright.tuning.Structure.PPI;
import static loopwright.tuning.optimum.SearchRequests.margins;
import static loopwright.tuning.optimum.SearchRequests.refusal;
import static loopwright.tuning.optimum.SearchRequests.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import loopwright.model.PredictivePi;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuned;
import org.junit.jupiter.api.Test;

class MaxKiTest {
  /** For e^(−s), ki = ω·(sin ω − 1/Ms) and kp = −cos ω; the top is where sin ω + ω·cos ω = 1/Ms. */
  @Test
  void onAPureDelayItIsTheTopOfTheCurve() {
    double omega = 1.8;
    double ms = 1 / (Math.sin(omega) + omega * Math.cos(omega));
    Tuned tuned = tune("exp(-s)", "max-ki", PI, "ms=" + ms);
    assertEquals(-Math.cos(omega), tuned.controller().parallel().kp(), 1e-5);
    assertEquals(omega * (Math.sin(omega) - 1 / ms), tuned.controller().parallel().ki(), 1e-6);
    assertEquals(omega, tuned.solution().details().get(0).value(), 1e-5);
  }

  /** By SciPy's differential evolution. Two peaks of |S| meet the limit, and kp is negative. */
  @Test
  void onAResonantPlantItIsTheConstrainedOptimum() {
    Tuned tuned = tune("9/((s+1)(s^2+0.2s+9))", "max-ki", PI, "ms=2");
    assertEquals(-0.2043, tuned.controller().parallel().kp(), 1e-3);
    assertEquals(0.92895, tuned.controller().parallel().ki(), 1e-3);
    assertTrue(margins(tuned).ms() <= 2);
    assertTrue(tuned.warnings().get(0).contains("opposite sign"));
  }

  @Test
  void thePredictiveGainFollowsTheLagOrElseTheDeadTime() {
    assertEquals(
        0.25,
        ((PredictivePi) tune("exp(-5s)/(2s+1)", "max-ki", PPI, "").controller()).kpred(),
        1e-12);
    assertEquals(
        0.1, ((PredictivePi) tune("-exp(-5s)/s", "max-ki", PPI, "").controller()).kpred(), 1e-12);
  }

  /** By Routh's test, no stable PI on 1/(s + 1)³ has a ki above 2.25. */
  @Test
  void aVeryLooseLimitApproachesTheTopOfTheStableRegion() {
    assertEquals(
        2.245, tune("1/(s+1)^3", "max-ki", PI, "ms=1000").controller().parallel().ki(), 0.005);
    assertTrue(margins(tune("exp(-s)/(s+1)", "max-ki", PI, "ms=1000")).ms() > 990);
  }

  @Test
  void aFragilePredictorIsWarnedOf() {
    assertTrue(
        tune("exp(-s)/(0.02s+1)", "max-ki", PPI, "")
            .warnings()
            .get(0)
            .contains("error in the dead time"));
    assertTrue(tune("exp(-s)/(0.02s+1)", CalmToFast.ID, PPI, "").warnings().isEmpty());
  }

  @Test
  void itIsNotOfferedForPidNorForLimitsOfOneOrLess() {
    assertEquals("structure", refusal("exp(-s)/(s+1)", "max-ki", Structure.PID, "").field());
    assertEquals("options.ms", refusal("exp(-s)/(s+1)", "max-ki", PI, "ms=1").field());
  }
}
