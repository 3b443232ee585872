package loopwright.tuning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopwright.model.Controller;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import loopwright.tuning.formula.Equation;
import org.jspecify.annotations.Nullable;

/** One call of a method: what it is given, and where it writes its working. */
public final class Worksheet {
  private final Tuner tuner;
  private final Structure structure;
  private final Options options;
  private final Progress progress;

  private final Map<String, Double> symbols = new LinkedHashMap<>();
  private final Map<String, Double> knobs = new LinkedHashMap<>();
  private final List<Equation.Worked> working = new ArrayList<>();
  private final List<Solution.Detail> details = new ArrayList<>();
  private final List<Solution.Iteration> iterations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable LagModel model;

  Worksheet(Tuner tuner, Structure structure, Options options, Progress progress) {
    this.tuner = tuner;
    this.structure = structure;
    this.options = options;
    this.progress = progress;
  }

  /** Refuses where the request has no plant. */
  public Plant plant() {
    return tuner.plant();
  }

  /** The plant with its device. Refuses where the request has no plant. */
  @Internal
  public Setup setup() {
    return tuner.setup();
  }

  /** For its remembered models, and for a method that starts from another's answer. */
  public Tuner tuner() {
    return tuner;
  }

  public Structure structure() {
    return structure;
  }

  public Progress progress() {
    return progress;
  }

  /** The plant with at most one or two lags, which the result will show as its model. */
  public LagModel model(int lags) {
    LagModel reduced = tuner.model(lags);
    model = reduced;
    return reduced;
  }

  public boolean has(Knob knob) {
    return options.has(knob.name());
  }

  /** The value of a knob that is set, or that declares its default. */
  public double number(Knob.Quantity knob) {
    Double value = options.numbers().getOrDefault(knob.name(), knob.fallback());
    return number(knob, Objects.requireNonNull(value, knob.name()));
  }

  /** The knob's value, or this default. Its slider shows whichever was taken. */
  public double number(Knob.Quantity knob, double otherwise) {
    double value = options.numbers().getOrDefault(knob.name(), otherwise);
    if (Double.isFinite(value)) {
      knobs.put(knob.name(), value);
    }
    return value;
  }

  public String choice(Knob.Choice knob) {
    return options.choices().getOrDefault(knob.name(), knob.whenMissing());
  }

  /** Names a number for the equations that follow. */
  public void let(String symbol, double value) {
    symbols.put(symbol, value);
  }

  /** A symbol's value, or the fallback where nothing has given it. */
  public double symbol(String name, double fallback) {
    return symbols.getOrDefault(name, fallback);
  }

  /** Computes an equation, shows it in the working and names its result. */
  public double work(Equation equation) {
    Equation.Worked worked = equation.workedWith(symbols);
    working.add(worked);
    let(equation.symbol(), worked.result());
    return worked.result();
  }

  /** Reports a figure of the method's own, under a name for programs and a label for people. */
  public void detail(String name, String label, double value) {
    details.add(new Solution.Detail(name, label, value));
  }

  public void iterations(List<Solution.Iteration> steps) {
    iterations.addAll(steps);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  Solution solvedBy(Controller controller) {
    List<String> all = new ArrayList<>(warnings);
    if (model != null) {
      all.addAll(0, model.warnings());
    }
    return new Solution(controller, model, knobs, working, details, iterations, all);
  }
}
