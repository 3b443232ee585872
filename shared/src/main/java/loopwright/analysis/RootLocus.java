package loopwright.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.numerics.Internal;
import loopwright.numerics.LogValue;
import loopwright.numerics.PhaseWalk;
import org.apache.commons.math3.complex.Complex;

/**
 * Where the closed-loop poles go as the controller's gain is multiplied by k from 0 to ∞: the
 * curves on which L(s) = −1/k, with exact dead time. Each is followed by a predictor and a
 * corrector, from a pole of L or from where it enters the window.
 */
@Internal
public final class RootLocus {
  /** A curve, along which k rises. A NaN is a gap. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Branch(double[] re, double[] im) {}

  /** A hair off π, so that two curves turn aside where they would meet, each its own way. */
  private static final double PHASE = Math.PI + 1e-7;

  private static final int MOST_POINTS = 900;
  private static final int CLOSER_LOOKS = 16;
  private static final int MOST_BRANCHES = 200;
  private static final int MOST_HALF_TURNS_SHOWN = 12;

  /** Of L, with im ≥ 0. */
  public final List<Complex> poles;

  public final List<Complex> zeros;
  public final List<Branch> branches = new ArrayList<>();

  private final LogValue.Source loop;
  private final double slowest;
  private final double reach;
  private final double top;
  private final double nyquist;

  /** Within a square that reaches this far from the origin. */
  public RootLocus(Poles closed, double reach) {
    Characteristic parts = closed.parts;
    loop = parts.loop();
    slowest = closed.slowest;

    this.reach =
        Math.min(
            reach, Math.min(MOST_BRANCHES / 2.0 * Math.PI / closed.span(), 11 / parts.period()));
    nyquist = Math.PI / parts.period();
    top = Math.min(this.reach, 1.37 * nyquist);
    poles = parts.roots(parts.fixed(), top, slowest);
    zeros = parts.roots(parts.gained(), top, slowest);
    List<Complex> starts = new ArrayList<>();
    for (Complex pole : poles) {
      // A sampled loop repeats itself above π/h, and a curve may come down from there.
      for (double im : new double[] {pole.getImaginary(), 2 * nyquist - pole.getImaginary()}) {
        startAt(new Complex(pole.getReal(), im), starts);
        startAt(new Complex(pole.getReal(), -im), starts);
      }
    }
    startOnEdges(0, 0, this.reach, top, true);
  }

  private void startAt(Complex pole, List<Complex> done) {
    double half = 1e-4 * (pole.abs() + slowest);
    boolean fresh = isInside(pole.getReal(), pole.getImaginary());
    for (int i = 0; fresh && i < done.size(); i++) {
      fresh = done.get(i).subtract(pole).abs() > half / 2;
    }
    if (fresh) {
      done.add(pole);
      startOnEdges(pole.getReal(), pole.getImaginary(), half, half, false);
    }
  }

  /**
   * How far from the origin a picture should reach: to the poles that shape the response, the
   * loop's own poles and zeros near those, and the place where more gain would take a pole across
   * the axis.
   */
  public static double extent(Poles closed, Loop loop) {
    List<Complex> near = new ArrayList<>(closed.low());

    double base = Math.max(loop.lastCrossover(), near.isEmpty() ? 0 : near.get(0).abs());
    base = base > 0 ? base : closed.slowest;
    double lowest = base / 3;
    near.removeAll(closed.chain());
    for (Complex pole : near) {
      base =
          pole.getReal() > -5 * closed.decay() || Poles.damping(pole) < 0.1
              ? Math.max(base, pole.abs())
              : base;
    }
    near.addAll(closed.zeros());
    double[] extent = {base};
    for (Complex point : near) {
      extent[0] = point.abs() < 4 * base ? Math.max(extent[0], point.abs()) : extent[0];
    }
    for (Complex pole : loop.process.den().roots()) {
      extent[0] = pole.abs() < 15 * base ? Math.max(extent[0], pole.abs()) : extent[0];
    }
    boolean[] crossed = {false};
    new PhaseWalk(closed.parts.loop(), 200)
        .along(
            true,
            1e-6 * lowest,
            lowest,
            15 * base,
            (from, to, first, turn) -> {
              double share = -first.phasePast(PHASE) / turn;
              if (!crossed[0] && share >= 0 && share < 1) {
                crossed[0] = true;
                extent[0] = Math.max(extent[0], from + share * (to - from));
              }
            });
    return Math.min(extent[0], MOST_HALF_TURNS_SHOWN * Math.PI / closed.span());
  }

  /** Where the phase rises anticlockwise, k rises inwards (Cauchy and Riemann). */
  private void startOnEdges(
      double re, double im, double halfWidth, double halfHeight, boolean inwards) {
    PhaseWalk walk = new PhaseWalk(loop, 20_000);
    for (int edge = 0; edge < 4; edge++) {
      boolean upright = edge < 2;
      double side = edge % 2 == 0 ? 1 : -1;
      double at = upright ? re + side * halfWidth : im - side * halfHeight;
      double middle = upright ? im : re;
      double half = upright ? halfHeight : halfWidth;
      walk.along(
          upright,
          at,
          middle - half,
          middle + half,
          (from, to, first, turn) -> {
            double past = first.phasePast(PHASE);
            // Where the phase lingers near π, one step may hold several curves.
            boolean lingers = Math.abs(past) < 0.2 && Math.abs(past + turn) < 0.2;
            int looks = lingers ? CLOSER_LOOKS : past * (past + turn) <= 0 ? 3 : 0;
            for (int i = 1; i <= looks; i++) {
              double place = from + (to - from) * i / looks;
              double before = past;
              past = loop.at(upright ? at : place, upright ? place : at).phasePast(PHASE);
              if (before * past < 0
                  && (side * past > 0) == inwards
                  && branches.size() < MOST_BRANCHES) {
                place -= (to - from) / looks * past / (past - before);
                follow(upright ? at : place, upright ? place : at);
              }
            }
          });
    }
  }

  private void follow(double startRe, double startIm) {
    double[] re = new double[MOST_POINTS];
    double[] im = new double[MOST_POINTS];

    double[] next = {startRe, startIm};
    LogValue here = corrected(next, 4);
    double length = 0.25 / here.steepness();
    int count = 0;
    boolean ended = false;
    while (!ended) {
      re[count] = next[0];
      im[count++] = next[1];
      double steepness = here.steepness();
      double least = 1e-6 * (Math.abs(next[0]) + Math.abs(next[1]) + slowest);
      ended = count == MOST_POINTS || (count > 3 && !isInside(next[0], next[1]));
      while (!ended) {
        // ln|L| falls fastest along −conj(L′/L).
        next[0] = re[count - 1] - length * here.slopeRe / steepness;
        next[1] = im[count - 1] + length * here.slopeIm / steepness;
        LogValue there = corrected(next, 2);
        double bend =
            (Math.abs(there.slopeRe - here.slopeRe) + Math.abs(there.slopeIm - here.slopeIm))
                / steepness;
        double swerve =
            Math.abs(there.slopeRe * here.slopeIm - there.slopeIm * here.slopeRe)
                / (steepness * there.steepness());
        double strain = Math.max(bend / 0.5, swerve / 0.12);
        if (strain < 1 && there.size < here.size) {
          here = there;
          length =
              Math.min(
                  Math.min(reach / 25, 1 / here.steepness()), length * Math.min(2, 0.7 / strain));
          // It has reached a zero.
          ended = here.steepness() > steepness && here.steepness() * least > 0.01;
          break;
        }
        length /= 2;
        ended = !(length > least / 100);
      }
    }
    for (int i = 0; i < count; i++) {
      im[i] = Math.abs(im[i]) > 1.002 * nyquist ? Double.NaN : im[i];
    }
    branches.add(new Branch(Arrays.copyOf(re, count), Arrays.copyOf(im, count)));
  }

  /** Moves a point across the curve and onto it, by Newton's iteration on the phase. */
  private LogValue corrected(double[] point, int mostRounds) {
    LogValue value = loop.at(point[0], point[1]);
    for (int i = 0; i < mostRounds && Math.abs(value.phasePast(PHASE)) > 1e-9; i++) {
      double steepness = value.steepness();
      double distance = value.phasePast(PHASE) / steepness;
      point[0] -= distance * value.slopeIm / steepness;
      point[1] -= distance * value.slopeRe / steepness;
      value = loop.at(point[0], point[1]);
    }
    return value;
  }

  /** The factor k at the nearest point of the curves; NaN where none lies within the distance. */
  public double factorNear(double re, double im, double distance) {
    Complex point = nearest(re, im, distance);
    return Math.exp(-loop.at(point.getReal(), point.getImaginary()).size);
  }

  /** That point; NaN where there is none. */
  public Complex nearest(double re, double im, double distance) {
    double least = distance * distance;
    double nearestRe = Double.NaN;
    double nearestIm = Double.NaN;
    for (Branch branch : branches) {
      for (int i = 1; i < branch.re.length; i++) {
        double alongRe = branch.re[i] - branch.re[i - 1];
        double alongIm = branch.im[i] - branch.im[i - 1];
        double toRe = re - branch.re[i - 1];
        double toIm = im - branch.im[i - 1];
        double share =
            Math.max(
                0,
                Math.min(
                    1,
                    (toRe * alongRe + toIm * alongIm) / (alongRe * alongRe + alongIm * alongIm)));
        toRe -= share * alongRe;
        toIm -= share * alongIm;
        if (toRe * toRe + toIm * toIm < least) {
          least = toRe * toRe + toIm * toIm;
          nearestRe = re - toRe;
          nearestIm = im - toIm;
        }
      }
    }
    return new Complex(nearestRe, nearestIm);
  }

  private boolean isInside(double re, double im) {
    return Math.abs(re) <= reach && Math.abs(im) <= top;
  }
}
