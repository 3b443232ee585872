package loopwright.numerics;

import org.jspecify.annotations.Nullable;

/**
 * Follows a function's phase along straight edges, in steps so short that the change of ln f agrees
 * with its slopes at both ends. No turn can then pass unseen.
 */
@Internal
public final class PhaseWalk {
  /** Hears each step: its two ends on the edge, the value at the first, and the turn in between. */
  @FunctionalInterface
  public interface Listener {
    void stepped(double from, double to, LogValue first, double turn);
  }

  private final LogValue.Source function;
  private int stepsLeft;

  /** It gives up after this many steps in all. */
  public PhaseWalk(LogValue.Source function, int mostSteps) {
    this.function = function;
    stepsLeft = mostSteps;
  }

  boolean isSpent() {
    return stepsLeft <= 0;
  }

  /**
   * The turn in radians from one place to a greater one, on an upright edge at the given real part
   * or a level one at the given imaginary part. NaN where the edge runs through a root.
   */
  public double along(
      boolean upright, double at, double from, double to, @Nullable Listener listener) {
    LogValue here = upright ? function.at(at, from) : function.at(from, at);
    double total = 0;
    double place = from;
    double step = to - from;
    while (place < to) {
      step = Math.min(step, 1 / here.steepness());
      if (--stepsLeft <= 0 || !(step > 1e-13 * (Math.abs(at) + Math.abs(place)))) {
        return Double.NaN;
      }
      double end = Math.min(to, place + step);
      LogValue next = upright ? function.at(at, end) : function.at(end, at);
      double re = (here.slopeRe + next.slopeRe) / 2 * (end - place);
      double im = (here.slopeIm + next.slopeIm) / 2 * (end - place);
      double turn = next.phasePast(here.phase);
      double error =
          Math.abs(turn - (upright ? re : im))
              + Math.abs(next.size - here.size - (upright ? -im : re));
      if (error < 0.15 && next.steepness() * (end - place) < 2) {
        if (listener != null) {
          listener.stepped(place, end, here, turn);
        }
        total += turn;
        place = end;
        here = next;
        step *= 2;
      } else {
        step = (end - place) / 2;
      }
    }
    return total;
  }
}
