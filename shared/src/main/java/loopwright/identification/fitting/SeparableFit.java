package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Require;

/**
 * A shape with the gain, baseline and starting state that suit it best. These enter linearly, so
 * they are solved for and the search runs over the shape alone (variable projection).
 *
 * @param coefficients those of the {@link #background}, then the gain
 * @param squares the sum of the squared residuals
 */
record SeparableFit(ModelShape shape, List<Double> coefficients, double squares) {
  /** A trial with its residuals, which are too long to keep for every trial. */
  static final class Detailed {
    final SeparableFit trial;
    final double[] residual;

    Detailed(ModelShape shape, Samples samples) {
      List<double[]> columns = columns(shape, samples);
      double[] solution =
          NormalEquations.of(columns).solve(NormalEquations.products(columns, samples.target));
      residual = NormalEquations.residual(columns, solution, samples.target);
      List<Double> coefficients = new ArrayList<>();
      for (double value : solution) {
        coefficients.add(value);
      }
      trial = new SeparableFit(shape, coefficients, Series.dot(residual, residual));
    }
  }

  static SeparableFit of(ModelShape shape, Samples samples) {
    return new Detailed(shape, samples).trial;
  }

  double gain() {
    return coefficients.get(coefficients.size() - 1);
  }

  boolean hasGain() {
    return Math.abs(gain()) >= Require.SMALLEST && Math.abs(gain()) <= Require.LARGEST;
  }

  /** This model's output at any samples of the same log, less a constant. */
  double[] output(ModelShape varied, Samples samples) {
    List<double[]> columns = columns(varied, samples);
    double[] output = new double[samples.size()];
    for (int i = 1; i < columns.size(); i++) {
      Series.addTimes(output, coefficients.get(i), columns.get(i));
    }
    return output;
  }

  static List<double[]> columns(ModelShape shape, Samples samples) {
    List<double[]> columns = background(shape, samples);
    columns.add(scaled(ModelResponse.forced(shape, samples.input, samples.time), samples));
    return columns;
  }

  /** What the output may do without the input: stay level, or with a free start, settle or ramp. */
  static List<double[]> background(ModelShape shape, Samples samples) {
    List<double[]> columns = new ArrayList<>();
    columns.add(samples.scale);
    if (samples.freeStart) {
      columns.add(
          scaled(
              shape.kind().integrates()
                  ? ramp(samples)
                  : ModelResponse.free(shape, samples.time, 1, 0),
              samples));
      if (shape.kind() != ModelKind.INTEGRATING && shape.kind() != ModelKind.FIRST_ORDER) {
        columns.add(scaled(ModelResponse.free(shape, samples.time, 0, 1), samples));
      }
    }
    return columns;
  }

  static double[] ramp(Samples samples) {
    double[] ramp = samples.time.clone();
    Series.addTimes(ramp, -samples.time[0], Samples.ones(ramp.length));
    return ramp;
  }

  private static double[] scaled(double[] column, Samples samples) {
    for (int i = 0; i < column.length; i++) {
      column[i] *= samples.scale[i];
    }
    return column;
  }
}
