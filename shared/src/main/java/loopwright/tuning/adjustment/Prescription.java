package loopwright.tuning.adjustment;

import loopwright.model.Pid;
import org.apache.commons.math3.complex.Complex;

/**
 * What the adjustment is to reach: a value of the target at some frequency ω, with ti = tiFactor/ω
 * and td = tdFactor/ω.
 */
record Prescription(
    PrescribedFunction target,
    Complex value,
    double tiFactor,
    double tdFactor,
    double n,
    double damping) {
  /** The same point as a value of the loop h₀. */
  Complex loop() {
    return target.loopFor(value);
  }

  /** Since ti and td follow one frequency, td is fixed by ti. */
  Pid.Ideal controller(double kc, double ti) {
    return new Pid.Ideal(kc, ti, ti * tdFactor / tiFactor, n);
  }

  /** The controller's response with kc = 1, as a function of ω·ti. */
  Complex shape(double omegaTi) {
    double omegaTd = omegaTi * tdFactor / tiFactor;
    return new Complex(0, omegaTd)
        .divide(new Complex(1, omegaTd / n))
        .add(new Complex(1, -1 / omegaTi));
  }
}
