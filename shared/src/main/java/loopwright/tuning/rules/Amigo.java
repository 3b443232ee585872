package loopwright.tuning.rules;

import static loopwright.tuning.Structure.PI;
import static loopwright.tuning.Structure.PID;

import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.rules.Recipe.LagStructure;

/** Formulas fitted to the largest integral gain at Ms 1.4, over a batch of process models. */
public final class Amigo extends LagRule {
  public Amigo() {
    super(
        new Declaration(
            "amigo",
            "AMIGO",
            Group.STANDARD,
            "Robust load rejection (Ms near 1.4), with nothing to choose.",
            "Åström and Hägglund (2004)"),
        Recipe.of(
            PI,
            "kc = 0.15/K + (0.35 - L*T/(L + T)^2)*a",
            "ti = 0.35*L + 13*L*T^2/(T^2 + 12*L*T + 7*L^2)"),
        Recipe.of(PI, "kc = 0.35/(k*L)", "ti = 13.4*L").on(LagStructure.INTEGRATOR),
        Recipe.of(
            PID,
            "kc = (0.2 + 0.45*T/L)/K",
            "ti = L*(0.4*L + 0.8*T)/(L + 0.1*T)",
            "td = 0.5*L*T/(0.3*L + T)"),
        Recipe.of(PID, "kc = 0.45/(k*L)", "ti = 8*L", "td = 0.5*L").on(LagStructure.INTEGRATOR));
  }
}
