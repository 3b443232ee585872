package loopwright.identification.fitting;

/**
 * The exact step of a model over a time in which its input u is held: (x, v) ← Φ·(x, v) + Γ·u, with
 * x the output and v its slope. All five kinds have closed forms, so no matrix exponential is
 * needed.
 */
final class StateTransition {
  /** Below this, the series that stand in for exp, cos and cosh are exact to the last digit. */
  private static final double SMALL = 0.03;

  double xx;
  double xv;
  double vx;
  double vv;
  double xu;
  double vu;

  private final ModelShape shape;
  private final double stiffness;
  private final double decay;
  private final double spread;
  private double span = Double.NaN;

  StateTransition(ModelShape shape) {
    this.shape = shape;
    // The poles of a second-order model are −decay ± spread, times j if it oscillates.
    stiffness = 4 / (shape.ratio() * shape.lag() * shape.lag());
    decay = shape.lag() * stiffness / 2;
    spread = decay * Math.sqrt(Math.abs(1 - shape.ratio()));
  }

  /** Keeps the last step if the time differs by rounding alone, as it does in an even log. */
  void over(double time) {
    if (Math.abs(time - span) <= 1e-10 * time) {
      return;
    }
    span = time;
    double lag = shape.lag();
    switch (shape.kind()) {
      case INTEGRATING -> {
        xx = 1;
        xu = time;
      }
      case FIRST_ORDER -> {
        xx = fade(time / lag);
        xu = 1 - xx;
      }
      case INTEGRATING_WITH_LAG -> {
        xx = 1;
        vv = fade(time / lag);
        vu = 1 - vv;
        xv = lag * vu;
        xu = time - xv;
      }
      case SECOND_ORDER, OSCILLATING -> secondOrder(time);
    }
  }

  /**
   * Φ = even·I + odd·(A + decay·I), with even = e^(−decay·t)·cosh(spread·t) and odd its
   * sinh/spread.
   */
  private void secondOrder(double time) {
    double angle = spread * time;
    double even;
    double odd;
    if (angle < SMALL) {
      double fade = fade(decay * time);
      double square = shape.ratio() > 1 ? -angle * angle : angle * angle;
      even = fade * (1 + square * (1 / 2.0 + square * (1 / 24.0 + square * (1 / 720.0))));
      odd = fade * time * (1 + square * (1 / 6.0 + square * (1 / 120.0 + square * (1 / 5040.0))));
    } else if (shape.ratio() > 1) {
      double fade = Math.exp(-decay * time);
      even = fade * Math.cos(angle);
      odd = fade * Math.sin(angle) / spread;
    } else {
      double slow = Math.exp(-stiffness / (decay + spread) * time);
      double fast = Math.exp(-(decay + spread) * time);
      even = (slow + fast) / 2;
      odd = (slow - fast) / (2 * spread);
    }
    xx = even + decay * odd;
    xv = odd;
    vx = -stiffness * odd;
    vv = even - decay * odd;
    xu = 1 - xx;
    vu = -vx;
  }

  /** e^(−x). */
  private static double fade(double x) {
    return x > SMALL
        ? Math.exp(-x)
        : 1
            - x
                * (1
                    - x
                        * (1 / 2.0
                            - x
                                * (1 / 6.0
                                    - x
                                        * (1 / 24.0
                                            - x
                                                * (1 / 120.0
                                                    - x * (1 / 720.0 - x * (1 / 5040.0)))))));
  }
}
