package loopwright.tuning.optimum;

/**
 * kp·(1 + td·s/(1 + td·s/n)) + ki/s, signed so that ki is positive. A resonant plant can want a
 * negative kp.
 */
record CandidateGains(double kp, double ki, double td) {
  CandidateGains times(double factor) {
    return new CandidateGains(kp * factor, ki * factor, td);
  }

  boolean hasDerivative() {
    return td > 0;
  }

  ParallelGains law(double n) {
    return new ParallelGains(kp, ki, kp * td, td / n);
  }

  /** The parallel form kp + ki/s + kd·s/(1 + filter·s) at s = jω. */
  record ParallelGains(double kp, double ki, double kd, double filter) {
    double real(double omega) {
      double turn = omega * filter;
      return kp + kd * omega * turn / (1 + turn * turn);
    }

    double imaginary(double omega) {
      double turn = omega * filter;
      return kd * omega / (1 + turn * turn) - ki / omega;
    }
  }
}
