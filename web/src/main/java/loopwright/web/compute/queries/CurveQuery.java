package loopwright.web.compute.queries;

import loopwright.analysis.FrequencyCurve;
import loopwright.web.compute.Query;

/** A loop's frequency response between two frequencies, for plotting. */
public record CurveQuery(LoopSpec loop, double from, double to) implements Query<FrequencyCurve> {
  private static final int MOST_POINTS = 700;

  @Override
  public FrequencyCurve compute(Context context) {
    return FrequencyCurve.of(loop.close(), from, to, MOST_POINTS);
  }

  /** The lowest and the highest frequency worth showing. */
  public record Extent(LoopSpec loop) implements Query<double[]> {
    @Override
    public double[] compute(Context context) {
      return FrequencyCurve.range(loop.close());
    }
  }
}
