package loopwright.identification.running;

import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.Series;
import loopwright.identification.table.Column;
import loopwright.model.Plant;
import loopwright.numerics.Digits;
import loopwright.simulation.Reach;
import org.jspecify.annotations.Nullable;

/** Says which test would give a model that can be trusted. */
final class NextTest {
  private NextTest() {}

  static String of(
      ReadingSearch search, Identification.Outcome outcome, Trust trust, boolean isNotLinear) {
    LoopRecord log = search.log;
    Fit fit = outcome.fit();
    Feedback feedback = search.feedback;
    String hold =
        duration(trust != Trust.UNUSABLE ? settling(fit, search) : search.deliberate.answerTime());
    // An answer of five times what the measurement does by itself stands clear of it.
    double band =
        search.deliberate.moves.isEmpty()
            ? Series.spread(log.measured)
            : Math.min(Series.spread(fit.residuals()), Series.spread(log.measured));
    double answer =
        Math.max(
            15 * log.noise,
            isNotLinear
                ? Series.spread(log.measured) / 8
                : Math.min(5 * band, 2 * Series.spread(log.measured)));
    String first =
        isNotLinear
            ? "Drag across the plot to fit one move where the gain is highest, or test there. "
            : "";
    if (feedback.isRelay) {
      return first
          + "In manual and from a steady state, switch the controller's output on for "
          + hold
          + ", or as long as the process allows, then off for as long.";
    }
    if (feedback.isClosed) {
      return first
          + "Step the set point by about "
          + amount(answer, log.recording.output())
          + ", or as far as the process allows. Hold it for "
          + hold
          + " or until the loop has settled, then step back for as long. Log the set point, the measurement and the controller's output"
          + (feedback.isPulsed ? " as a percentage, not the relay's state." : ".");
    }
    double moved = Series.range(log.sent) + Math.abs(log.sent[0] - outcome.sent().before());
    double size =
        moved
            * (isNotLinear ? 0.125 : Math.max(1, Math.min(2, answer / Series.range(log.measured))));
    return first
        + "In manual and from a steady state, step the controller's output by about "
        + amount(size, log.recording.inputColumn())
        + ", or as far as the process allows. Hold it for "
        + hold
        + " or until the measurement has settled, then step back for as long.";
  }

  /** The dead time and four lags; for a plant that hardly levels off, twenty dead times. */
  private static double settling(Fit fit, ReadingSearch search) {
    Plant plant = fit.plantForTuning();
    double lags = Reach.lags(plant);
    double ramp = 20 * (plant.delay() + (fit.kind().integrates() ? lags : 0));
    double shown = search.deliberate.answerTime();
    return fit.kind().integrates()
        ? Math.max(ramp, shown)
        : Math.min(plant.delay() + 4 * lags, Math.max(ramp, 5 * shown));
  }

  private static String amount(double size, @Nullable Column column) {
    return Digits.of(Digits.rounded(size, size == Math.floor(size) ? 4 : 2))
        + (column == null || column.unit().isEmpty() ? "" : " " + column.unit());
  }

  static String duration(double seconds) {
    double unit = seconds > 3 * 3600 ? 3600 : seconds > 180 ? 60 : 1;
    return Digits.of(Digits.rounded(seconds / unit, 2))
        + (unit == 3600 ? " h" : unit == 60 ? " min" : " s");
  }
}
