package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import loopwright.numerics.Bracket;

/**
 * A top of an Ms curve in the (kp, ki) plane, by Airikka's frequency method. It keeps the limit at
 * its own frequency, but says nothing of the others or of stability.
 */
record MsCurveTop(double omega, CandidateGains gains) {

  /** Every local top with a positive ki. */
  static List<MsCurveTop> all(ResponseTable response, double ms) {
    double[] omega = response.omega;
    DoubleUnaryOperator slope =
        at ->
            gainsAt(response, ms, at * (1 + 1e-6)).ki()
                - gainsAt(response, ms, at * (1 - 1e-6)).ki();
    List<MsCurveTop> tops = new ArrayList<>();
    double before = 0;
    for (int i = 0; i < omega.length && omega[i] < response.blurredFrom; i++) {
      double here = slope.applyAsDouble(omega[i]);
      if (before > 0 && here <= 0) {
        double top = Bracket.zero(slope, omega[i - 1], before, omega[i], here, 1e-8 * omega[i]);
        CandidateGains gains = gainsAt(response, ms, top);
        if (gains.ki() > 0) {
          tops.add(new MsCurveTop(top, gains));
        }
      }
      before = here;
    }
    return tops;
  }

  /** Eq. 14 and 15: kp = −cos φ/r and ki = −ω·(sin φ + 1/Ms)/r. */
  private static CandidateGains gainsAt(ResponseTable response, double ms, double omega) {
    double[] value = new double[2];
    response.at(omega, value);
    double square = value[0] * value[0] + value[1] * value[1];
    return new CandidateGains(
        -value[0] / square, -omega * (value[1] + Math.sqrt(square) / ms) / square, 0);
  }
}
