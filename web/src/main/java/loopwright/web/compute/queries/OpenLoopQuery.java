package loopwright.web.compute.queries;

import loopwright.model.Plant;
import loopwright.simulation.OpenLoopStep;
import loopwright.simulation.Scenario;
import loopwright.web.compute.Query;

/** A plant's own step response, on the scale of a test. */
public record OpenLoopQuery(Plant plant, Scenario test) implements Query<OpenLoopStep> {
  @Override
  public OpenLoopStep compute(Context context) {
    return OpenLoopStep.of(plant, test);
  }
}
