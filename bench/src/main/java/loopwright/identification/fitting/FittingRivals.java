package loopwright.identification.fitting;

import java.util.Random;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * The fit's two hand-written solvers, each beside the same job done by Commons Math, on a noisy
 * step test of two lags. It lies in their package because they are not public.
 */
public final class FittingRivals {
  private static final double TOLERANCE = 1e-6;
  private static final int SHIFTS = 400;

  private final Samples samples;
  private final ModelShape start;
  private final double[][] products;

  public FittingRivals(int rows) {
    double[] time = new double[rows];
    double[] input = new double[rows];
    double[] output = new double[rows];
    Random random = new Random(1);
    for (int i = 0; i < rows; i++) {
      time[i] = 100.0 * i / rows;
      input[i] = time[i] < 5 ? 0 : 1;
      // The step response of e^(−3s)/((10s + 1)(4s + 1)).
      double since = Math.max(0, time[i] - 8);
      output[i] = 1 - (10 * Math.exp(-since / 10) - 4 * Math.exp(-since / 4)) / 6;
      output[i] += 0.01 * random.nextGaussian();
    }
    samples = new Samples(time, output, HeldInput.of(time, input, 0), false);
    start = new ModelShape(ModelKind.SECOND_ORDER, 4, 11, 0.3);
    products = NormalEquations.products(SeparableFit.columns(start, samples));
  }

  /** The least sum of squares. */
  public double ownDescent() {
    return LevenbergMarquardt.from(start, samples, TOLERANCE, 60).squares();
  }

  public double libraryDescent() {
    double cost =
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(TOLERANCE)
            .optimize(
                new LeastSquaresBuilder()
                    .start(new double[3])
                    .target(new double[samples.size()])
                    .model(this::residualAndJacobian)
                    .maxIterations(60)
                    .maxEvaluations(600)
                    .build())
            .getCost();
    return cost * cost;
  }

  private Pair<RealVector, RealMatrix> residualAndJacobian(RealVector change) {
    ModelShape shape = start.moved(change.toArray(), samples);
    double[] residual = new SeparableFit.Detailed(shape, samples).residual;
    double[][] jacobian = new double[residual.length][3];
    for (int parameter = 0; parameter < 3; parameter++) {
      double nudge = ModelShape.nudge(parameter, samples);
      double[] nudged = new SeparableFit.Detailed(shape.nudged(parameter, nudge), samples).residual;
      for (int i = 0; i < residual.length; i++) {
        jacobian[i][parameter] = (nudged[i] - residual[i]) / nudge;
      }
    }
    return new Pair<>(
        new ArrayRealVector(residual, false), new Array2DRowRealMatrix(jacobian, false));
  }

  /** One factorisation and a projection for each dead time, as the grid search makes them. */
  public double ownProjections() {
    NormalEquations equations = new NormalEquations(products, 0);
    double sum = 0;
    for (int shift = 0; shift < SHIFTS; shift++) {
      sum += equations.explained(new double[] {1, shift});
    }
    return sum;
  }

  public double libraryProjections() {
    DecompositionSolver solver =
        new CholeskyDecomposition(new Array2DRowRealMatrix(products, false)).getSolver();
    double sum = 0;
    for (int shift = 0; shift < SHIFTS; shift++) {
      RealVector right = new ArrayRealVector(new double[] {1, shift}, false);
      sum += solver.solve(right).dotProduct(right);
    }
    return sum;
  }
}
