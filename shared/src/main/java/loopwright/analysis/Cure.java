package loopwright.analysis;

import java.util.function.DoubleFunction;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/**
 * An alteration that was calculated to give a stable loop with a delay margin, and that loop's Ms.
 */
record Cure(Alteration alteration, double ms) {
  /** Round factors, the mildest first. */
  static final double[] FACTORS = {
    1.2, 1.5, 2, 2.5, 3, 4, 5, 7, 10, 15, 20, 30, 50, 100, 300, 1000, 3000, 1e4, 1e5, 1e6
  };

  /** Null where the alteration does not work. */
  static @Nullable Cure by(@Nullable Alteration alteration) {
    Margins margins = alteration == null ? null : alteration.margins();
    return alteration == null
            || margins == null
            || Robustness.lacksDelayMargin(alteration.setup(), margins)
        ? null
        : new Cure(alteration, margins.ms());
  }

  /** The mildest factor that makes the loop robust, or else about the best one. */
  static @Nullable Cure byFactor(DoubleFunction<Alteration> change) {
    Cure best = null;
    try {
      for (double factor : FACTORS) {
        Cure next = by(change.apply(factor));
        if (best != null && (best.isRobust() || next == null || next.ms > 0.98 * best.ms)) {
          break;
        }
        best = next;
      }
    } catch (Refusal outOfRange) {
      // No controller can hold a setting so far off.
      return best;
    }
    return best;
  }

  /** The alteration alone if that is robust, or else with the change of gain that is best. */
  static @Nullable Cure withGain(@Nullable Alteration start) {
    if (start == null) {
      return null;
    }
    Cure cure = start.phrases().isEmpty() ? null : by(start);
    if (cure == null || !cure.isRobust()) {
      cure = better(cure, byFactor(start::gainOver));
    }
    if ((cure == null || !cure.isRobust()) && Robustness.mayNeedGain(start.setup().plant())) {
      cure = better(cure, byFactor(start::gainTimes));
    }
    return cure;
  }

  /** The first, unless it is fragile and the second is clearly less so. */
  static @Nullable Cure better(@Nullable Cure first, @Nullable Cure second) {
    return first == null || (second != null && !first.isRobust() && second.ms < 0.8 * first.ms)
        ? second
        : first;
  }

  boolean isRobust() {
    return ms <= Robustness.FRAGILE_MS;
  }

  String sentence() {
    return alteration.words() + ": that gives Ms " + Digits.of(ms, 3) + ".";
  }
}
