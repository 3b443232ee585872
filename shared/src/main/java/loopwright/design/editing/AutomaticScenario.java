package loopwright.design.editing;

import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.analysis.Figure;
import loopwright.model.Plant;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import org.apache.commons.math3.complex.Complex;

/** The length and the load step of a test that the user has left to the page. */
@Internal
public final class AutomaticScenario {
  private static final double[] ROUND_TIMES = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};
  private static final double[] ROUND_SIZES = {1, 2, 5, 10};

  private AutomaticScenario() {}

  /** Long enough for the slowest response, unless that would squeeze the fastest out of sight. */
  public static double settling(Plant plant, List<Analysis> analyses) {
    double slowest = 0;
    double fastest = Double.POSITIVE_INFINITY;
    for (Analysis analysis : analyses) {
      double time = figure(Figure.SETTLING_TIME, analysis);
      double loadError = figure(Figure.LOAD_IAE, analysis);
      if (loadError > 0) {
        // ITAE/IAE is the mean time of the error; a decay has all but ended after three of them.
        time = Math.max(time, 2.5 * figure(Figure.LOAD_ITAE, analysis) / loadError);
      }
      double crossover = figure(Figure.CROSSOVER, analysis);
      if (crossover > 0) {
        // A loop that rings is shown for some ten periods, and no loop for much longer.
        time = figure(Figure.MS, analysis) > 5 ? 60 / crossover : Math.min(time, 150 / crossover);
      }
      if (time > 0) {
        slowest = Math.max(slowest, time);
        fastest = Math.min(fastest, time);
      }
    }
    double time = slowest > 0 ? 1.15 * Math.min(slowest, 6 * fastest) : plantTime(plant);
    return roundUp(Math.max(time, 2 * plant.delay()), ROUND_TIMES);
  }

  /** A load that pushes the measurement down by up to about half the set-point step. */
  public static double load(Plant plant, List<Analysis> analyses) {
    double gain = plant.transferFunction().lowFrequencyGain();
    double peak = 0;
    for (Analysis analysis : analyses) {
      peak = Math.max(peak, figure(Figure.LOAD_PEAK, analysis));
    }
    return -Math.signum(gain) * roundUp(0.25 / (peak > 0 ? peak : Math.abs(gain)), ROUND_SIZES);
  }

  private static double plantTime(Plant plant) {
    TransferFunction model = plant.transferFunction();
    double lags = 0;
    for (Complex pole : model.den().overPowerOfS(model.den().rootsAtZero()).roots()) {
      lags += 1 / pole.abs();
    }
    double time = model.delay() > 0 ? 8 * model.delay() : 3 * lags;
    return time > 0 ? time : 10;
  }

  private static double figure(Figure figure, Analysis analysis) {
    Double value = figure.in(analysis);
    return value == null || !Double.isFinite(value) ? 0 : value;
  }

  private static double roundUp(double value, double[] steps) {
    double size = Math.max(1e-28, Math.min(1e28, value));
    double decade = Math.pow(10, Digits.decade(size));
    int index = 0;
    while (index < steps.length - 1 && steps[index] * decade < size) {
      index++;
    }
    return Digits.rounded(steps[index] * decade, 4);
  }
}
