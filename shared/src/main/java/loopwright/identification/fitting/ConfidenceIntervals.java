package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import loopwright.model.Plant;
import loopwright.model.Require;

/** The 95 % ranges of a fit's parameters, from its slopes and the noise in its residuals. */
final class ConfidenceIntervals {
  /** The change of a parameter that the log does not determine at all. */
  private static final double UNKNOWN = 1e9;

  private final SeparableFit trial;
  private final Samples samples;
  private final List<double[]> slopes;
  private final int gainAt;
  private final NormalEquations equations;
  private final ResidualNoise noise;

  /** A lag far below the sampling interval acts as dead time, so it is held and ranged by that. */
  private final int varied;

  ConfidenceIntervals(SeparableFit trial, double[] residual, Samples samples) {
    this.trial = trial;
    this.samples = samples;
    ModelShape shape = trial.shape();
    double unseen = samples.interval() / 3;
    varied =
        shape.kind().lags == 0 || shape.firstLag() < unseen
            ? 1
            : shape.kind().lags == 1 || shape.secondLag() < unseen ? 2 : 3;
    slopes = SeparableFit.columns(shape, samples);
    gainAt = slopes.size() - 1;
    for (int parameter = 0; parameter < varied; parameter++) {
      double nudge = ModelShape.nudge(parameter, samples);
      double[] slope = trial.output(shape.nudged(parameter, nudge), samples);
      double[] below = trial.output(shape.nudged(parameter, -nudge), samples);
      for (int i = 0; i < slope.length; i++) {
        slope[i] = (slope[i] - below[i]) / (2 * nudge);
      }
      slopes.add(slope);
    }
    equations = NormalEquations.of(slopes);
    noise = new ResidualNoise(slopes, residual);
  }

  List<Estimate> estimates() {
    ModelKind kind = trial.shape().kind();
    List<Estimate> estimates = new ArrayList<>();
    estimates.add(gain());
    if (kind.lags > 0) {
      estimates.add(
          varied > 1
              ? along("lag", ModelShape::firstLag)
              : unseen("lag", trial.shape().firstLag()));
    }
    if (kind == ModelKind.SECOND_ORDER) {
      estimates.add(
          varied > 2
              ? along("lag2", ModelShape::secondLag)
              : unseen("lag2", trial.shape().secondLag()));
    } else if (kind == ModelKind.OSCILLATING) {
      estimates.add(along("damping", ModelShape::damping));
    }
    Estimate delay = along("delay", ModelShape::delay);
    double slack = varied < trial.shape().parameters() ? samples.interval() : 0;
    estimates.add(
        new Estimate(
            "delay", delay.value(), Math.max(0, delay.low() - slack), delay.high() + slack));
    return estimates;
  }

  /**
   * The plants that the log allows as well, and that differ most in what a controller meets at this
   * frequency: gain, phase and dead time. The widening is 1 for the 95 % limits.
   */
  List<Plant> rivals(double omega, double widening) {
    double[] magnitude = magnitude(omega);
    List<Plant> rivals = new ArrayList<>();
    for (double[] gradient :
        List.of(magnitude, gradient(shape -> shape.phaseLag(omega)), gradient(ModelShape::delay))) {
      double[] change = changeAtLimit(gradient);
      for (double side : new double[] {-widening, widening}) {
        ModelShape shape = moved(change, side);
        // Gain and lag may be unknown while their ratio is not, so the gain follows from that.
        double louder = ModelShape.clamp(side * Series.dot(magnitude, change), -3, 3);
        double factor =
            Math.exp(louder + trial.shape().logMagnitude(omega) - shape.logMagnitude(omega));
        double size =
            ModelShape.clamp(factor * Math.abs(trial.gain()), Require.SMALLEST, Require.LARGEST);
        rivals.add(shape.plant(Math.copySign(size, trial.gain()), samples.interval()));
      }
    }
    return rivals;
  }

  /** The 95 % range of the gain at a frequency, in percent. */
  double magnitudePercent(double omega) {
    double[] magnitude = magnitude(omega);
    return 100 * (Math.exp(Math.min(5, Series.dot(magnitude, changeAtLimit(magnitude)))) - 1);
  }

  private double[] magnitude(double omega) {
    double[] magnitude = gradient(shape -> shape.logMagnitude(omega));
    magnitude[gainAt] = 1 / trial.gain();
    return magnitude;
  }

  /** The size, over the whole log, of the steady trend that best explains the residuals. */
  double trend(double[] residual) {
    List<double[]> columns = new ArrayList<>(slopes);
    double[] ramp = SeparableFit.ramp(samples);
    columns.add(ramp);
    NormalEquations withTrend = NormalEquations.of(columns);
    double[] products = NormalEquations.products(columns, residual);
    double gained = withTrend.explained(products) - equations.explained(products);
    boolean matters = gained > Math.max(0.3, 20.0 / residual.length) * trial.squares();
    return matters ? withTrend.solve(products)[slopes.size()] * ramp[ramp.length - 1] : 0;
  }

  /** Even in the logarithm, so that it keeps its sign. */
  private Estimate gain() {
    double[] gradient = new double[slopes.size()];
    gradient[gainAt] = 1 / trial.gain();
    double factor = Math.exp(Math.min(5, Series.dot(gradient, changeAtLimit(gradient))));
    double near = trial.gain() / factor;
    double far = trial.gain() * factor;
    return new Estimate("gain", trial.gain(), Math.min(near, far), Math.max(near, far));
  }

  private Estimate unseen(String name, double value) {
    return new Estimate(name, value, 0, Math.max(value, samples.interval()));
  }

  /** The quantity at the two points of the confidence ellipsoid where its tangent is extreme. */
  private Estimate along(String name, ToDoubleFunction<ModelShape> quantity) {
    double value = quantity.applyAsDouble(trial.shape());
    double[] change = changeAtLimit(gradient(quantity));
    double one = quantity.applyAsDouble(moved(change, -1));
    double other = quantity.applyAsDouble(moved(change, 1));
    return new Estimate(
        name, value, Math.min(value, Math.min(one, other)), Math.max(value, Math.max(one, other)));
  }

  private double[] gradient(ToDoubleFunction<ModelShape> quantity) {
    ModelShape shape = trial.shape();
    double value = quantity.applyAsDouble(shape);
    double[] gradient = new double[slopes.size()];
    for (int parameter = 0; parameter < varied; parameter++) {
      double nudge =
          ModelShape.nudge(parameter, samples) * (shape.kind() == ModelKind.OSCILLATING ? 1 : -1);
      gradient[gainAt + 1 + parameter] =
          (quantity.applyAsDouble(shape.nudged(parameter, nudge)) - value) / nudge;
    }
    return gradient;
  }

  private ModelShape moved(double[] change, double factor) {
    double[] own = new double[3];
    for (int parameter = 0; parameter < varied; parameter++) {
      own[parameter] = factor * change[gainAt + 1 + parameter];
    }
    return trial.shape().moved(own, samples);
  }

  private double[] changeAtLimit(double[] gradient) {
    double[] change = equations.solve(noise.pushAtLimit(equations.solve(gradient)));
    // Where the log determines next to nothing, rounding can make a variance negative.
    double reach = Series.dot(gradient, change);
    boolean sound = reach >= 0 && Double.isFinite(reach);
    for (int i = 0; i < change.length; i++) {
      change[i] = sound && equations.determines(i) ? change[i] : UNKNOWN * Math.signum(gradient[i]);
    }
    return change;
  }
}
