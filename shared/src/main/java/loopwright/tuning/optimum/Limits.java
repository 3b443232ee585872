package loopwright.tuning.optimum;

import java.util.List;
import loopwright.analysis.Margins;

/** The most that Ms and Mt may be. */
public record Limits(double ms, double mt) {
  public static final double NONE = Double.POSITIVE_INFINITY;

  public static Limits both(double limit) {
    return new Limits(limit, limit);
  }

  public static Limits onMs(double ms) {
    return new Limits(ms, NONE);
  }

  /** The least common limit that a loop meets: its place along the frontier. */
  public static double robustness(Margins margins) {
    return Math.max(margins.ms(), margins.mt());
  }

  public boolean admit(Margins margins) {
    return margins.ms() <= ms && margins.mt() <= mt * (1 + 1e-12);
  }

  /** The limits, each with a fraction taken off its excess over 1. */
  Limits tightened(double fraction) {
    return new Limits(1 + (ms - 1) * (1 - fraction), 1 + (mt - 1) * (1 - fraction));
  }

  Limits atMost(double most) {
    return new Limits(Math.min(ms, most), mt == NONE ? NONE : Math.min(mt, most));
  }

  List<ForbiddenDisc> discs() {
    return mt == NONE
        ? List.of(ForbiddenDisc.ofMs(ms))
        : List.of(ForbiddenDisc.ofMs(ms), ForbiddenDisc.ofMt(mt));
  }
}
