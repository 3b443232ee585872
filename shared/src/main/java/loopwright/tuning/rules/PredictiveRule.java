package loopwright.tuning.rules;

import static loopwright.tuning.Structure.PPI;

import java.util.List;
import loopwright.model.Controller;
import loopwright.model.PredictivePi;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.Knob;
import loopwright.tuning.LagModel;
import loopwright.tuning.Method;
import loopwright.tuning.Worksheet;
import loopwright.tuning.rules.Recipe.LagStructure;

/** The rules for predictive PI: tune PI as if there were no dead time, and predict across it. */
public final class PredictiveRule extends LagRule {
  private static final String SOURCE = "Airikka, Robust Predictive PI Controller Tuning, ";
  private static final String KPRED = "kpred = 1/tcl";
  private static final Knob.Quantity DELAY =
      Knob.time(
              "delay",
              "Controller's dead time",
              "The dead time that the controller predicts across. Set it apart from the plant's to see what a mismatch costs.")
          .allowing(Knob.Bounds.NOT_NEGATIVE)
          .otherwise("the plant's");

  public static final Method HAGGLUND =
      new PredictiveRule(
          declare(
              "ppi-hagglund",
              "Hägglund's predictive PI",
              "A long dead time, with the loop as fast as the plant and nothing to choose.",
              "Hägglund (1992), as in " + SOURCE + "eq. 11"),
          "",
          0,
          Recipe.of(PPI, "kp = 1/K", "ti = T", "kpred = 1/T"));

  public static final Method CANCEL =
      new PredictiveRule(
          declare(
              "ppi-cancel",
              "Predictive PI, lag cancelled",
              "Set-point changes without overshoot, at a speed you choose.",
              SOURCE + "eq. 19"),
          "the dead time L",
          0,
          Recipe.of(PPI, "tcl = L", "kp = T/(K*tcl)", "ti = T", KPRED));

  public static final Method POLES =
      new PredictiveRule(
          declare(
              "ppi-poles",
              "Predictive PI, poles placed",
              "Quicker against loads than cancelling the lag, and less robust.",
              SOURCE + "eq. 20 and 23"),
          "the lesser of L and T; 3L if integrating",
          2.5,
          Recipe.of(
              PPI, "tcl = min(L, T)", "kp = (2*T - tcl)/(K*tcl)", "ti = tcl*(2*T - tcl)/T", KPRED),
          Recipe.of(PPI, "tcl = 3*L", "kp = 2/(k*tcl)", "ti = 2*tcl", KPRED)
              .on(LagStructure.INTEGRATOR));

  public static final Method SIMC =
      new PredictiveRule(
          declare(
              "ppi-simc",
              "Predictive PI by SIMC",
              "The robust choice for a long dead time, also on integrating plants.",
              SOURCE + "eq. 21 and 24"),
          "the dead time L; 1.5L if integrating",
          1,
          Recipe.of(PPI, "tcl = L", "kp = T/(K*tcl)", "ti = min(T, 4*tcl)", KPRED),
          Recipe.of(PPI, "tcl = 1.5*L", "kp = 1/(k*tcl)", "ti = 4*tcl", KPRED)
              .on(LagStructure.INTEGRATOR));

  /** Empty for a rule with no such knob. */
  private final String defaultTcl;

  /** The least tcl/L that the paper advises on an integrating plant; 0 if it takes none. */
  private final double leastIntegrating;

  private PredictiveRule(
      Declaration declaration, String defaultTcl, double leastIntegrating, Recipe... recipes) {
    super(declaration, recipes);
    this.defaultTcl = defaultTcl;
    this.leastIntegrating = leastIntegrating;
  }

  private static Declaration declare(String id, String name, String use, String source) {
    return new Declaration(id, name, Group.DEAD_TIME, use, source);
  }

  @Override
  List<Knob.Quantity> ownKnobs() {
    return defaultTcl.isEmpty()
        ? List.of(DELAY)
        : List.of(ClosedLoopTime.KNOB.otherwise(defaultTcl), DELAY);
  }

  @Override
  public String range() {
    if (defaultTcl.isEmpty()) {
      return "";
    }
    return "tcl from 0.5L, kpred from 0.2/T to 2/T"
        + (leastIntegrating == 0
            ? ""
            : "; integrating: tcl from "
                + Digits.of(leastIntegrating)
                + "L, kpred from 0.2/L to 2/L");
  }

  @Override
  public Controller solve(Worksheet sheet) {
    LagModel model = model(sheet);
    work(recipeFor(PPI, model), sheet, model);
    if (!defaultTcl.isEmpty()) {
      advise(sheet, model, sheet.symbol("tcl", 0));
    }
    double kp = sheet.symbol("kp", 0);
    return new PredictivePi(
        kp,
        kp / sheet.symbol("ti", 0),
        sheet.symbol("kpred", 0),
        sheet.number(DELAY, model.delay()));
  }

  @Override
  void checkSetting(String symbol, double value, Worksheet sheet, LagModel model) {
    // With a lag, only 2T − tcl can take the sign from kp.
    if (symbol.equals("kp") && model.lag() > 0 && value * Math.signum(model.gain()) <= 0) {
      throw new Refusal(
          "options.tcl",
          "The closed-loop time tcl is "
              + Refusal.quote(sheet.symbol("tcl", 0))
              + ", but this rule needs less than twice the lag, "
              + Refusal.quote(2 * model.lag())
              + ". Shorten it, or use ppi-cancel or ppi-simc, which take any tcl.");
    }
    super.checkSetting(symbol, value, sheet, model);
  }

  private void advise(Worksheet sheet, LagModel model, double tcl) {
    double least = (model.integrates() ? leastIntegrating : 0.5) * model.delay();
    if (tcl < least) {
      sheet.warn(
          "The closed-loop time tcl is "
              + Digits.of(tcl)
              + ", but the paper advises "
              + Digits.of(least)
              + " or more. A faster loop stands little error in the dead time.");
    }
    double time = model.integrates() ? model.delay() : model.lag();
    if (time > 0 && (tcl < 0.5 * time || tcl > 5 * time)) {
      sheet.warn(
          "The predictive gain 1/tcl is "
              + Digits.of(1 / tcl)
              + ", but the paper advises "
              + Digits.of(0.2 / time)
              + " to "
              + Digits.of(2 / time)
              + ", which is tcl from "
              + Digits.of(0.5 * time)
              + " to "
              + Digits.of(5 * time)
              + ".");
    }
  }
}
