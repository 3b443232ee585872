package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;

/** Starting shapes for samples with a drift, which a {@link BinnedLog} cannot weigh. */
final class GridStarts {
  private static final int KEPT = 3;

  private GridStarts() {}

  /** A grid for the kinds with at most one time constant; the others start from simpler fits. */
  static List<SeparableFit> of(
      ModelKind kind, Samples samples, double span, List<SeparableFit> earlier) {
    List<SeparableFit> starts = new ArrayList<>();
    if (kind == ModelKind.FIRST_ORDER || kind == ModelKind.INTEGRATING) {
      double interval = samples.interval();
      for (double delay = 0.7 * interval; delay < span / 3; delay *= 1.9) {
        SeparableFit best = SeparableFit.of(new ModelShape(kind, delay, 5 * span, 0), samples);
        for (double lag = delay / 2; kind.lags > 0 && lag < span; lag *= 4) {
          SeparableFit trial = SeparableFit.of(new ModelShape(kind, delay, lag, 0), samples);
          best = SeparableFit.bestFirst(samples).compare(trial, best) < 0 ? trial : best;
        }
        starts.add(best);
      }
    }
    for (SeparableFit simpler : earlier) {
      ModelShape from = simpler.shape();
      if (from.kind() == ModelKind.FIRST_ORDER) {
        // Half the dead time becomes a second lag.
        double half = (from.delay() + samples.interval()) / 2;
        double sum = from.lag() + half;
        double ratio = kind == ModelKind.OSCILLATING ? 1.5 : 4 * half * from.lag() / (sum * sum);
        ModelShape shape =
            new ModelShape(kind, from.delay() / 2, kind.integrates() ? half : sum, ratio);
        starts.add(SeparableFit.of(shape.moved(new double[3], samples), samples));
      }
    }
    starts.sort(SeparableFit.bestFirst(samples));
    return starts.subList(0, Math.min(KEPT, starts.size()));
  }
}
