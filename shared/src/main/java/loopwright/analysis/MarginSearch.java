package loopwright.analysis;

import java.util.List;

/** Reads the margins off the traced curve of a stable loop. */
final class MarginSearch {
  /** The most that the phase may turn, in radians, between two looks for a peak. */
  private static final double WIDEST_TURN = 0.6;

  /** The most that the frequency may grow between two looks near a peak. */
  private static final double WIDEST_RATIO = 1.12;

  private final NyquistCurve curve;
  private double ms;
  private double msFrequency;
  private double mt;

  /** The crossings of the negative real axis nearest to −1, as gains. */
  private double inner;

  private double outer = Double.POSITIVE_INFINITY;
  private double phaseCrossover;
  private double lowerCrossover;

  MarginSearch(NyquistCurve curve) {
    this.curve = curve;
  }

  Margins margins() {
    Loop loop = curve.loop;
    if (loop.response.integrators > 0) {
      mt = 1;
    } else {
      noteEnd(0, loop.response.integrators == 0 ? loop.response.lowGain : 0);
    }
    noteEnd(
        loop.period() > 0 ? Math.PI / loop.period() : Double.POSITIVE_INFINITY, curve.finalValue);
    List<NyquistPoint> points = curve.points;
    points.forEach(this::note);
    for (int i = 1; i < points.size(); i++) {
      NyquistPoint low = points.get(i - 1);
      NyquistPoint high = points.get(i);
      boolean outside = low.gain * high.gain > 1;
      if ((low.gain < high.gain) == outside) {
        searchArc(low, high, outside);
      } else {
        searchArc(high, low, outside);
      }
    }
    return withCrossovers();
  }

  /** The frequency of the lower gain margin. */
  double lowerCrossover() {
    margins();
    return lowerCrossover;
  }

  private void noteEnd(double omega, double value) {
    notePeaks(omega, Math.abs(value), Math.abs(1 + value));
    if (value < 0) {
      noteCrossing(omega, -value);
    }
  }

  private void note(NyquistPoint point) {
    notePeaks(point.omega, point.gain, point.distance());
  }

  private void notePeaks(double omega, double gain, double distance) {
    if (1 / distance > ms) {
      ms = 1 / distance;
      msFrequency = omega;
    }
    mt = Math.max(mt, gain / distance);
  }

  private void noteCrossing(double omega, double gain) {
    // The detour round an undamped pole or zero crosses the axis at 0 or infinity, in truth.
    if (curve.loop.response.isOnDetour(omega)) {
      return;
    }
    if (gain < 1 && gain > inner) {
      inner = gain;
      phaseCrossover = omega;
    } else if (gain > 1 && gain < outer) {
      outer = gain;
      lowerCrossover = omega;
    }
  }

  /** Searches an arc from its end that is nearer to the unit circle, up to its first crossing. */
  private void searchArc(NyquistPoint near, NyquistPoint far, boolean outside) {
    // On the arc |1 + L| ≥ |1 − |L||, which is least at the near end.
    double clearance = Math.abs(1 - near.gain);
    boolean mayPeak = clearance * ms < 1 || clearance * mt < near.gain;
    NyquistPoint end = far;
    if (near.turn() != far.turn()
        && (mayPeak || (outside ? near.gain < outer : near.gain > inner))) {
      double axis = Math.PI * (2 * near.turn() + (far.turn() > near.turn() ? 1 : -1));
      double turns = Math.max(1, Math.abs(far.phase() - near.phase()));
      end =
          curve
              .solve(point -> point.unwrappedFrom(near).phase() - axis, near, far, 1e-9 / turns)
              .unwrappedFrom(near);
      noteCrossing(end.omega, end.gain);
      note(end);
    }
    if (mayPeak) {
      int looks = (int) Math.min(32, 1 + Math.abs(end.phase() - near.phase()) / WIDEST_TURN);
      NyquistPoint last = near;
      for (int i = 1; i <= looks; i++) {
        NyquistPoint next =
            i == looks ? end : curve.at(near.omega + (end.omega - near.omega) * i / looks);
        note(next);
        refinePeaks(last.omega < next.omega ? last : next, last.omega < next.omega ? next : last);
        last = next;
      }
    }
  }

  private void refinePeaks(NyquistPoint low, NyquistPoint high) {
    // Two peaks, or a peak and a dip, can share a wide gap, so look closer where one could count.
    double nearest = Math.min(low.distance(), high.distance());
    double gap = Math.abs(high.re - low.re) + Math.abs(high.im - low.im);
    double least = nearest - gap / 4;
    boolean mayCount = least * ms < 1 || least * mt < Math.min(low.gain, high.gain);
    if (mayCount
        && high.omega > WIDEST_RATIO * low.omega
        && Math.min(low.gain, high.gain) < 20
        && gap > 0.01) {
      NyquistPoint middle = curve.at(Math.sqrt(low.omega * high.omega));
      note(middle);
      refinePeaks(low, middle);
      refinePeaks(middle, high);
      return;
    }
    // Times |1 + L|², the slopes are nearly straight even across a very sharp peak.
    if (low.sensitivitySlope() > 0 && high.sensitivitySlope() < 0) {
      note(
          curve.solve(
              point -> point.sensitivitySlope() * square(point.distance()), low, high, 1e-6));
    }
    if (low.complementarySlope() > 0 && high.complementarySlope() < 0) {
      note(
          curve.solve(
              point -> point.complementarySlope() * square(point.distance()), low, high, 1e-6));
    }
  }

  private static double square(double value) {
    return value * value;
  }

  private Margins withCrossovers() {
    Double phaseMargin = null;
    Double crossover = null;
    Double delayMargin = null;
    for (NyquistPoint point : curve.crossovers) {
      // The clockwise angle from L to −1, from 0 to 2π.
      double lag = point.phase() + Math.PI - 2 * Math.PI * point.turn();
      double angle = Math.toDegrees(Math.min(lag, 2 * Math.PI - lag));
      if (phaseMargin == null || angle < phaseMargin) {
        phaseMargin = angle;
        crossover = point.omega;
      }
      if (delayMargin == null || lag / point.omega < delayMargin) {
        delayMargin = lag / point.omega;
      }
    }
    if (Math.abs(curve.finalValue) >= 1) {
      delayMargin = 0.0;
    }
    return new Margins(
        ms,
        msFrequency,
        mt,
        inner > 0 ? 1 / inner : null,
        inner > 0 ? phaseCrossover : null,
        outer < Double.POSITIVE_INFINITY ? 1 / outer : null,
        phaseMargin,
        crossover,
        delayMargin);
  }
}
