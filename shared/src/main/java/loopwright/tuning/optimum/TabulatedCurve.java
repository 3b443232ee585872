package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.NyquistCriterion;
import loopwright.numerics.Bracket;
import loopwright.numerics.ParabolicMinimum;

/**
 * The Nyquist curve of one controller after another, from one table of the rest of the loop. For
 * one thread at a time.
 *
 * <p>The response and the criterion are the analysis's. Only the hunt for crossings and peaks is
 * this class's own, because a search asks it of thousands of controllers, and following each curve
 * afresh is several times slower ({@code bench/run inner-loops}).
 */
final class TabulatedCurve {
  /** A dip of the curve towards a disc matters once it is this near. */
  private static final double NEAR = 0.25;

  final ResponseTable table;

  /** L at the table's frequencies, for the controller that was last traced. */
  final double[] real;

  final double[] imaginary;
  private final NyquistCriterion criterion;

  private final FrequencySamples samples;

  /** One more frequency, anywhere, and L there. */
  private final FrequencySamples probe;

  private final double[] probeRe = new double[1];
  private final double[] probeIm = new double[1];
  private CandidateGains.ParallelTerms law = new CandidateGains.ParallelTerms(0, 1, 0, 0);

  /** Where the curve comes locally nearest to a disc. The distance is negative inside it. */
  record ClosestApproach(ForbiddenDisc disc, double omega, double distance) {}

  /**
   * A crossing of the negative real axis.
   *
   * @param direction +1 anticlockwise about 0 and −1 clockwise; half that where the curve ends
   *     there
   * @param index that of the frequency after it; 0 if the gain is exact
   */
  record AxisCrossing(double gain, double direction, int index) {}

  TabulatedCurve(ResponseTable table) {
    this.table = table;
    criterion = new NyquistCriterion(table.response, 1);
    real = new double[table.omega.length];
    imaginary = new double[real.length];
    probe = new FrequencySamples(table, 1);
    samples = new FrequencySamples(table, real.length);
    for (int i = 0; i < real.length; i++) {
      samples.put(i, table.omega[i]);
    }
  }

  void trace(CandidateGains.ParallelTerms controller) {
    law = controller;
    samples.times(controller, real, imaginary);
  }

  /** The disc's power at L(jω) of any controller. */
  double power(ForbiddenDisc disc, CandidateGains.ParallelTerms controller, double omega) {
    evaluate(controller, omega);
    return disc.power(probeRe[0], probeIm[0]);
  }

  private void evaluate(CandidateGains.ParallelTerms controller, double omega) {
    probe.put(0, omega);
    probe.times(controller, probeRe, probeIm);
  }

  private double imaginaryAt(double omega) {
    evaluate(law, omega);
    return probeIm[0];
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
                  ? new ClosestApproach(disc, table.omega[i], distance)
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

  /** From three frequencies that bracket the least power. */
  private ClosestApproach refine(
      ForbiddenDisc disc, int index, double before, double here, double after) {
    double[] omega = table.omega;
    ParabolicMinimum least =
        ParabolicMinimum.between(
            at -> power(disc, law, at),
            omega[index - 1],
            before,
            omega[index],
            here,
            omega[index + 1],
            after);
    return new ClosestApproach(disc, least.at(), disc.distance(least.value()));
  }

  /** The traced curve's crossings. Where it is blurred, one stands for all at the largest gain. */
  List<AxisCrossing> crossings() {
    List<AxisCrossing> found = new ArrayList<>();
    double blurred = 0;
    for (int i = 1; i < real.length; i++) {
      if (table.omega[i] >= table.blurredFrom) {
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
    } else if (table.endsAtNyquist && real[real.length - 1] < 0) {
      int last = real.length - 1;
      found.add(new AxisCrossing(gainAt(last), imaginary[last] < 0 ? -0.5 : 0.5, 0));
    }
    return found;
  }

  /**
   * The largest factor worth a look. It puts the crossover near the last frequency, past which
   * nothing is known; or a sampled loop's whole curve outside the unit circle, which is never
   * stable.
   */
  double mostFactor() {
    double least = gainAt(real.length - 5);
    for (int i = 0; table.endsAtNyquist && i < real.length; i++) {
      least = Math.min(least, gainAt(i));
    }
    return 1 / least;
  }

  private double exactGain(int index) {
    double from = table.omega[index - 1];
    double to = table.omega[index];
    evaluate(
        law,
        Bracket.zero(
            this::imaginaryAt,
            from,
            imaginary[index - 1],
            to,
            imaginary[index],
            1e-6 * (to - from)));
    return -probeRe[0];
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
    // The turns that the phase has made by the first frequency, then each crossing beyond −1.
    double phase = Math.atan2(imaginary[0], real[0]);
    double count = Math.floor((criterion.startingPhase() - phase) / (2 * Math.PI) + 0.5);
    for (AxisCrossing crossing : crossings) {
      boolean doubtful = crossing.index > 0 && Math.abs(crossing.gain * factor - 1) < 0.05;
      double gain = doubtful ? exactGain(crossing.index) : crossing.gain;
      count += gain * factor > 1 ? crossing.direction : 0;
    }
    return criterion.holds(true, count);
  }
}
