package loopwright.tuning.rules;

import static loopwright.tuning.Structure.PI;
import static loopwright.tuning.Structure.PID;

import java.util.List;
import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.Knob;
import loopwright.tuning.rules.Recipe.LagStructure;

/** Skogestad's simple internal model control. */
public final class Simc extends LagRule {
  private static final String TCL = "tcl = L";
  private static final String KC = "kc = T/(K*(tcl + L))";
  private static final String TI = "ti = min(T, 4*(tcl + L))";
  private static final String RAMP_KC = "kc = 1/(k*(tcl + L))";
  private static final String RAMP_TI = "ti = 4*(tcl + L)";

  public Simc() {
    super(
        new Declaration(
            "simc",
            "SIMC",
            Group.STANDARD,
            "A sound start for most plants, with one knob for speed.",
            "Skogestad (2003, 2012)"),
        Recipe.of(PI, TCL, KC, TI),
        Recipe.of(PI, TCL, RAMP_KC, RAMP_TI).on(LagStructure.INTEGRATOR),
        Recipe.of(PID, TCL, KC, TI, "td = L/3").inSeries(),
        Recipe.of(PID, TCL, KC, TI, "td = T2").inSeries().on(LagStructure.TWO_LAGS),
        Recipe.of(PID, TCL, RAMP_KC, RAMP_TI, "td = L/3").inSeries().on(LagStructure.INTEGRATOR),
        Recipe.of(PID, TCL, RAMP_KC, RAMP_TI, "td = T2")
            .inSeries()
            .on(LagStructure.INTEGRATOR_AND_LAG));
  }

  @Override
  List<Knob.Quantity> ownKnobs() {
    return List.of(
        ClosedLoopTime.KNOB.allowing(Knob.Bounds.NOT_NEGATIVE).otherwise("the dead time L"));
  }
}
