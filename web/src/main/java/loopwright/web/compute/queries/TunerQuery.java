package loopwright.web.compute.queries;

import loopwright.model.Setup;
import loopwright.tuning.Tuner;
import loopwright.web.compute.Query;

/** One tuner for all the rules that are tried on a setup, since it remembers the reduced models. */
record TunerQuery(Setup setup) implements Query<Tuner> {
  @Override
  public Tuner compute(Context context) {
    return Tuner.on(setup);
  }
}
