package loopwright.design.editing;

import static loopwright.design.editing.CompensatorDesign.LAG;
import static loopwright.design.editing.CompensatorDesign.LEAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.design.document.Tuning;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Setup;
import org.junit.jupiter.api.Test;

class CompensatorDesignTest {
  private static Setup on(String plant) {
    return Setup.ideal(Plant.Expression.parse(plant));
  }

  private static Compensator of(Controller controller) {
    return Compensator.of(new Tuning("", controller));
  }

  /**
   * The phase of 1/s² is −180°, so the lead gives all: ratio (1 + sin φ)/(1 − sin φ) = 3 for 30°.
   */
  @Test
  void aLeadOnADoubleIntegratorFollowsItsClosedForm() {
    Compensator lead = of(LEAD.placed(on("1/s^2"), Pid.Ideal.p(4), 30));
    assertThat(lead.pole() / lead.zero()).isCloseTo(3, within(2e-3));
    assertThat(lead.peakPhase()).isCloseTo(30, within(0.02));
    // 4·√3/ω² = 1
    assertThat(lead.peakFrequency()).isCloseTo(2 * Math.pow(3, 0.25), within(1e-3));
  }

  /** The margin is worked out here from the corners of 10/(s·(s + 1)) and of the lag. */
  @Test
  void aLagKeepsTheGainAndGivesTheMargin() {
    Controller placed = LAG.placed(on("1/(s*(s+1))"), Pid.Ideal.p(10), 45);
    Compensator lag = of(placed);
    double omega = 10 * lag.zero();
    double behind = Math.atan(omega) + Math.atan(omega * lag.lag()) - Math.atan(10);
    assertThat(placed.parallel().kp()).isEqualTo(10);
    assertThat(90 - Math.toDegrees(behind)).isCloseTo(45, within(0.02));
    assertThat(
            10 * Math.sqrt(101) / omega / Math.hypot(1, omega) / Math.hypot(1, omega * lag.lag()))
        .isCloseTo(1, within(1e-3));
  }

  @Test
  void aStartWorksOnTheUsualPlants() {
    for (String plant :
        new String[] {
          "2*exp(-20*s)/(120*s+1)",
          "1/(s*(s+1))",
          "-3/((s+1)*(s+2)*(s+3))",
          "1/(s^2+10*s+20)",
          "1/(1000*s+50)",
          "exp(-s)/s",
          "1/(s-1)"
        }) {
      for (CompensatorDesign kind : CompensatorDesign.values()) {
        Controller start = kind.start(on(plant), 0);
        Margins margins = Margins.of(new Loop(on(plant), start));
        assertThat(margins.phaseMargin()).as(kind + " on " + plant).isGreaterThanOrEqualTo(50);
        assertThat(margins.ms()).isLessThanOrEqualTo(2);
        assertThat(of(start).leads()).isEqualTo(kind == LEAD);
      }
    }
    assertThat(LEAD.start(on("1/(s*(s+1))"), 10).parallel().kp()).isEqualTo(10);
  }

  @Test
  void aMildOneLeavesTheRestOfTheController() {
    for (CompensatorDesign kind : CompensatorDesign.values()) {
      Controller added = kind.addedTo(on("1/(s+1)"), Pid.Ideal.pi(2, 1));
      assertThat(added.parallel().ki()).isEqualTo(2);
      assertThat(of(added).leads()).isEqualTo(kind == LEAD);
    }
  }

  @Test
  void whatNoCompensatorGivesIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> LEAD.placed(on("exp(-s)/s"), Pid.Ideal.p(1.4), 60))
        .hasMessageContaining("Lower the gain");
    assertThatThrownBy(() -> LEAD.placed(on("1/s"), Pid.Ideal.p(1), 50))
        .hasMessageContaining("90° already");
    assertThatThrownBy(() -> LAG.start(on("1/s^2"), 0)).hasMessageContaining("No gain with a lag");
  }
}
