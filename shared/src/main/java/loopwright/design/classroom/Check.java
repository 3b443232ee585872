package loopwright.design.classroom;

import loopwright.numerics.Decibels;

/**
 * How a target or a goal stands.
 *
 * @param value NaN where there is none
 * @param shown the value with its unit, or why there is none
 */
public record Check(boolean met, double value, String shown) {
  static Check failed(String reason) {
    return new Check(false, Double.NaN, reason);
  }

  static Check of(double value, Bounds bounds, String unit) {
    if (Double.isNaN(value)) {
      return failed("none");
    }
    // What is left of a transient, far inside the limit, would show as a power of ten.
    if (value > 0
        && value < 1e-3
        && Double.isFinite(bounds.atMost())
        && value < bounds.atMost() / 100
        && bounds.hold(0)) {
      return new Check(true, value, "about 0" + unit);
    }
    String after = unit.equals("×") && value > 0 ? unit + Decibels.after(value) : unit;
    return new Check(
        bounds.hold(value), value, bounds.show(value) + (Double.isFinite(value) ? after : ""));
  }
}
