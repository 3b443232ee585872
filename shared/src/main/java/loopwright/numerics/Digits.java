package loopwright.numerics;

/** Numbers as people read them, spelt the same way on the JVM and in the browser. */
public final class Digits {
  private Digits() {}

  /** Four significant digits. */
  public static String of(double value) {
    return of(value, 4);
  }

  /** At most {@code digits} (1 to 15) significant digits, without trailing zeros. */
  public static String of(double value, int digits) {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "-∞";
    }
    if (value == 0) {
      return "0";
    }
    double size = Math.abs(value);
    int exponent = decade(size);
    long mantissa = (long) Math.floor(timesPowerOfTen(size, digits - 1 - exponent) + 0.5);
    String figures = Long.toString(mantissa);
    exponent += figures.length() - digits;
    int end = figures.length();
    while (end > 1 && figures.charAt(end - 1) == '0') {
      end--;
    }
    return (value < 0 ? "-" : "") + placePoint(figures.substring(0, end), exponent);
  }

  /** The number that {@link #of} shows. It must be finite. */
  @Internal
  public static double rounded(double value, int digits) {
    return Double.parseDouble(of(value, digits));
  }

  /** The whole number n with 10ⁿ ≤ size < 10ⁿ⁺¹. */
  public static int decade(double size) {
    int exponent = (int) Math.floor(Math.log(size) / Math.log(10));
    double leading = timesPowerOfTen(size, -exponent);
    return leading >= 10 ? exponent + 1 : leading < 1 ? exponent - 1 : exponent;
  }

  private static double timesPowerOfTen(double size, int power) {
    if (power > 300) {
      return size * 1e300 * Math.pow(10, power - 300);
    }
    return power >= 0 ? size * Math.pow(10, power) : size / Math.pow(10, -power);
  }

  private static String placePoint(String figures, int exponent) {
    if (exponent < -4 || exponent > 6) {
      String rest = figures.substring(1);
      return figures.charAt(0) + (rest.isEmpty() ? "" : "." + rest) + "e" + exponent;
    }
    if (exponent < 0) {
      return "0." + "0".repeat(-exponent - 1) + figures;
    }
    if (figures.length() <= exponent + 1) {
      return figures + "0".repeat(exponent + 1 - figures.length());
    }
    return figures.substring(0, exponent + 1) + "." + figures.substring(exponent + 1);
  }
}
