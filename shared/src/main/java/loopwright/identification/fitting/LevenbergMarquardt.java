package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the optimum nearest to a shape, within the shape's bounds (Marquardt, 1963). Commons Math's
 * optimiser cannot hold a parameter at a bound, and takes several times as long to reach the same
 * optimum: see {@code bench/run libraries}.
 */
final class LevenbergMarquardt {
  private static final double LONGEST_LOG_STEP = 1.5;
  private static final int MOST_RETRIES = 7;

  private final Samples samples;
  private SeparableFit.Detailed best;
  private double damping = 1e-4;

  private LevenbergMarquardt(ModelShape start, Samples samples) {
    this.samples = samples;
    best = new SeparableFit.Detailed(start.moved(new double[3], samples), samples);
  }

  /** Stops when a step gains less than the tolerance's share of the squares. */
  static SeparableFit from(ModelShape start, Samples samples, double tolerance, int mostSteps) {
    LevenbergMarquardt descent = new LevenbergMarquardt(start, samples);
    for (int step = 0; step < mostSteps; step++) {
      double before = descent.best.trial.squares();
      descent.step(tolerance * before);
      if (!(before - descent.best.trial.squares() > tolerance * before)) {
        break;
      }
    }
    return descent.best.trial;
  }

  private void step(double worthwhile) {
    ModelShape shape = best.trial.shape();
    List<double[]> slopes = new ArrayList<>();
    for (int parameter = 0; parameter < shape.parameters(); parameter++) {
      slopes.add(slope(shape, parameter));
    }
    double[][] products = NormalEquations.products(slopes);
    double[] pull = NormalEquations.products(slopes, best.residual);
    for (int retry = 0; retry < MOST_RETRIES; retry++) {
      NormalEquations equations = new NormalEquations(products, damping);
      if (equations.explained(pull) < worthwhile / 10) {
        return;
      }
      double[] change = equations.solve(pull);
      double longest = LONGEST_LOG_STEP;
      for (int parameter = ModelShape.LAG; parameter < change.length; parameter++) {
        longest = Math.max(longest, Math.abs(change[parameter]));
      }
      for (int parameter = 0; parameter < change.length; parameter++) {
        change[parameter] *= LONGEST_LOG_STEP / longest;
      }
      SeparableFit.Detailed next = new SeparableFit.Detailed(shape.moved(change, samples), samples);
      if (next.trial.squares() < best.trial.squares()) {
        best = next;
        damping = Math.max(1e-9, damping / 10);
        return;
      }
      damping = Math.max(1e-4, damping * 10);
    }
  }

  /** How the model's output follows one parameter; zeros if a bound holds that parameter back. */
  private double[] slope(ModelShape shape, int parameter) {
    double nudge = ModelShape.nudge(parameter, samples);
    double[] slope = new SeparableFit.Detailed(shape.nudged(parameter, nudge), samples).residual;
    for (int i = 0; i < slope.length; i++) {
      slope[i] = (best.residual[i] - slope[i]) / nudge;
    }
    double[] downhill = new double[3];
    downhill[parameter] = Series.dot(slope, best.residual) > 0 ? nudge : -nudge;
    return shape.moved(downhill, samples).equals(shape) ? new double[slope.length] : slope;
  }
}
