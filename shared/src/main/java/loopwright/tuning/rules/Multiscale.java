package loopwright.tuning.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.model.Shaping;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.Knob;
import loopwright.tuning.LagModel;
import loopwright.tuning.Options;
import loopwright.tuning.Solution;
import loopwright.tuning.Structure;
import loopwright.tuning.Ultimate;
import loopwright.tuning.Worksheet;
import loopwright.tuning.formula.Equation;

/** PID as two nested loops: P around the plant's fast mode, and PI around its slow one. */
public final class Multiscale extends LagRule {
  private static final double USUAL_MARGIN_DB = 7;
  private static final Knob.Quantity LAMBDA0 =
      Knob.number(
              "lambda0",
              "Outer speed-up λ₀",
              "How many times faster the outer loop makes the slow mode. It sets the gain alone.")
          .allowing(Knob.Bounds.above(1))
          .usually(1.05, 10)
          .otherwise("solved for the gain margin");
  private static final Knob.Quantity LAMBDA1 =
      Knob.number(
              "lambda1",
              "Inner speed-up λ₁",
              "How many times faster the inner loop makes the fast mode. More means a shorter filter.")
          .allowing(Knob.Bounds.above(1))
          .usually(2, 200)
          .byDefault(10);
  private static final Knob.Quantity GAMMA =
      Knob.number(
              "gamma",
              "Reset fraction γ",
              "The outer loop's integral time, as a fraction of the lag.")
          .usually(0.3, 1.2)
          .byDefault(1);
  private static final Knob.Quantity GAIN_MARGIN =
      Knob.number(
              "gainMarginDb",
              "Gain margin in dB",
              "The gain margin that λ₀ is solved for. Give this or λ₀.")
          .allowing(new Knob.Bounds(0, 100, false))
          .usually(3, 20)
          .otherwise(Digits.of(USUAL_MARGIN_DB));

  private static final Recipe SETTINGS =
      Recipe.of(
          Structure.PID,
          "alpha = L/2",
          "A = K*(T + alpha)/(T - alpha)",
          "B = 2*alpha*K/(alpha - T)",
          "ti = gamma*T + alpha",
          "td = gamma*T*alpha/ti",
          "tf = alpha/lambda1",
          "kc = (lambda0 - 1)*(lambda1 - 1)*ti*(T - alpha)^2/(lambda1*gamma*T*L*K*(T + alpha))");

  /** Eq. 15, 17 and 21, with the sign and the factor K that make the layers equal eq. 24. */
  private static final List<Equation> LAYERS =
      List.of(
          Equation.of("kc1 = (lambda1 - 1)/B"),
          Equation.of("kc0 = (1 - lambda0)*K/A"),
          Equation.of("kc = kc0*kc1*ti/(lambda1*gamma*T)"));

  public Multiscale() {
    super(
        new Declaration(
            "multiscale",
            "Multi-scale PID",
            Group.SHAPING,
            "PID with its own filter, for a gain margin that you choose.",
            "Ugon, Nandong and Zang, Advanced PID Controller Synthesis using Multiscale Control Scheme, eq. 24 to 27"),
        SETTINGS);
  }

  @Override
  public String range() {
    return "T above L/2; gamma from 0.3 to 1.2";
  }

  @Override
  List<Knob.Quantity> ownKnobs() {
    return List.of(LAMBDA0, LAMBDA1, GAMMA, GAIN_MARGIN);
  }

  /** The rule has a filter of its own, so it does not offer a second. */
  @Override
  public List<Knob> knobs(Structure structure) {
    return List.copyOf(ownKnobs());
  }

  /** λ₀ and the gain margin both set the gain, so the one that was moved last holds. */
  @Override
  public Options setting(Options options, String knob, double value) {
    Options set = options.with(knob, value);
    if (knob.equals(LAMBDA0.name())) {
      return set.without(GAIN_MARGIN.name());
    }
    return knob.equals(GAIN_MARGIN.name()) ? set.without(LAMBDA0.name()) : set;
  }

  @Override
  public Controller solve(Worksheet sheet) {
    LagModel model = model(sheet);
    Recipe recipe = recipeFor(Structure.PID, model);
    if (model.delay() == 0 || model.lag() <= model.delay() / 2) {
      throw new Refusal(
          "plant",
          "The lag is "
              + Digits.of(model.lag())
              + " and the dead time "
              + Digits.of(model.delay())
              + ", but this rule needs a dead time above 0 and below twice the lag.");
    }
    if (!sheet.has(LAMBDA0)) {
      sheet.let(LAMBDA0.name(), sheet.number(LAMBDA0, lambda0ForMargin(sheet)));
    } else if (sheet.has(GAIN_MARGIN)) {
      sheet.warn(
          "With lambda0 set, gainMarginDb has no effect. Leave lambda0 out to solve for it.");
    }
    work(recipe, sheet, model);
    double gamma = sheet.number(GAMMA);
    if (gamma < 0.3 || gamma > 1.2) {
      sheet.warn(
          "The reset fraction gamma is "
              + Digits.of(gamma)
              + ", but the paper keeps it from 0.3 to 1.2.");
    }
    reportLayers(sheet);
    return recipe
        .pid(sheet, publishedFilter())
        .withShaping(Shaping.NONE.withFilter(sheet.symbol("tf", 0)));
  }

  /** How this rule's solution follows from its modes: the inner gain, the outer one, and kc. */
  @Internal
  public static List<Equation.Worked> layers(Solution solution) {
    Map<String, Double> known = solution.working().get(solution.working().size() - 1).symbols();
    return layers(name -> known.getOrDefault(name, Double.NaN));
  }

  private static List<Equation.Worked> layers(ToDoubleFunction<String> known) {
    Map<String, Double> symbols = new HashMap<>();
    for (String name : List.of("K", "T", "A", "B", "ti", "gamma", "lambda0", "lambda1")) {
      symbols.put(name, known.applyAsDouble(name));
    }
    List<Equation.Worked> steps = new ArrayList<>();
    for (Equation layer : LAYERS) {
      Equation.Worked step = layer.workedWith(symbols);
      symbols.put(layer.symbol(), step.result());
      steps.add(step);
    }
    return steps;
  }

  private static void reportLayers(Worksheet sheet) {
    List<Equation.Worked> layers = layers(name -> sheet.symbol(name, 0));
    sheet.detail("slowMode", "Gain A of the slow mode", sheet.symbol("A", 0));
    sheet.detail("fastMode", "Gain B of the fast mode", sheet.symbol("B", 0));
    sheet.detail("outerGain", "Gain of the outer PI layer", layers.get(1).result());
    sheet.detail("innerGain", "Gain of the inner P layer", layers.get(0).result());
  }

  /** The gain is proportional to λ₀ − 1 and nothing else depends on λ₀, so one trial solves it. */
  private double lambda0ForMargin(Worksheet sheet) {
    Options trial = Options.NONE.with(LAMBDA0.name(), 2);
    for (Knob.Quantity knob : List.of(LAMBDA1, GAMMA, Knob.FILTER)) {
      trial = sheet.has(knob) ? trial.with(knob.name(), sheet.number(knob)) : trial;
    }
    Pid unit = (Pid) sheet.tuner().solve(this, Structure.PID, trial, Progress.IGNORED).controller();
    double margin = sheet.number(GAIN_MARGIN, USUAL_MARGIN_DB);
    try {
      return 1 + Ultimate.factorOn(sheet.setup(), unit) / Math.pow(10, margin / 20);
    } catch (Refusal noLimit) {
      throw new Refusal(
          "options.lambda0",
          "No lambda0 gives this loop a gain margin of "
              + Digits.of(margin)
              + " dB, since no gain takes it from stable to unstable. Give lambda0, such as 3.");
    }
  }
}
