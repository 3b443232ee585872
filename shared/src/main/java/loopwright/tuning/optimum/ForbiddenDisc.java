package loopwright.tuning.optimum;

/**
 * A region about −1 that the Nyquist curve must keep out of: a·|L|² + 2b·Re L + c < 0. In this form
 * it also holds the half plane that Mt = 1 forbids.
 */
record ForbiddenDisc(double a, double b, double c) {
  /** |1 + L| < 1/Ms. */
  static ForbiddenDisc ofMs(double ms) {
    return new ForbiddenDisc(1, 1, 1 - 1 / (ms * ms));
  }

  /** |1 + L| < |L|/Mt, and a hair more, since a limit of 1 cannot be tightened. */
  static ForbiddenDisc ofMt(double mt) {
    return new ForbiddenDisc(1 - 1 / (mt * mt), 1, 1 - 2e-7);
  }

  /** Negative inside. It grows with the distance from the edge, and is cheaper. */
  double power(double re, double im) {
    return a * (re * re + im * im) + 2 * b * re + c;
  }

  /** The signed distance from the edge of a point with this power. */
  double distance(double power) {
    double radius = Math.sqrt(Math.max(0, b * b - a * c));
    return power / (Math.sqrt(Math.max(0, a * power + radius * radius)) + radius);
  }
}
