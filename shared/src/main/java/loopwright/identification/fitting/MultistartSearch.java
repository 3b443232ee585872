package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Progress;

/**
 * Finds the global least-squares optimum of each kind of model. Binned copies of the log give the
 * starting points at a cost that does not grow with it; only the last descent sees every row.
 */
final class MultistartSearch {
  /** Up to this many rows, several starts are followed to the end. */
  private static final int SHORT_LOG = 6000;

  private static final int VALLEYS = 3;

  private final Samples samples;
  private final List<BinnedLog> scales;
  private final boolean isShort;
  private final List<SeparableFit> seeds = new ArrayList<>();

  /** A search that is not thorough treats every log as a long one. */
  MultistartSearch(Samples samples, boolean thorough) {
    this.samples = samples;
    scales = BinnedLog.atEveryScale(samples);
    isShort = thorough && samples.size() <= SHORT_LOG;
  }

  /** A fit of the same samples, from which its own kind starts too. */
  void alsoFrom(SeparableFit known) {
    seeds.add(known);
  }

  /** Close enough to compare the kinds; {@link #finish} goes the rest of the way. */
  SeparableFit best(ModelKind kind, List<SeparableFit> earlier, Progress progress) {
    List<SeparableFit> starts = new ArrayList<>(seeds);
    starts.removeIf(seed -> seed.shape().kind() != kind);
    for (BinnedLog binned : scales) {
      List<SeparableFit> optima = binned.optima(kind, VALLEYS);
      for (SeparableFit optimum : isShort ? optima : optima.subList(0, 1)) {
        starts.add(SeparableFit.of(optimum.shape().moved(new double[3], samples), samples));
      }
      progress.report(0.5 * (scales.indexOf(binned) + 1) / scales.size());
    }
    for (SeparableFit simpler : earlier) {
      if (kind == ModelKind.SECOND_ORDER && simpler.shape().kind() == ModelKind.FIRST_ORDER) {
        ModelShape first = simpler.shape();
        starts.add(
            SeparableFit.of(
                new ModelShape(kind, first.delay(), first.lag(), ModelShape.LEAST_RATIO), samples));
      }
    }
    if (samples.filter != null) {
      starts.addAll(GridStarts.of(kind, samples, scales.get(0).span(), earlier));
    }
    starts.sort(SeparableFit.bestFirst(samples));
    if (!isShort && isHopeless(starts.get(0), earlier)) {
      return starts.get(0);
    }
    SeparableFit best = descend(starts.get(0).shape());
    for (int i = 1; i < starts.size(); i++) {
      SeparableFit start = starts.get(i);
      // In a long log the simpler kind's optimum, already exact, can hide a better rough start.
      boolean follows =
          isShort
              ? i < 4
              : samples.filter != null
                  ? i < (kind == ModelKind.FIRST_ORDER ? 3 : 2)
                  : i == 1 && starts.get(0).shape().ratio() == ModelShape.LEAST_RATIO;
      if (follows && Math.abs(start.squares() / starts.get(i - 1).squares() - 1) > 1e-5) {
        best = better(best, descend(start.shape()));
      }
    }
    progress.report(1);
    double period = samples.background.plausible().pulsePeriod();
    best = period > 0 ? hop(best, period) : best;
    // The error has a kink wherever the delayed step passes a sample, and a small valley between.
    return isShort && kind.lags < 2 ? hop(best, samples.interval()) : best;
  }

  static SeparableFit finish(SeparableFit trial, Samples samples) {
    return samples.filter == null && samples.size() <= SHORT_LOG
        ? trial
        : LevenbergMarquardt.from(trial.shape(), samples, 0.05 / samples.size(), 12);
  }

  /** It misses most of the output, where an earlier kind leaves a tenth as much. */
  private boolean isHopeless(SeparableFit start, List<SeparableFit> earlier) {
    boolean outdone = false;
    for (SeparableFit rival : earlier) {
      outdone |= start.squares() > 10 * rival.squares();
    }
    return outdone && start.squares() > 0.5 * Series.dot(samples.target, samples.target);
  }

  private SeparableFit descend(ModelShape start) {
    return isShort
        ? LevenbergMarquardt.from(start, samples, 1e-9, 60)
        : LevenbergMarquardt.from(start, samples, 1e-3, 12);
  }

  /** Goes from valley to valley along the dead time, as long as they get deeper. */
  private SeparableFit hop(SeparableFit from, double apart) {
    SeparableFit best = from;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int hops = 0; hops < 20; hops++) {
        ModelShape shape = best.shape();
        SeparableFit next = descend(shape.withDelay(shape.delay() + direction * apart));
        if (!(next.squares() < best.squares() * (1 - 1e-7))) {
          break;
        }
        best = next;
      }
    }
    return best;
  }

  private SeparableFit better(SeparableFit one, SeparableFit other) {
    return SeparableFit.bestFirst(samples).compare(other, one) < 0 ? other : one;
  }
}
