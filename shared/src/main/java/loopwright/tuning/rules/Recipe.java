package loopwright.tuning.rules;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Pid;
import loopwright.tuning.Knob;
import loopwright.tuning.LagModel;
import loopwright.tuning.Structure;
import loopwright.tuning.Worksheet;
import loopwright.tuning.formula.Equation;

/**
 * One row of a rule's table: the equations for one structure on one kind of model. They may use the
 * model's K, k, T, T2 and L, the shorthands r and a, and the rule's knobs by name. An equation for
 * a knob gives its default.
 */
record Recipe(Structure structure, LagStructure shape, boolean series, List<Equation> equations) {
  private static final List<Equation> SHORTHANDS =
      List.of(Equation.of("a = T/(K*L)"), Equation.of("r = L/T"));

  /** The kinds of model. An integrator counts as a lag. */
  enum LagStructure {
    ONE_LAG(1, "one lag"),
    TWO_LAGS(2, "two lags"),
    INTEGRATOR(1, "an integrator"),
    INTEGRATOR_AND_LAG(2, "an integrator and a lag");

    final int lags;
    final String phrase;

    LagStructure(int lags, String phrase) {
      this.lags = lags;
      this.phrase = phrase;
    }

    static LagStructure of(LagModel model) {
      if (model.integrates()) {
        return model.lag2() > 0 ? INTEGRATOR_AND_LAG : INTEGRATOR;
      }
      return model.lag2() > 0 ? TWO_LAGS : ONE_LAG;
    }
  }

  /** A row for one lag, in ideal form. */
  static Recipe of(Structure structure, String... texts) {
    List<Equation> equations = new ArrayList<>();
    for (String text : texts) {
      equations.add(Equation.of(text));
    }
    for (Equation shorthand : SHORTHANDS) {
      boolean used = false;
      for (Equation equation : equations) {
        used |= equation.term().uses(shorthand.symbol());
      }
      if (used) {
        equations.add(0, shorthand);
      }
    }
    return new Recipe(structure, LagStructure.ONE_LAG, false, List.copyOf(equations));
  }

  Recipe on(LagStructure other) {
    return new Recipe(structure, other, series, equations);
  }

  Recipe inSeries() {
    return new Recipe(structure, shape, true, equations);
  }

  String text() {
    List<String> texts = new ArrayList<>();
    equations.forEach(equation -> texts.add(equation.text()));
    return String.join("; ", texts) + (series ? " (series form)" : "");
  }

  /** The controller from the kc, ti and td that the equations have left on the sheet. */
  Pid pid(Worksheet sheet, double publishedFilter) {
    double kc = sheet.symbol("kc", 0);
    double ti = sheet.symbol("ti", Pid.NO_INTEGRAL);
    double td = sheet.symbol("td", 0);
    double n = td > 0 ? sheet.number(Knob.FILTER, publishedFilter) : Pid.UNFILTERED;
    return series ? new Pid.Series(kc, ti, td, n) : new Pid.Ideal(kc, ti, td, n);
  }
}
