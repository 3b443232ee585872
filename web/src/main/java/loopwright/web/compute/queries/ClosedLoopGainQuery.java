package loopwright.web.compute.queries;

import java.util.Arrays;
import loopwright.analysis.FrequencyCurve;
import loopwright.web.compute.Query;

/** Frequencies, and |T| = |L|/|1 + L| at each. */
public record ClosedLoopGainQuery(CurveQuery loop) implements Query<double[][]> {
  @Override
  public double[][] compute(Context context) {
    FrequencyCurve curve = context.valueOf(loop);
    double[] real = curve.real();
    double[] imaginary = curve.imaginary();
    double[] gain = new double[real.length];
    Arrays.setAll(
        gain,
        i -> {
          double square = real[i] * real[i] + imaginary[i] * imaginary[i];
          return Math.sqrt(square / (square + 2 * real[i] + 1));
        });
    return new double[][] {curve.omega(), gain};
  }
}
