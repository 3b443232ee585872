package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import loopwright.design.document.Units;
import loopwright.design.editing.PlantKind;
import loopwright.design.editing.PlantNumber;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.numerics.Polynomial;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.NumberField;
import loopwright.web.ui.TypedNumber;
import loopwright.web.ui.View;

/** The fields of a model that leads to the measurement: a plant, or a disturbance's way. */
public final class PlantFields {
  private final App app;
  private final String id;
  private final String input;
  private final Supplier<Units.Signal> inputSignal;
  private final Supplier<Plant> getter;
  private final Consumer<Plant> setter;

  /**
   * @param id what the ids of its controls start with
   * @param input what drives the model, in words
   */
  public PlantFields(
      App app,
      String id,
      String input,
      Supplier<Units.Signal> inputSignal,
      Supplier<Plant> getter,
      Consumer<Plant> setter) {
    this.app = app;
    this.id = id;
    this.input = input;
    this.inputSignal = inputSignal;
    this.getter = getter;
    this.setter = setter;
  }

  public View kinds(String label) {
    return Inputs.choice(
        id + ".type",
        label,
        List.of(PlantKind.values()),
        kind -> kind.label,
        this::kind,
        kind -> setter.accept(kind.from(plant())));
  }

  /** Those that the model's kind has. */
  public View numbers() {

    return View.group(
        El.of("div.stack"),
        Inputs.formula(
                id + ".text",
                "G(s) =",
                () -> ((Plant.Expression) plant()).text(),
                text -> setter.accept(Plant.Expression.parse(text)))
            .when(() -> kind() == PlantKind.EXPRESSION),
        coefficients(
            id + ".num",
            "Numerator",
            Plant.Rational::num,
            (old, num) -> new Plant.Rational(num, old.den(), old.delay())),
        coefficients(
            id + ".den",
            "Denominator",
            Plant.Rational::den,
            (old, den) -> new Plant.Rational(old.num(), den, old.delay())),
        number(
            PlantNumber.GAIN,
            field ->
                field
                    .unit(this::gainUnit)
                    .tip(
                        "How far the measurement moves in the end for one unit of "
                            + input
                            + "; for an integrator, how fast. Negative if more of it lowers the measurement.")),
        number(
            PlantNumber.LAG,
            field ->
                timed(field)
                    .tip(
                        "The time constant: how long 63 % of the response takes, once it has begun.")),
        number(
            PlantNumber.LAG2,
            field ->
                timed(field)
                    .tip("A second time constant, which rounds the start of the response.")),
        number(
            PlantNumber.DELAY,
            field ->
                timed(field)
                    .reachesZero()
                    .tip("How long nothing happens after " + input + " changes.")),
        PlantReading.of(id, getter)
            .when(() -> kind() == PlantKind.EXPRESSION || kind() == PlantKind.RATIONAL));
  }

  private View number(PlantNumber number, UnaryOperator<NumberField> dress) {
    return dress
        .apply(
            app.number(
                id + "." + number.id(),
                number.label,
                () -> number.in(plant()),
                value -> setter.accept(number.with(plant(), value))))
        .when(() -> number.isIn(plant()));
  }

  private NumberField timed(NumberField field) {
    return field
        .unit(app::timeUnit)
        .typical(() -> Math.max(PlantNumber.LAG.in(plant()), plant().delay()) / 10);
  }

  private String gainUnit() {
    String ratio = ratio(app.design().units().measurement(), inputSignal.get());
    return kind() == PlantKind.IPDT ? ratio + "/" + app.timeUnit() : ratio;
  }

  /** The unit of a gain; empty unless both signals have one. */
  public static String ratio(Units.Signal output, Units.Signal input) {
    String below = input.unit().contains("/") ? "\u200b(" + input.unit() + ")" : input.unit();
    return output.unit().isEmpty() || below.isEmpty() ? "" : output.unit() + "/" + below;
  }

  private View coefficients(
      String control,
      String label,
      Function<Plant.Rational, Polynomial> part,
      BiFunction<Plant.Rational, Polynomial, Plant> with) {
    return Inputs.text(
            control,
            label,
            () -> spell(part.apply((Plant.Rational) plant())),
            text -> setter.accept(with.apply((Plant.Rational) plant(), parseCoefficients(text))))
        .when(() -> kind() == PlantKind.RATIONAL);
  }

  private static String spell(Polynomial polynomial) {
    List<String> numbers = new ArrayList<>();
    for (double coefficient : polynomial.toDescending()) {
      numbers.add(Digits.of(coefficient, 12));
    }
    return String.join("  ", numbers);
  }

  /**
   * Takes "2 3 1", "[2, 3, 1]", "2,3,1" and "0,5 1". A lone "2,5" could be either, so is refused.
   */
  static Polynomial parseCoefficients(String text) {
    String bare = text.replace('[', ' ').replace(']', ' ').trim().replace(", ", " ");
    StringTokenizer words = new StringTokenizer(bare, " \t;");
    if (words.countTokens() == 1 && bare.contains(",")) {
      if (bare.indexOf(',') == bare.lastIndexOf(',')
          && !bare.contains(".")
          && !bare.startsWith("0,")) {
        throw new Refusal(
            "plant",
            Refusal.quote(bare)
                + " can be read in two ways. Write "
                + bare.replace(',', '.')
                + " for one coefficient, or "
                + bare.replace(',', ' ')
                + " for two.");
      }
      boolean decimal = bare.indexOf(',') == bare.lastIndexOf(',') && !bare.contains(".");
      words = new StringTokenizer(bare, decimal ? " " : ",");
    }
    double[] coefficients = new double[words.countTokens()];
    if (coefficients.length == 0) {
      throw new Refusal(
          "plant",
          "The list is empty. Give the coefficients, highest power of s first, such as 120 1.");
    }
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = TypedNumber.parse(words.nextToken());
    }
    return Polynomial.descending(coefficients);
  }

  private Plant plant() {
    return getter.get();
  }

  private PlantKind kind() {
    return PlantKind.of(plant());
  }
}
