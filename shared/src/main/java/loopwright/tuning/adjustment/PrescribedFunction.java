package loopwright.tuning.adjustment;

import org.apache.commons.math3.complex.Complex;

/** The transfer function whose amplitude and phase are prescribed. One value fixes all three. */
enum PrescribedFunction {
  SENSITIVITY("sensitivity", "Sensitivity N"),
  COMPLEMENTARY("complementary", "Complementary sensitivity M"),
  LOOP("loop", "Loop h₀");

  final String id;
  final String label;

  PrescribedFunction(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /** N = 1/(1 + h₀) and M = h₀/(1 + h₀). */
  Complex of(Complex loop) {
    return switch (this) {
      case SENSITIVITY -> loop.add(1).reciprocal();
      case COMPLEMENTARY -> loop.divide(loop.add(1));
      case LOOP -> loop;
    };
  }

  /** The h₀ that gives this value. */
  Complex loopFor(Complex value) {
    return switch (this) {
      case SENSITIVITY -> value.reciprocal().subtract(1);
      case COMPLEMENTARY -> value.divide(Complex.ONE.subtract(value));
      case LOOP -> value;
    };
  }

  /** d ln(target)/d ln h₀: its parts are the paper's eq. 7, 11 and 20. */
  Complex logSlope(Complex loop) {
    return switch (this) {
      case SENSITIVITY -> COMPLEMENTARY.of(loop).negate();
      case COMPLEMENTARY -> SENSITIVITY.of(loop);
      case LOOP -> Complex.ONE;
    };
  }
}
