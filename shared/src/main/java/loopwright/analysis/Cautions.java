package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Setup;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/** What a reader of a loop's figures should be told. */
public final class Cautions {
  /** Sample time × crossover. The hold lags by half a sample, so this much costs 14° of phase. */
  private static final double SLOW_SAMPLING = 0.5;

  private Cautions() {}

  public static List<String> of(Loop loop, Analysis analysis) {
    List<String> warnings = new ArrayList<>(onSampling(loop, analysis.margins()));
    if (analysis.stable() && analysis.load().peak() == null) {
      warnings.add(
          "The step responses take too many steps to die out, so their figures are left out."
              + " Lower the gain if the loop is near its limit.");
    }
    return warnings;
  }

  /** A warning if the sample time is too slow for the loop that the controller was tuned for. */
  public static List<String> onSampling(Loop loop) {
    return loop.sampleTime() == 0 ? List.of() : onSampling(loop, Margins.of(loop));
  }

  /** The same from the loop's margins, which are null if it is unstable. */
  @Internal
  public static List<String> onSampling(Loop loop, @Nullable Margins sampled) {
    if (loop.sampleTime() == 0 || loop.isImproper()) {
      return List.of();
    }
    Margins ideal = Margins.of(new Loop(Setup.ideal(loop.plant()), loop.controller()));
    if (ideal == null) {
      return List.of();
    }

    Double crossover = ideal.crossover();
    boolean coarse = crossover != null && crossover * loop.sampleTime() > SLOW_SAMPLING;
    if (sampled != null && !coarse && sampled.ms() < 1.2 * ideal.ms()) {
      return List.of();
    }
    String effect =
        sampled == null
            ? "it makes the loop unstable"
            : "it takes Ms from " + Digits.of(ideal.ms(), 3) + " to " + Digits.of(sampled.ms(), 3);
    double advised =
        Math.min(loop.sampleTime() / 3, crossover == null ? loop.sampleTime() : 0.15 / crossover);
    return List.of(
        "The sample time "
            + Digits.of(loop.sampleTime())
            + " is too slow for this loop: "
            + effect
            + ". Sample every "
            + Digits.of(advised, 2)
            + " or faster, or tune more calmly.");
  }
}
