package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How much residuals such as these could have moved a fit. They are taken as white noise plus a
 * wandering part, a first-order autoregression. A fit absorbs much of a slow wander, so the
 * residuals' own autocorrelation understates it; each candidate is therefore weighed by its
 * restricted likelihood (REML), which allows for that, and the range is that of their mixture.
 */
final class ResidualNoise {
  private static final int MOST_BLOCKS = 300;
  private static final int MOST_EVALUATIONS = 1000;
  private static final double[] WANDERING_SHARES = {0.1, 0.3, 0.6, 0.85, 0.97, 0.997};

  /** Its correlation from block to block, and each part's variance in one row. */
  private record Candidate(double memory, double wander, double white, double logWeight) {}

  private final List<double[]> blockSlopes = new ArrayList<>();
  private final double[] blockResidual;
  private final double[][] products;
  private final int blocks;
  private final double rowsInBlock;
  private final double leastWhite;
  private final List<Candidate> candidates;
  private final double[] weights;

  /** The slopes are the columns of the fit's Jacobian J. */
  ResidualNoise(List<double[]> slopes, double[] residual) {
    blocks = residual.length / ((residual.length + MOST_BLOCKS - 1) / MOST_BLOCKS);
    rowsInBlock = (double) residual.length / blocks;
    for (double[] slope : slopes) {
      blockSlopes.add(Series.blockSums(slope, blocks));
    }
    blockResidual = Series.blockSums(residual, blocks);
    products = NormalEquations.products(slopes);
    leastWhite = Series.whiteVariance(residual);
    candidates = candidates();
    double likeliest = Double.NEGATIVE_INFINITY;
    for (Candidate candidate : candidates) {
      likeliest = Math.max(likeliest, candidate.logWeight());
    }
    weights = new double[candidates.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.exp(candidates.get(i).logWeight() - likeliest);
    }
  }

  /**
   * For a quantity with the gradient g, given (JᵀJ)⁻¹g: the vector d such that (JᵀJ)⁻¹d is the
   * change of all parameters that goes with the 95 % limit of that quantity's error.
   */
  double[] pushAtLimit(double[] influence) {
    double[] mean = new double[influence.length];
    double[] deviations = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      double[] push = spreadTimes(candidates.get(i), influence);
      deviations[i] = Math.sqrt(Math.max(1e-300, Series.dot(push, influence)));
      Series.addTimes(mean, weights[i], push);
    }
    double[] push = new double[influence.length];
    Series.addTimes(push, limit(deviations) / Math.max(1e-300, Series.dot(mean, influence)), mean);
    return push;
  }

  /** The size that the weighted mixture of normal errors exceeds one time in 20. */
  private double limit(double[] deviations) {
    double widest = Series.quantile(deviations, 1);
    // In units of the widest deviation, so the root lies between 0 and that error's own 1.96.
    UnivariateFunction excess =
        size -> {
          double sum = 0;
          for (int i = 0; i < weights.length; i++) {
            // P(|Z| > z) ≈ exp(−0.717z − 0.416z²), which gives 0.0496 at z = 1.96. Commons
            // Math's erfc would add 80 KB to the gzipped page.
            double z = size * widest / deviations[i];
            sum += weights[i] * (Math.exp(-0.717 * z - 0.416 * z * z) - 0.05);
          }
          return sum;
        };
    return Double.isFinite(widest) && excess.value(2) < 0
        ? widest * new BrentSolver(1e-9, 1e-12).solve(MOST_EVALUATIONS, excess, 0, 2)
        : Double.NaN;
  }

  /** How many independent rows the residuals are worth, from the scatter of their block means. */
  static double effectiveRows(double[] residual) {
    int blocks = Math.min(20, residual.length);
    double[] sums = Series.blockSums(residual, blocks);
    double inflation = Series.dot(sums, sums) / Series.dot(residual, residual);
    return inflation > 1 ? residual.length / inflation : residual.length;
  }

  /**
   * Plain white noise has half the prior weight, and the others share the rest as in Jeffreys'
   * prior.
   */
  private List<Candidate> candidates() {
    List<Candidate> all = new ArrayList<>();
    double priors = 0;
    for (double length = 0.7; length < blocks / 2.0; length *= 2) {
      for (double share : WANDERING_SHARES) {
        all.add(weigh(Math.exp(-1 / length), share, 1 / Math.sqrt(length)));
        priors += 1 / Math.sqrt(length);
      }
    }
    all.add(weigh(0, 0, priors));
    return all;
  }

  /**
   * −2·log L = log|Σ| + log|JᵀΣ⁻¹J| + (n − p)·log(rᵀPr), with Σ^(−½) applied by a Kalman filter.
   */
  private Candidate weigh(double memory, double share, double prior) {
    double[] deviation = new double[blocks];
    double[] gain = new double[blocks];
    double doubt = share;
    double logDeterminant = 0;
    for (int i = 0; i < blocks; i++) {
      double variance = doubt + 1 - share;
      deviation[i] = Math.sqrt(variance);
      gain[i] = doubt / variance;
      logDeterminant += Math.log(variance);
      doubt = memory * memory * doubt * (1 - gain[i]) + share * (1 - memory * memory);
    }
    List<double[]> slopes = new ArrayList<>();
    blockSlopes.forEach(slope -> slopes.add(whitened(slope, memory, gain, deviation)));
    double[] residual = whitened(blockResidual, memory, gain, deviation);
    NormalEquations equations = NormalEquations.of(slopes);
    double squares =
        Math.max(
            1e-200,
            Series.dot(residual, residual)
                - equations.explained(NormalEquations.products(slopes, residual)));
    int freedom = Math.max(3, blocks - slopes.size());
    double logLikelihood =
        -(logDeterminant + equations.logDeterminant() + freedom * Math.log(squares)) / 2;
    double variance = squares / (freedom - 2) / rowsInBlock;
    return new Candidate(
        memory,
        variance * share / rowsInBlock,
        Math.max(leastWhite, variance * (1 - share)),
        logLikelihood + Math.log(prior));
  }

  private static double[] whitened(
      double[] values, double memory, double[] gain, double[] deviation) {
    double[] surprises = new double[values.length];
    double expected = 0;
    for (int i = 0; i < values.length; i++) {
      double surprise = values[i] - expected;
      surprises[i] = surprise / deviation[i];
      expected = memory * (expected + gain[i] * surprise);
    }
    return surprises;
  }

  /** JᵀΣJ times a vector. The wander's memory^|i−j| is applied by one pass each way. */
  private double[] spreadTimes(Candidate candidate, double[] influence) {
    double[] series = new double[blocks];
    for (int k = 0; k < influence.length; k++) {
      Series.addTimes(series, influence[k], blockSlopes.get(k));
    }
    double[] smoothed = new double[blocks];
    double forward = 0;
    double backward = 0;
    for (int i = 0; i < blocks; i++) {
      int mirror = blocks - 1 - i;
      forward = candidate.memory() * forward + series[i];
      smoothed[i] += candidate.wander() * forward;
      smoothed[mirror] += candidate.wander() * backward;
      backward = candidate.memory() * (backward + series[mirror]);
    }
    double[] product = NormalEquations.products(blockSlopes, smoothed);
    Series.addTimes(
        product, candidate.white(), NormalEquations.products(List.of(products), influence));
    return product;
  }
}
