package loopwright.web.compute.queries;

import loopwright.model.Plant;
import loopwright.tuning.ModalResponses;
import loopwright.web.compute.Query;

/** A plant's modes, and their responses to a unit step. */
public record ModesQuery(Plant plant, double duration) implements Query<ModalResponses> {
  @Override
  public ModalResponses compute(Context context) {
    return ModalResponses.of(plant, duration);
  }
}
