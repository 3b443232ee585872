package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.identification.fitting.Caution.Topic;
import loopwright.numerics.Digits;

/** Looks over a fit for what should keep its user from trusting it. */
final class FitDiagnostics {
  private static final int TIMES_NAMED = 5;

  private final Fit fit;
  private final Samples samples;
  private final ModelShape shape;
  private final double travel;
  private final List<Caution> found = new ArrayList<>();

  FitDiagnostics(Fit fit) {
    this.fit = fit;
    samples = fit.samples;
    shape = fit.trial.shape();
    double[] model = samples.output.clone();
    Series.addTimes(model, -1, fit.residual);
    travel = Series.range(model);
  }

  List<Caution> all() {
    glitches();
    // Under a drift the residuals hold the loads, and say nothing against the model.
    if (fit.fitted.filter == null) {
      poorFit();
      drift();
      tooShort();
    }
    sampling();
    if (fit.cautiousDelay > 1.1 * Math.max(shape.delay(), fit.leastDelay())) {
      add(
          fit.cautiousDelay > 1.3 * Math.max(shape.delay(), fit.leastDelay())
              ? Topic.DRIFT
              : Topic.SAMPLING,
          "Loads that were not logged leave the dead time unsure. Tune for "
              + seconds(fit.cautiousDelay)
              + " rather than the fitted "
              + seconds(shape.delay())
              + ".");
    }
    return found;
  }

  private void glitches() {
    double[] ignored = fit.ignoredTimes();
    double[] seen = Fit.timesOf(Glitches.inResidual(fit.residual, samples), samples);
    if (ignored.length > 0) {
      add(
          Topic.GLITCHES,
          "The fit ignores "
              + readings(ignored)
              + (ignored.length == 1 ? " as a glitch." : " as glitches."));
    } else if (seen.length > 0 && fit.fitted.filter == null) {
      add(
          Topic.GLITCHES,
          "The measurement has glitches, far from the rest: "
              + readings(seen)
              + ". They pull the model; try the fit that ignores glitches.");
    }
  }

  /** Noise alone does not make a fit poor until it drowns the answer. */
  private void poorFit() {
    double variance = Series.dot(samples.target, samples.target) / samples.size();
    double error = fit.rmse() * fit.rmse();
    double systematic =
        error - (1 + 3 / Math.sqrt(samples.size())) * Series.whiteVariance(fit.residual);
    if (systematic > 0.01 * variance || error > 0.5 * variance) {
      add(
          Topic.POOR_FIT,
          "The fit is poor: it misses the measurement by "
              + Digits.of(100 * Math.sqrt(error / variance), 2)
              + " % of its own variation. The plant may be disturbed, not linear or not at"
              + " rest at the start. Check the columns, fit a calmer part of the log, or test with a larger step.");
    }
  }

  private void drift() {
    int before = Series.countBelow(samples.time, samples.input.firstLargeChange());
    double early = 0;
    if (before >= Samples.FEWEST) {
      double[] quiet = Arrays.copyOf(fit.residual, before);
      int third = before / 3;
      double change =
          1.5 * (Series.mean(quiet, before - third, before) - Series.mean(quiet, 0, third));
      early = Math.abs(change) > 8 * Math.sqrt(Series.whiteVariance(quiet) / third) ? change : 0;
    }
    boolean isEarly = Math.abs(early) > 0.05 * travel;
    if (isEarly || Math.abs(fit.trend) > 0.1 * travel) {
      add(
          Topic.DRIFT,
          "The measurement drifts by about "
              + Digits.of(isEarly ? early : fit.trend, 2)
              + (isEarly
                  ? " before the controller's output moves"
                  : " in a way that the model does not explain")
              + ", which distorts the gain. Fit a shorter part of the log"
              + (samples.background.start() == Start.FREE
                  ? "."
                  : ", or try the fit that does not assume rest at the start."));
    }
  }

  private void tooShort() {
    Estimate gain = fit.estimates().get(0);
    double watched = samples.end() - samples.input.firstLargeChange();
    double needed = shape.delay() + 2 * shape.lag();
    String range =
        "the gain may lie anywhere from "
            + Digits.of(gain.low(), 3)
            + " to "
            + Digits.of(gain.high(), 3);
    if (watched < needed) {
      add(
          Topic.TOO_SHORT,
          "The test was too short to fix the gain: it ends "
              + seconds(Math.max(0, watched))
              + " after the controller's output moved, long before the measurement "
              + (shape.kind().integrates() ? "reached a steady slope" : "settled")
              + ". Log for "
              + seconds(shape.delay() + 4 * shape.lag())
              + " or more.");
    } else if (gain.percentOf(gain.value()) > 25) {
      add(
          Topic.TOO_SHORT,
          "The test was too short or too disturbed to fix the gain: "
              + range
              + ". Test for longer, or with a larger step.");
    } else if (shape.kind().integrates() && samples.input.changes() == 1) {
      add(
          Topic.TOO_SHORT,
          "The measurement is still ramping when the log ends, so the model integrates. If this plant"
              + " would level off in the end, the test was too short to fix its gain; the model then holds for fast control only.");
    }
  }

  private void sampling() {
    String interval = "the sampling interval, " + seconds(samples.interval());
    for (Estimate estimate : fit.estimates()) {
      if (estimate.name().startsWith("lag") && estimate.value() < samples.interval()) {
        add(
            Topic.SAMPLING,
            (estimate.name().equals("lag") ? "The lag, " : "The second lag, ")
                + seconds(estimate.value())
                + ", is below "
                + interval
                + ", so the log cannot show it. Log faster to measure it.");
      }
    }
    if (shape.delay() < fit.leastDelay()) {
      add(
          Topic.SAMPLING,
          "The dead time, "
              + seconds(shape.delay())
              + ", is below "
              + (shape.delay() < samples.interval() ? interval : "what this log can tell from none")
              + ". Tune for a dead time of "
              + seconds(fit.leastDelay())
              + ", the least that the log could show.");
    }
  }

  private void add(Topic topic, String sentence) {
    found.add(new Caution(topic, sentence));
  }

  private static String readings(double[] times) {
    List<String> named = new ArrayList<>();
    for (int i = 0; i < Math.min(times.length, TIMES_NAMED); i++) {
      named.add(Digits.of(times[i], 6));
    }
    return times.length
        + (times.length == 1 ? " reading (at " : " readings (at ")
        + String.join(", ", named)
        + (times.length > TIMES_NAMED ? " s and later)" : " s)");
  }

  private static String seconds(double time) {
    return Digits.of(time, 3) + " s";
  }
}
