package loopwright.tuning.rules;

import static loopwright.tuning.Structure.PI;
import static loopwright.tuning.Structure.PID;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Margins;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Shaping;
import loopwright.numerics.Progress;
import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.Knob;
import loopwright.tuning.LagModel;
import loopwright.tuning.Options;
import loopwright.tuning.Solution;
import loopwright.tuning.Structure;
import loopwright.tuning.Worksheet;

/** Modulus optimum with the disturbance's lag shortened, at a small cost in stability margin. */
public final class ModulusOptimumLoad extends LagRule {
  private static final Knob.Quantity RD =
      Knob.number(
              "rd",
              "Compensation rd",
              "The disturbance's lag is shortened to below rd dead times. Less is faster, and costs more margin.")
          .usually(1, 30)
          .otherwise("5.92 for PI, 3.91 for PID");
  private static final Knob.Quantity DISTURBANCE_LAG =
      Knob.time(
              "disturbanceLag",
              "Disturbance lag",
              "The lag through which the disturbance reaches the output. Setting it adds a lead-lag compensator.")
          .otherwise("a load at the plant's input");

  private static final String PI_RD = "rd = 5.92";
  private static final String PID_RD = "rd = 3.91";
  private static final String TI = "ti = 1/(1/(rd*L) + 1/T)";
  private static final String LEAD = "lead = 1/(1/(rd*L) + 1/disturbanceLag)";
  private static final Recipe COMPENSATED_PI =
      Recipe.of(PI, PI_RD, LEAD, "kc = a*disturbanceLag/(2*lead)", "ti = T");
  private static final Recipe COMPENSATED_PID =
      Recipe.of(PID, PID_RD, LEAD, "kc = 0.75*a*disturbanceLag/lead", "ti = T", "td = L/3")
          .inSeries();

  public ModulusOptimumLoad() {
    super(
        new Declaration(
            "modulus-optimum-load",
            "Modulus optimum for loads",
            Group.STANDARD,
            "Removes a disturbance sooner than modulus optimum, for a little of its margin.",
            ModulusOptimum.SOURCE + ", table 2 and eq. 30"),
        Recipe.of(PI, PI_RD, "kc = a/2", TI),
        Recipe.of(PID, PID_RD, "kc = 0.75*a", TI, "td = L/3").inSeries());
  }

  @Override
  List<Knob.Quantity> ownKnobs() {
    return List.of(RD, DISTURBANCE_LAG);
  }

  @Override
  public List<String> formula(Structure structure) {
    List<String> lines = new ArrayList<>(super.formula(structure));
    lines.add(
        "With disturbanceLag: "
            + compensated(structure).text()
            + ", times (lead*s + 1)/(disturbanceLag*s + 1)");
    return lines;
  }

  @Override
  public Controller solve(Worksheet sheet) {
    LagModel model = model(sheet);
    Recipe plain = recipeFor(sheet.structure(), model);
    Recipe recipe = sheet.has(DISTURBANCE_LAG) ? compensated(sheet.structure()) : plain;
    work(recipe, sheet, model);
    Pid pid = recipe.pid(sheet, publishedFilter());
    if (sheet.has(DISTURBANCE_LAG)) {
      pid =
          pid.withShaping(
              Shaping.NONE.withLeadLag(sheet.symbol("lead", 0), sheet.number(DISTURBANCE_LAG)));
    }
    reportLoss(sheet, pid);
    return pid;
  }

  private static Recipe compensated(Structure structure) {
    return structure == PI ? COMPENSATED_PI : COMPENSATED_PID;
  }

  /** The paper budgets 1/16 of the margin, but its rd cost more: this is the true loss. */
  private static void reportLoss(Worksheet sheet, Pid pid) {
    Margins margins = MarginBound.report(sheet, pid);
    Options filter =
        sheet.has(Knob.FILTER) ? Options.NONE.with("n", sheet.number(Knob.FILTER)) : Options.NONE;
    Solution tracking =
        sheet.tuner().solve(new ModulusOptimum(), sheet.structure(), filter, Progress.IGNORED);
    Margins before = MarginBound.margins(sheet.setup(), tracking.controller());
    if (margins != null && before != null) {
      sheet.detail(
          "marginLost",
          "Stability margin lost against the tracking rule, in %",
          100 * (1 - before.ms() / margins.ms()));
    }
  }
}
