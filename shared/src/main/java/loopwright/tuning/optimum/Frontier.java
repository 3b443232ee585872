package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.numerics.Digits;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** The least error as a function of a common limit on Ms and Mt. */
public final class Frontier {
  public static final int POINTS = 20;
  private static final double TIGHTEST = 1.1;
  private static final double LOOSEST = 3;
  private static final int CHECK_EVERY = 7;

  private Frontier() {}

  /** The optimum for one limit. */
  public record Point(double limit, Optimum optimum) {}

  /**
   * From the tightest limit that can be met, in even ratios of the limit's excess over 1. Each
   * point is followed from those before it. A full search checks every few, and where it finds
   * better they are all searched in full.
   */
  public static List<Point> of(Optimiser optimiser, Objective objective, Progress progress) {
    double[] limits = limits(optimiser.leastLimit(TIGHTEST, progress.between(0, 0)));
    @Nullable Optimum[] optima = new Optimum[POINTS];
    int checked = -1;
    for (int i = 0; i < POINTS; i++) {
      Progress part = progress.between((double) i / POINTS, (i + 1.0) / POINTS);
      Limits both = Limits.both(limits[i]);
      Optimum last = i > 0 ? optima[i - 1] : null;
      Optimum followed =
          last == null
              ? null
              : optimiser.improve(
                  onward(i > 1 ? optima[i - 2] : null, last), objective, both, part);
      optima[i] = followed;
      if (followed == null || (POINTS - 1 - i) % CHECK_EVERY == 0) {
        Optimum found = optimiser.find(objective, both, part);
        boolean misled =
            found != null && (followed == null || found.error() < 0.999 * followed.error());
        optima[i] = misled ? found : followed;
        for (int j = checked + 1; misled && j < i; j++) {
          optima[j] = optimiser.find(objective, Limits.both(limits[j]), part);
        }
        checked = i;
      }
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < POINTS; i++) {
      Optimum optimum = optima[i];
      if (optimum != null) {
        points.add(new Point(limits[i], optimum));
      }
    }
    return points;
  }

  private static double[] limits(double least) {
    double from = least > TIGHTEST ? 1.03 * least : TIGHTEST;
    double to = Math.max(LOOSEST, 2 * from);
    double[] limits = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double excess = (from - 1) * Math.pow((to - 1) / (from - 1), i / (POINTS - 1.0));
      limits[i] = Digits.rounded(1 + excess, 3);
    }
    return limits;
  }

  /** A guess at the next controller: each gain changes again as it last did. */
  private static Controller onward(@Nullable Optimum before, Optimum last) {
    Pid.Parallel from = (before == null ? last : before).controller().parallel();
    Pid.Parallel to = last.controller().parallel();
    return new Pid.Parallel(
        onward(from.kp(), to.kp()),
        onward(from.ki(), to.ki()),
        onward(from.kd(), to.kd()),
        to.tdf());
  }

  private static double onward(double before, double last) {
    double ratio = last / before;
    return ratio > 0.6 && ratio < 1.6 ? last * ratio : last;
  }
}
