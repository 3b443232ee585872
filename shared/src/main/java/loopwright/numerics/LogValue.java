package loopwright.numerics;

/**
 * An analytic function at one point of the complex plane, as ln f and f′/f, which cannot overflow.
 */
@Internal
public final class LogValue {
  /** A function of s = re + j·im. */
  @FunctionalInterface
  public interface Source {
    LogValue at(double re, double im);
  }

  /** ln|f|. */
  public final double size;

  public final double phase;
  public final double slopeRe;
  public final double slopeIm;

  LogValue(double size, double phase, double slopeRe, double slopeIm) {
    this.size = size;
    this.phase = phase;
    this.slopeRe = slopeRe;
    this.slopeIm = slopeIm;
  }

  public LogValue over(LogValue other) {
    return new LogValue(
        size - other.size, phase - other.phase, slopeRe - other.slopeRe, slopeIm - other.slopeIm);
  }

  /** |f′/f|. */
  public double steepness() {
    return Math.sqrt(slopeRe * slopeRe + slopeIm * slopeIm);
  }

  /** How far the phase is past an angle, between −π and π. */
  public double phasePast(double angle) {
    double past = phase - angle;
    return past - 2 * Math.PI * Math.floor(past / (2 * Math.PI) + 0.5);
  }
}
