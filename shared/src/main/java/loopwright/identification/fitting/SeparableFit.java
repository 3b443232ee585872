package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

  /** By their squares, but the implausible last. */
  static Comparator<SeparableFit> bestFirst(Samples samples) {
    return Comparator.comparing(
            (SeparableFit trial) -> !samples.background.plausible().allows(trial))
        .thenComparingDouble(SeparableFit::squares);
  }

  boolean hasGain() {
    return Math.abs(gain()) >= Require.SMALLEST && Math.abs(gain()) <= Require.LARGEST;
  }

  /** How far the input rose at the first sample, by the first of the start's columns. */
  double firstRise(Samples samples) {
    return samples.background.start() == Start.REST
        ? 0
        : coefficients.get(samples.fixed.size()) / gain();
  }

  /** This model's output at any samples of the same log, as the fit sees it, less a constant. */
  double[] output(ModelShape varied, Samples samples) {
    List<double[]> columns = columns(varied, samples);
    double[] output = new double[samples.size()];
    for (int i = 1; i < columns.size(); i++) {
      Series.addTimes(output, coefficients.get(i), columns.get(i));
    }
    return output;
  }

  /** The output less the model at the samples that it was fitted to, with any drift left in. */
  double[] rawResidual(Samples samples) {
    double[] residual = samples.centred();
    Series.addTimes(residual, -coefficients.get(0), samples.scale);
    Series.addTimes(
        residual,
        -1,
        output(
            shape,
            samples.filter == null ? samples : samples.with(samples.background.withDrift(null))));
    return residual;
  }

  /** The output less the model at the rows of the same log, with a level of its own in each run. */
  double[] residualByRuns(Samples rows) {
    double[] residual = rawResidual(rows);
    List<Integer> edges = rows.runs();
    for (int run = 0; run + 1 < edges.size(); run++) {
      int from = edges.get(run);
      Samples part = rows.part(from, edges.get(run + 1));
      List<double[]> columns = new ArrayList<>(List.of(part.scale));
      if (part.startsAtBreak() || shape.kind().integrates()) {
        columns.add(settling(shape, part));
      }
      double[] rest =
          NormalEquations.unexplained(
              columns, Arrays.copyOfRange(residual, from, from + part.size()));
      System.arraycopy(rest, 0, residual, from, rest.length);
    }
    return residual;
  }

  static List<double[]> columns(ModelShape shape, Samples samples) {
    List<double[]> columns = background(shape, samples);
    columns.add(samples.seen(ModelResponse.forced(shape, samples.input, samples.time)));
    return columns;
  }

  /** What the output may do without the input: stay level, follow the known, or leave its start. */
  static List<double[]> background(ModelShape shape, Samples samples) {
    List<double[]> columns = new ArrayList<>(samples.fixed);
    Start start = samples.background.start();
    if (start != Start.REST) {
      columns.add(samples.seen(ModelResponse.step(shape, samples.time)));
    }
    if (start == Start.FREE) {
      columns.add(samples.seen(settling(shape, samples)));
      if (shape.kind() != ModelKind.INTEGRATING && shape.kind() != ModelKind.FIRST_ORDER) {
        columns.add(samples.seen(ModelResponse.free(shape, samples.time, 0, 1)));
      }
    }
    return columns;
  }

  /** How a plant that is not at rest goes on by itself. */
  static double[] settling(ModelShape shape, Samples samples) {
    return shape.kind().integrates()
        ? ramp(samples)
        : ModelResponse.free(shape, samples.time, 1, 0);
  }

  static double[] ramp(Samples samples) {
    double[] ramp = samples.time.clone();
    Series.addTimes(ramp, -samples.time[0], Samples.ones(ramp.length));
    return ramp;
  }
}
