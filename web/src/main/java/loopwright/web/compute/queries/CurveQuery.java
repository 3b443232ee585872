package loopwright.web.compute.queries;

import loopwright.analysis.FrequencyCurve;
import loopwright.analysis.Loop;
import loopwright.model.Controller;
import loopwright.model.Setup;
import loopwright.web.compute.Query;

/** A loop's frequency response between two frequencies, for plotting. */
public record CurveQuery(Setup setup, Controller controller, double from, double to)
    implements Query<FrequencyCurve> {
  private static final int MOST_POINTS = 700;

  @Override
  public FrequencyCurve compute(Context context) {
    return FrequencyCurve.of(new Loop(setup, controller), from, to, MOST_POINTS);
  }

  /** The lowest and the highest frequency worth showing. */
  public record Extent(Setup setup, Controller controller) implements Query<double[]> {
    @Override
    public double[] compute(Context context) {
      return FrequencyCurve.range(new Loop(setup, controller));
    }
  }
}
