package loopwright.design.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import loopwright.design.operations.Operation.Parameter;
import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.ModelKind;
import loopwright.identification.signals.Recording;
import loopwright.identification.signals.SignalOptions;
import loopwright.identification.signals.TimeOptions;
import loopwright.identification.table.DateOrder;
import loopwright.model.Refusal;
import loopwright.model.Require;
import loopwright.model.TimeUnit;
import loopwright.numerics.Numeral;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** The query of {@code identify}, checked before the log is read. */
public final class IdentifyQuery {
  static final List<Parameter> PARAMETERS =
      List.of(
          new Parameter(
              "model",
              "fopdt, sopdt, ipdt, ipdt-lag or oscillating. Default: fit all and recommend one."),
          new Parameter(
              "time", "The time column: its name, its number from 1, or none. Default: detected."),
          new Parameter("input", "The column that the controller sends. Default: detected."),
          new Parameter("output", "The column that is measured. Default: detected."),
          new Parameter("timeUnit", "ms, s, min or h. Default: from the header, else s."),
          new Parameter("sampleTime", "Seconds from row to row, for a log without times."),
          new Parameter(
              "dateOrder", "dmy, mdy or ymd, for dates that could be read in more than one way."),
          new Parameter(
              "inputBefore", "The input's level before the first row. Default: the first row's."),
          new Parameter(
              "stepTime",
              "For an input that was not logged: its step's time, in seconds from the first row."),
          new Parameter("stepSize", "For an input that was not logged: its step's size."),
          new Parameter("from", "Fit only the rows from this time, in seconds from the first row."),
          new Parameter("to", "Fit only the rows up to this time, in seconds from the first row."),
          new Parameter(
              "start", "rest (default), or free if the plant was still moving at the first row."),
          new Parameter("glitches", "keep (default) or ignore."),
          new Parameter("sheet", "The name of a workbook's sheet. Default: the largest."));

  private final Map<String, String> query;
  private final TimeOptions time;
  private final SignalOptions signals;
  private final @Nullable ModelKind kind;
  private final double from;
  private final double to;
  private final boolean freeStart;
  private final boolean ignoreGlitches;

  public IdentifyQuery(Map<String, String> query) {
    this.query = query;
    for (String name : query.keySet()) {
      choose(name, "There is no parameter ", name, PARAMETERS, Parameter::name);
    }
    String unit = text("timeUnit");
    Double sampleTime = number("sampleTime");
    time =
        new TimeOptions(
            text("time"),
            unit == null ? null : TimeUnit.bySymbol("timeUnit", unit),
            sampleTime == null
                ? null
                : Require.within("sampleTime", "sample time, in seconds,", sampleTime, 1e-9, 1e9),
            choice("dateOrder", List.of(DateOrder.values()), DateOrder::id));
    signals = new SignalOptions(text("input"), text("output"), number("inputBefore"), step());
    kind = choice("model", List.of(ModelKind.values()), ModelKind::id);
    Double first = number("from");
    Double last = number("to");
    from = first == null ? 0 : first;
    to = last == null ? Double.POSITIVE_INFINITY : last;
    if (!(to > from)) {
      throw new Refusal(
          "to",
          "The part to fit ends at "
              + Refusal.quote(to)
              + " s, but it starts at "
              + Refusal.quote(from)
              + " s. Give a later end.");
    }
    freeStart = "free".equals(choice("start", List.of("rest", "free"), id -> id));
    ignoreGlitches = "ignore".equals(choice("glitches", List.of("keep", "ignore"), id -> id));
  }

  public @Nullable String sheet() {
    return text("sheet");
  }

  public TimeOptions time() {
    return time;
  }

  public SignalOptions signals() {
    return signals;
  }

  public Fit fit(Recording recording, Progress progress) {
    return Fit.of(recording.samples(from, to, freeStart), kind, ignoreGlitches, progress);
  }

  private SignalOptions.@Nullable Step step() {
    Double at = number("stepTime");
    Double size = number("stepSize");
    if (at == null && size == null) {
      return null;
    }
    if (at == null || size == null) {
      throw new Refusal(
          at == null ? "stepTime" : "stepSize",
          "A stated step needs both its time and its size. Give the "
              + (at == null
                  ? "time too, in seconds from the first row."
                  : "size too, in the input's unit."));
    }
    if (text("input") != null) {
      throw new Refusal(
          "input", "Both an input column and a step are given. Give only one of them.");
    }
    return new SignalOptions.Step(
        at, Require.notZero("stepSize", "step's size", size, "Give the change of the input."));
  }

  private @Nullable String text(String name) {
    String text = query.get(name);
    return text == null || text.trim().isEmpty() ? null : text;
  }

  private @Nullable Double number(String name) {
    String text = text(name);
    if (text == null) {
      return null;
    }
    Numeral numeral = Numeral.of(text.trim());
    if (numeral == null) {
      throw new Refusal(
          name,
          "The value of "
              + name
              + " is "
              + Refusal.quote(text)
              + ", which is not a number. Give one such as 0.5.");
    }
    return Require.finite(name, "value of " + name, numeral.value());
  }

  private <T> @Nullable T choice(String name, List<T> choices, Function<T, String> id) {
    String text = text(name);
    return text == null
        ? null
        : choose(name, "The parameter " + name + " cannot be ", text, choices, id);
  }

  private static <T> T choose(
      String field, String complaint, String text, List<T> choices, Function<T, String> id) {
    List<String> ids = new ArrayList<>();
    for (T choice : choices) {
      if (id.apply(choice).equals(text)) {
        return choice;
      }
      ids.add(id.apply(choice));
    }
    throw new Refusal(
        field, complaint + Refusal.quote(text) + ". Use one of: " + String.join(", ", ids) + ".");
  }
}
