package loopwright.web.compute.queries;

import java.util.List;
import loopwright.design.editing.Pick;
import loopwright.model.Setup;
import loopwright.tuning.adjustment.Adjustment;
import loopwright.tuning.adjustment.Run;
import loopwright.web.compute.Query;

/** The adjustment's iterations, with every update from the same start. */
public record IterationsQuery(Setup setup, Pick pick) implements Query<List<Run>> {
  @Override
  public List<Run> compute(Context context) {
    return ((Adjustment) pick.method())
        .compareUpdates(context.valueOf(new TunerQuery(setup)), pick.structure(), pick.options());
  }
}
