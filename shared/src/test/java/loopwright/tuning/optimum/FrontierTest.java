package loopwright.tuning.optimum;

import static loopwright.tuning.optimum.SearchRequests.plant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.numerics.Progress;
import loopwright.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontierTest {
  @ParameterizedTest
  @ValueSource(strings = {"exp(-s)/(2s+1)", "exp(-0.3s)/(s-1)", "exp(-s)/s"})
  void aLooserLimitNeverCostsError(String plant) {
    List<Frontier.Point> points =
        Frontier.of(new Optimiser(plant(plant), Family.pid(10)), Objective.LOAD, Progress.IGNORED);
    assertEquals(Frontier.POINTS, points.size());
    for (int i = 1; i < points.size(); i++) {
      assertTrue(points.get(i).limit() > points.get(i - 1).limit());
      assertTrue(points.get(i).optimum().error() <= 1.0002 * points.get(i - 1).optimum().error());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(-0.5s)/(s^2+0.2s+1)", "exp(-s)/(0.02s+1)"})
  void followingTheFrontierFindsWhatAFullSearchDoes(String plant) {
    Optimiser optimiser = new Optimiser(plant(plant), Family.pid(10));
    List<Frontier.Point> points = Frontier.of(optimiser, Objective.LOAD, Progress.IGNORED);
    for (int i = 2; i < points.size(); i += 4) {
      double full =
          optimiser
              .best(Objective.LOAD, Limits.both(points.get(i).limit()), Progress.IGNORED)
              .error();
      assertEquals(full, points.get(i).optimum().error(), 2e-3 * full);
    }
  }

  @Test
  void noRuleBeatsTheOptimumOfItsOwnRobustness() {
    Plant plant = plant("exp(-s)/((4s+1)(s+1))");
    List<RuleSetting> rules =
        RuleSetting.all(new Tuner(plant), Family.pid(10), Objective.LOAD, Progress.IGNORED);
    assertTrue(rules.size() > 20);
    for (RuleSetting rule : rules) {
      if (rule.standing() != null) {
        assertTrue(
            rule.standing().excess(plant, Objective.LOAD, Progress.IGNORED) > -1e-4,
            rule.method().id());
      }
    }
  }

  /** The weights shape set-point responses only, so they must not move a tuning's standing. */
  @Test
  void aStandingIgnoresWeightsAndNeedsAStableLoopWithIntegralAction() {
    Plant plant = plant("exp(-s)/(2s+1)");
    Pid pid = Pid.Ideal.pi(1, 2);
    assertEquals(
        Standing.of(plant, pid, Objective.SETPOINT),
        Standing.of(plant, pid.withShaping(pid.shaping().withWeights(0, 0)), Objective.SETPOINT));
    assertNull(Standing.of(plant, pid.times(10), Objective.LOAD));
    assertNull(Standing.of(plant, Pid.Ideal.p(1), Objective.LOAD));
  }

  @Test
  void theSentenceRoundsToWholePercents() {
    Standing pid = new Standing(new Pid.Ideal(1, 2, 0.5, 10), 1.5, 1);
    assertEquals("38 % more error than the best PID of the same robustness", pid.sentence(0.381));
    assertEquals("As little error as the best PID of the same robustness", pid.sentence(0.004));
    assertEquals("4.2 times the error of the best PID of the same robustness", pid.sentence(3.2));
  }
}
