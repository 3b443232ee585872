package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Fits the kinds of model, and says which to recommend. */
final class KindChoice {
  private static final int LONG_LOG = 30_000;
  private static final int BLOCKS = 8000;

  private KindChoice() {}

  /** A long log is searched in blocks, unless its plant turns out too quick for them. */
  static List<SeparableFit> ofPlainFit(
      Samples samples, @Nullable ModelKind wanted, Progress progress) {
    if (samples.size() > LONG_LOG) {
      Samples blocks = samples.inBlocks(Math.max(BLOCKS, samples.size() / 25));
      List<SeparableFit> rough = everyKind(new MultistartSearch(blocks, false), wanted, progress);
      ModelShape best = choose(rough, blocks, wanted).shape();
      if (best.promptness() > 3 * blocks.interval()
          && (best.kind().lags == 0 || best.lag() > 3 * blocks.interval())) {
        rough.replaceAll(trial -> SeparableFit.of(trial.shape(), samples));
        return rough;
      }
    }
    return everyKind(
        new MultistartSearch(samples, true),
        wanted,
        samples.size() > LONG_LOG ? Progress.IGNORED : progress);
  }

  /** A second-order fit starts from the first-order one too, so that it is never the worse. */
  static List<SeparableFit> everyKind(
      MultistartSearch search, @Nullable ModelKind wanted, Progress progress) {
    List<ModelKind> kinds =
        wanted == null
            ? List.of(ModelKind.values())
            : wanted == ModelKind.SECOND_ORDER
                ? List.of(ModelKind.FIRST_ORDER, wanted)
                : List.of(wanted);
    List<SeparableFit> trials = new ArrayList<>();
    for (ModelKind kind : kinds) {
      double done = trials.size();
      trials.add(
          search.best(
              kind, trials, progress.between(done / kinds.size(), (done + 1) / kinds.size())));
    }
    // An oscillation that ends at critical damping is two equal lags, and may be their best fit.
    SeparableFit last = trials.get(trials.size() - 1);
    int second = kinds.indexOf(ModelKind.SECOND_ORDER);
    ModelShape shape = last.shape();
    if (wanted == null && shape.ratio() == 1 && last.squares() < trials.get(second).squares()) {
      trials.set(
          second,
          new SeparableFit(
              new ModelShape(ModelKind.SECOND_ORDER, shape.delay(), shape.lag(), 1),
              last.coefficients(),
              last.squares()));
    }
    return trials;
  }

  /**
   * A further lag must cut the squares by 9 times their mean over the independent rows (3σ). A cut
   * by a third always counts; one of under 0.2 %, or of mere rounding, never does.
   */
  static SeparableFit choose(List<SeparableFit> all, Samples samples, @Nullable ModelKind wanted) {
    if (wanted != null) {
      return all.get(all.size() - 1);
    }
    SeparableFit closest = all.get(0);
    for (SeparableFit trial : all) {
      closest = trial.squares() < closest.squares() ? trial : closest;
    }
    double rows =
        ResidualNoise.effectiveRows(new SeparableFit.Detailed(closest.shape(), samples).residual);
    double price = ModelShape.clamp(9 / rows, 0.002, Math.log(1.5));
    double rounding = 1e-10 * Series.dot(samples.target, samples.target);
    SeparableFit chosen = closest;
    double least = Double.POSITIVE_INFINITY;
    for (SeparableFit trial : all) {
      double cost = Math.log(trial.squares() + rounding) + price * trial.shape().kind().complexity;
      // Ringing with under six readings a period is more likely a glitch at the step, or an alias.
      boolean unseen =
          trial.shape().kind() == ModelKind.OSCILLATING
              && trial.shape().firstLag() < samples.interval();
      // Under a drift, a lag that outlasts every run cannot be told from an integrator.
      unseen |=
          samples.filter != null
              && !trial.shape().kind().integrates()
              && trial.shape().lag() > 1.5 * samples.longestRun();
      if (cost < least && !unseen && samples.background.plausible().allows(trial)) {
        least = cost;
        chosen = trial;
      }
    }
    return chosen;
  }
}
