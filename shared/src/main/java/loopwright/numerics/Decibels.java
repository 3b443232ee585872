package loopwright.numerics;

/** Gains in decibels, 20·log₁₀ of the factor. */
@Internal
public final class Decibels {
  private Decibels() {}

  public static double of(double factor) {
    return 20 / Math.log(10) * Math.log(factor);
  }

  public static double toFactor(double decibels) {
    return Math.pow(10, decibels / 20);
  }

  /** What follows a factor, such as " (6.02 dB)". */
  public static String after(double factor) {
    double decibels = of(factor);
    return " (" + Digits.of(Math.abs(decibels) < 0.005 ? 0 : decibels, 3) + " dB)";
  }

  /** A gain margin as people read it, such as "2× (6.02 dB)". */
  public static String withFactor(double factor) {
    return Digits.of(factor, 3) + "×" + after(factor);
  }
}
