package loopwright.tuning.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.tuning.Declaration;
import loopwright.tuning.Knob;
import loopwright.tuning.LagModel;
import loopwright.tuning.Structure;
import loopwright.tuning.Worksheet;
import loopwright.tuning.formula.Equation;
import org.jspecify.annotations.Nullable;

/** A rule whose formulas work from a model of lags and a dead time. */
class LagRule extends TabledRule {
  private final Knob.@Nullable Bounds delayRatios;

  /** For a rule that holds whatever the ratio of dead time to lag. */
  LagRule(Declaration declaration, Recipe... recipes) {
    this(declaration, null, recipes);
  }

  LagRule(Declaration declaration, Knob.@Nullable Bounds delayRatios, Recipe... recipes) {
    super(declaration, recipes);
    this.delayRatios = delayRatios;
  }

  @Override
  public String plants() {
    boolean integrating = false;
    for (Recipe row : recipes(structures().get(0))) {
      integrating |= row.shape() == Recipe.LagStructure.INTEGRATOR;
    }
    return integrating ? "Stable or integrating" : "Stable";
  }

  @Override
  public String range() {
    return delayRatios == null
        ? ""
        : "L/T from " + Digits.of(delayRatios.least()) + " to " + Digits.of(delayRatios.most());
  }

  @Override
  public Controller solve(Worksheet sheet) {
    LagModel model = model(sheet);
    Recipe recipe = recipeFor(sheet.structure(), model);
    work(recipe, sheet, model);
    return recipe.pid(sheet, publishedFilter());
  }

  /** Reduces the plant as far as the structure's formulas need, and names its numbers. */
  final LagModel model(Worksheet sheet) {
    int lags = 1;
    for (Recipe row : recipes(sheet.structure())) {
      lags = Math.max(lags, row.shape().lags);
    }
    LagModel model = sheet.model(lags);
    if (model.integrates()) {
      sheet.let("k", model.gain());
    } else {
      sheet.let("K", model.gain());
      sheet.let("T", model.lag());
    }
    sheet.let("T2", model.lag2());
    sheet.let("L", model.delay());
    return model;
  }

  final Recipe recipeFor(Structure structure, LagModel model) {
    for (Recipe row : recipes(structure)) {
      if (row.shape() == Recipe.LagStructure.of(model)) {
        return row;
      }
    }
    throw new Refusal(
        "plant",
        model.integrates()
            ? "The plant integrates, but this rule needs one that settles."
            : "The plant has one lag, but this rule's "
                + structure.label()
                + " setting needs two.");
  }

  /** Works through the equations, and refuses at the first setting that no controller can have. */
  final void work(Recipe recipe, Worksheet sheet, LagModel model) {
    Map<String, Knob.Quantity> unset = new HashMap<>();
    Set<String> given = new HashSet<>();
    for (Knob.Quantity knob : ownKnobs()) {
      if (sheet.has(knob) || knob.fallback() != null) {
        sheet.let(knob.name(), sheet.number(knob));
        given.add(knob.name());
      } else {
        unset.put(knob.name(), knob);
      }
    }
    for (Equation equation : recipe.equations()) {
      if (!given.contains(equation.symbol())) {
        double value = sheet.work(equation);
        Knob.Quantity knob = unset.get(equation.symbol());
        if (knob != null) {
          checkDefault(knob, equation, sheet.number(knob, value));
        }
        checkSetting(equation.symbol(), value, sheet, model);
      }
    }
    double ratio = model.delay() / model.lag();
    // The slack keeps a ratio such as 0.3/3 inside a range that starts at 0.1.
    if (delayRatios != null
        && (ratio < delayRatios.least() * (1 - 1e-9) || ratio > delayRatios.most() * (1 + 1e-9))) {
      sheet.warn(
          "The dead time is "
              + Digits.of(ratio, 3)
              + " times the lag, but the rule was made for "
              + range()
              + ". Check the margins, or use SIMC or modulus optimum, which hold for any ratio.");
    }
  }

  private static void checkDefault(Knob.Quantity knob, Equation equation, double value) {
    if (!(value > 0)) {
      throw new Refusal(
          "options." + knob.name(),
          "The default "
              + equation.text()
              + " is 0 for this plant, which asks for an infinite gain. Give "
              + knob.name()
              + " a value above 0.");
    }
  }

  /** Refuses a gain or time that is infinite, or of the wrong sign. */
  void checkSetting(String symbol, double value, Worksheet sheet, LagModel model) {
    boolean usable =
        switch (symbol) {
          case "kc", "kp" -> value * Math.signum(model.gain()) > 0;
          case "ti" -> value > 0;
          case "td" -> value >= 0;
          default -> true;
        };
    if (usable && Double.isFinite(value)) {
      return;
    }
    String subject =
        model.origin() == LagModel.Origin.EXACT ? "The plant" : "The plant's reduced model";
    if (model.delay() == 0 || model.lag() == 0) {
      String missing = model.lag() == 0 ? "lag" : "dead time";
      throw new Refusal(
          "plant", subject + " has a " + missing + " of 0, but this rule needs one above 0.");
    }
    throw new Refusal(
        "plant",
        subject
            + " has a dead time of "
            + Digits.of(model.delay() / model.lag(), 3)
            + " times its lag. For that the rule gives "
            + symbol
            + " = "
            + Digits.of(value)
            + ", which no controller can use.");
  }
}
