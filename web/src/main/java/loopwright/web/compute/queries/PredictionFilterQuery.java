package loopwright.web.compute.queries;

import loopwright.tuning.PredictionFilter;
import loopwright.web.compute.Query;

/** Frequencies, and a prediction filter's gain at each. */
public record PredictionFilterQuery(PredictionFilter filter, double from, double to)
    implements Query<double[][]> {
  @Override
  public double[][] compute(Context context) {
    return filter.curve(from, to);
  }
}
