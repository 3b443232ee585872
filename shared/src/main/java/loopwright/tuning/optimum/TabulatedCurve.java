package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Bracket;

/** The Nyquist curve of one controller after another on a fixed plant. For one thread at a time. */
final class TabulatedCurve {
  /** A dip of the curve towards a disc matters once it is this near. */
  private static final double NEAR = 0.25;

  final ResponseTable response;

  /** L at the response's frequencies, for the controller that was last traced. */
  final double[] real;

  final double[] imaginary;
  private final double[] value = new double[2];
  private CandidateGains.ParallelGains law = new CandidateGains.ParallelGains(0, 1, 0, 0);

  /** Where the curve comes locally nearest to a disc. The distance is negative inside it. */
  record ClosestApproach(ForbiddenDisc disc, double omega, double distance) {}

  /** A crossing of the negative real axis: +1 anticlockwise about 0, −1 clockwise. */
  record AxisCrossing(double gain, int direction, int index) {}

  TabulatedCurve(ResponseTable response) {
    this.response = response;
    real = new double[response.omega.length];
    imaginary = new double[real.length];
  }

  void trace(CandidateGains.ParallelGains controller) {
    law = controller;
    for (int i = 0; i < real.length; i++) {
      close(controller, response.omega[i], response.real[i], response.imaginary[i]);
      real[i] = value[0];
      imaginary[i] = value[1];
    }
  }

  private void close(
      CandidateGains.ParallelGains controller, double omega, double plantRe, double plantIm) {
    double re = controller.real(omega);
    double im = controller.imaginary(omega);
    value[0] = re * plantRe - im * plantIm;
    value[1] = re * plantIm + im * plantRe;
    if (omega >= response.blurredFrom) {
      value[0] = -Math.sqrt(value[0] * value[0] + value[1] * value[1]);
      value[1] = 0;
    }
  }

  /** The disc's power at L(jω) of any controller. */
  double power(ForbiddenDisc disc, CandidateGains.ParallelGains controller, double omega) {
    evaluate(controller, omega);
    return disc.power(value[0], value[1]);
  }

  private double[] evaluate(CandidateGains.ParallelGains controller, double omega) {
    response.at(omega, value);
    close(controller, omega, value[0], value[1]);
    return value;
  }

  /** The traced curve's approaches to a disc: the nearest, and all that are near. */
  List<ClosestApproach> approaches(ForbiddenDisc disc) {
    List<ClosestApproach> found = new ArrayList<>();
    int last = real.length - 1;
    double before = Double.POSITIVE_INFINITY;
    double here = disc.power(real[0], imaginary[0]);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= last; i++) {
      double after =
          i < last ? disc.power(real[i + 1], imaginary[i + 1]) : Double.POSITIVE_INFINITY;
      if (here < before && here <= after) {
        double distance = disc.distance(here);
        if (distance < least + NEAR / 2 || distance < 0) {
          ClosestApproach approach =
              i == 0 || i == last || Math.max(before, after) - here < 1e-9
                  ? new ClosestApproach(disc, response.omega[i], distance)
                  : refine(disc, i, before, here, after);
          least = Math.min(least, approach.distance);
          found.add(approach);
        }
      }
      before = here;
      here = after;
    }
    return found;
  }

  /** Successive parabolas through three frequencies that bracket the least power. */
  private ClosestApproach refine(
      ForbiddenDisc disc, int index, double before, double here, double after) {
    double low = response.omega[index - 1];
    double best = response.omega[index];
    double high = response.omega[index + 1];
    double atLow = before;
    double atBest = here;
    double atHigh = after;
    double tolerance = 2e-4 * (high - low);
    for (int i = 0; i < 12; i++) {
      double left = (best - low) * (atHigh - atBest);
      double right = (high - best) * (atLow - atBest);
      double move = ((high - best) * right - (best - low) * left) / (2 * (left + right));
      if (!(Math.abs(move) > tolerance)) {
        break;
      }
      double next = best + move;
      double atNext = power(disc, law, next);
      boolean better = atNext < atBest;
      if (better == (move > 0)) {
        low = better ? best : next;
        atLow = better ? atBest : atNext;
      } else {
        high = better ? best : next;
        atHigh = better ? atBest : atNext;
      }
      best = better ? next : best;
      atBest = Math.min(atBest, atNext);
    }
    return new ClosestApproach(disc, best, disc.distance(atBest));
  }

  /** The traced curve's crossings. Where it is blurred, one stands for all at the largest gain. */
  List<AxisCrossing> crossings() {
    List<AxisCrossing> found = new ArrayList<>();
    double blurred = 0;
    for (int i = 1; i < real.length; i++) {
      if (response.omega[i] >= response.blurredFrom) {
        blurred = Math.max(blurred, -real[i]);
      } else if ((imaginary[i - 1] < 0) != (imaginary[i] < 0)) {
        double part = imaginary[i - 1] / (imaginary[i - 1] - imaginary[i]);
        if (real[i - 1] + part * (real[i] - real[i - 1]) < 0) {
          double gain = (1 - part) * gainAt(i - 1) + part * gainAt(i);
          found.add(new AxisCrossing(gain, imaginary[i] < 0 ? 1 : -1, i));
        }
      }
    }
    if (blurred > 0) {
      found.add(new AxisCrossing(blurred, -real.length, 0));
    }
    return found;
  }

  /** The factor that puts the crossover near the last frequency, past which nothing is known. */
  double mostFactor() {
    return 1 / gainAt(real.length - 5);
  }

  private double exactGain(int index) {
    double from = response.omega[index - 1];
    double to = response.omega[index];
    evaluate(
        law,
        Bracket.zero(
            omega -> evaluate(law, omega)[1],
            from,
            imaginary[index - 1],
            to,
            imaginary[index],
            1e-6 * (to - from)));
    return -value[0];
  }

  private double gainAt(int index) {
    return Math.sqrt(real[index] * real[index] + imaginary[index] * imaginary[index]);
  }

  /**
   * Nyquist's criterion for the traced controller, which must integrate, times a factor. It steers
   * searches and draws maps; an answer is always checked by the analysis.
   */
  boolean isStable(List<AxisCrossing> crossings, double factor) {
    if (!(gainAt(0) * factor > 1)) {
      // The crossover lies below the first frequency, so nothing is known of it.
      return false;
    }
    boolean positive = response.sign * response.plant.lowFrequencyGain() > 0;
    double start = (positive ? 0 : Math.PI) - (response.plant.integrators() + 1) * Math.PI / 2;
    double phase = Math.atan2(imaginary[0], real[0]);
    // The turns made on the detour round s = 0, then twice each crossing beyond −1.
    double turns = 2 * Math.floor((start - phase) / (2 * Math.PI) + 0.5) - (positive ? 0 : 1);
    for (AxisCrossing crossing : crossings) {
      boolean doubtful = crossing.index > 0 && Math.abs(crossing.gain * factor - 1) < 0.05;
      turns +=
          (doubtful ? exactGain(crossing.index) : crossing.gain) * factor > 1
              ? 2 * crossing.direction
              : 0;
    }
    return turns == response.unstablePoles;
  }
}
