package loopwright.identification.running;

import loopwright.identification.fitting.Draft;
import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.fitting.Start;
import loopwright.numerics.Internal;

/** An output, and the measurement at which it holds the plant. */
@Internal
public record OperatingPoint(double sent, double measured) {

  /** The state in which the fit starts. Where that is no rest, one that the loop came near. */
  static OperatingPoint of(LoopRecord log, Identification.Outcome outcome) {
    Fit fit = outcome.fit();
    Samples rows = fit.samples();
    int first = Series.countBelow(log.time, rows.time()[0]);
    double start = rows.output()[0] - fit.residuals()[0];
    if (outcome.start() != Start.FREE && first == 0 && log.startsWithLog) {
      return new OperatingPoint(Identification.levelBefore(outcome), start);
    }
    int end = Math.max(first + 2, outcome.uses().endOfRun(first));
    if (outcome.start() != Start.FREE) {
      return new OperatingPoint(
          first == 0
              ? levelBeforePart(log, outcome)
              : meanSent(log, outcome, first, first + 1 + (end - first) / 20),
          start);
    }
    // The means over the later half, less what went into its net change: K·ū = ȳ + T·Δy/Δt.
    int from = (first + end) / 2 - 1;
    double slope =
        (log.measured[end - 1] - log.measured[from])
            / Math.max(log.interval, log.time[end - 1] - log.time[from]);
    int late = Math.min(from, (int) (fit.plant().delay() / log.interval + 0.5));
    double sent = meanSent(log, outcome, from - late, end - late);
    double measured = Series.mean(log.measured, from, end);
    Draft model = fit.draft();
    return new OperatingPoint(
        sent - (fit.kind().integrates() ? 1 : model.lag()) * slope / model.gain(), measured);
  }

  private static double meanSent(LoopRecord log, Identification.Outcome outcome, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += outcome.sent().limited(log.sent[i]);
    }
    return sum / (to - from);
  }

  /** A part that the user chose may begin at the very row of a step. */
  private static double levelBeforePart(LoopRecord log, Identification.Outcome outcome) {
    SentSignal sent = outcome.sent();
    int row = Series.countBelow(sent.time(), log.time[0]);
    return sent.limited(row == 0 ? sent.before() : sent.logged()[row - 1]);
  }
}
