package loopwright.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import loopwright.model.Plant;
import org.junit.jupiter.api.Test;

/** The plant alone, against closed forms. */
class OpenLoopStepTest {
  private static OpenLoopStep check(String plant, double size, DoubleUnaryOperator unitStep) {
    Scenario test = new Scenario(21, 2, List.of(Event.step(1, Event.Kind.SETPOINT, 2)));
    OpenLoopStep step = OpenLoopStep.of(Plant.Expression.parse(plant), test);
    assertThat(step.size()).isEqualTo(size);
    for (int i = 0; i < step.time().length; i++) {
      double exact = size * unitStep.applyAsDouble(step.time()[i] - 1);
      assertThat(step.output()[i]).isCloseTo(exact, within(1e-6 * (1 + Math.abs(exact))));
    }
    return step;
  }

  @Test
  void aGainNearOneGetsTheSetPointsOwnStep() {
    check("0.7*exp(-0.6*s)/(2*s+1)", 2, t -> 0.7 * (1 - Math.exp(-Math.max(0, t - 0.6) / 2)));
  }

  @Test
  void anyOtherGetsTheStepThatTakesItToTheSetPoint() {
    check("0.001/(s+1)", 2000, t -> 0.001 * (1 - Math.exp(-t)));
    check("-4/(s+1)", -0.5, t -> -4 * (1 - Math.exp(-t)));
    check("5/s", 0.02, t -> 5 * t);
  }

  @Test
  void aRunawayPlantLeavesThePlotAfterItsTimeConstant() {
    OpenLoopStep step = check("50/(s-50)", 2, t -> Math.exp(50 * t) - 1);
    assertThat(step.time()[step.inView()]).isCloseTo(1.02, within(3e-4));
  }
}
