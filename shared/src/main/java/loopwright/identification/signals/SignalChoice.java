package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.ColumnNames.Role;
import loopwright.identification.table.Column;
import loopwright.identification.table.Table;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the input and the output. Names and behaviour give the likely columns; a rough fit of
 * each pair then shows which is the cause and which the effect.
 */
final class SignalChoice {
  private static final int MOST_INPUTS = 4;
  private static final int MOST_OUTPUTS = 6;
  static final String STATE_THE_STEP =
      " Choose the input column, or state the step's time and size.";

  /** The input is null where the user has stated a step. */
  record Pair(
      @Nullable CandidateSignal input, CandidateSignal output, double share, double merit) {}

  private final Table table;
  private final TimeAxis axis;
  private final SignalOptions options;
  private final List<CandidateSignal> signals = new ArrayList<>();

  SignalChoice(Table table, TimeAxis axis, SignalOptions options) {
    this.table = table;
    this.axis = axis;
    this.options = options;
    for (Column column : table.columns()) {
      if (!column.isEmpty() && !axis.keepsTime(column)) {
        signals.add(new CandidateSignal(column, axis));
      }
    }
  }

  Pair choose(List<String> notes) {
    CandidateSignal input = given("input", options.input());
    CandidateSignal output = given("output", options.output());
    if (input != null && output != null && input.column.equals(output.column)) {
      throw new Refusal(
          "output",
          "The input and the output are both "
              + ColumnNames.quoted(input.column)
              + ". Choose two columns.");
    }
    if (input != null && !isStepped(input)) {
      throw neverMoves(input);
    }
    List<CandidateSignal> outputs = output != null ? List.of(output) : likelyOutputs(input);
    List<@Nullable CandidateSignal> inputs = new ArrayList<>();
    if (input != null || options.step() != null) {
      inputs.add(input);
    } else {
      inputs.addAll(likelyInputs(output));
    }
    List<Pair> pairs = new ArrayList<>();
    for (CandidateSignal cause : inputs) {
      for (CandidateSignal effect : outputs) {
        if (cause == null || !cause.column.equals(effect.column)) {
          pairs.add(
              inputs.size() * outputs.size() == 1
                  ? new Pair(cause, effect, 1, 0)
                  : weigh(cause, effect));
        }
      }
    }
    if (pairs.isEmpty()) {
      throw output == null && outputs.get(0).isSet ? noOutput() : notLogged();
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.merit()));
    Pair best = pairs.get(0);
    if (output == null && best.output().copies(best.input())) {
      throw noOutput();
    }
    ChoiceDoubts.note(pairs, signals, input != null, notes);
    return best;
  }

  private @Nullable CandidateSignal given(String field, @Nullable String name) {
    if (name == null) {
      return null;
    }
    Column column = ColumnNames.find(table, field, name);
    if (column.holdsStamps() || column.equals(axis.column())) {
      throw new Refusal(
          field,
          "The "
              + field
              + " "
              + ColumnNames.quoted(column)
              + " holds the time. Choose a column with a signal.");
    }
    return new CandidateSignal(column, axis);
  }

  private boolean isStepped(CandidateSignal signal) {
    Double before = options.inputBefore();
    return signal.moves || (before != null && before != signal.first);
  }

  private List<CandidateSignal> likelyOutputs(@Nullable CandidateSignal input) {
    List<CandidateSignal> likely = new ArrayList<>();
    for (CandidateSignal signal : signals) {
      if (signal.moves
          && signal.role != Role.SET_POINT
          && (input == null || !input.column.equals(signal.column))) {
        likely.add(signal);
      }
    }
    if (likely.isEmpty()) {
      throw noOutput();
    }
    return best(likely, CandidateSignal::asOutput, MOST_OUTPUTS);
  }

  /** One measurement can look like the cause of another, so a resting input is not passed over. */
  private List<CandidateSignal> likelyInputs(@Nullable CandidateSignal output) {
    List<CandidateSignal> likely = new ArrayList<>();
    CandidateSignal resting = null;
    for (CandidateSignal signal : signals) {
      if (signal.role == Role.SET_POINT
          || (output != null && output.column.equals(signal.column))
          || signal.asInput() < 0) {
        continue;
      }
      if (isStepped(signal)) {
        likely.add(signal);
      } else if (resting == null
          || (signal.first != 0 && resting.first == 0)
          || signal.asInput() > resting.asInput()) {
        resting = signal;
      }
    }
    ToDoubleFunction<CandidateSignal> evidence =
        signal -> signal.asInput() + (signal.moves ? 0 : 2.5);
    likely = best(likely, evidence, MOST_INPUTS);
    if (resting != null
        && (likely.isEmpty()
            || evidence.applyAsDouble(likely.get(0)) < (resting.role == Role.SENT ? 2 : 0.5))
        && !(resting.role == Role.UNKNOWN && resting.column.isNamed())) {
      throw neverMoves(resting);
    }
    return likely;
  }

  private static List<CandidateSignal> best(
      List<CandidateSignal> signals, ToDoubleFunction<CandidateSignal> evidence, int most) {
    signals.sort(Comparator.comparingDouble(signal -> -evidence.applyAsDouble(signal)));
    return signals.subList(0, Math.min(most, signals.size()));
  }

  /** A fit counts for up to 4; among fits as close as 99 %, the earlier column wins. */
  private Pair weigh(@Nullable CandidateSignal cause, CandidateSignal effect) {
    Samples samples = Recording.rough(axis, cause, effect, options);
    double share = samples == null ? 0 : Fit.explainedShare(samples);
    double fitted = 2 * share + Math.min(2, -Math.log(Math.max(1e-9, 1 - share)) / Math.log(10));
    double sent =
        cause == null
            ? 0
            : cause.asInput() + (cause.moves ? 0 : 2.5) - 0.002 * cause.column.number();
    return new Pair(
        cause,
        effect,
        share,
        fitted
            + sent
            + effect.asOutput()
            + followsSetPoint(effect)
            - 0.002 * effect.column.number());
  }

  /** In a closed loop the measurement is the signal that stays near the set point. */
  private double followsSetPoint(CandidateSignal effect) {
    for (CandidateSignal signal : signals) {
      if (signal.role == Role.SET_POINT) {
        double[] wanted = signal.column.values();
        double[] values = effect.column.values();
        double near = 0.1 * Series.range(values);
        int count = 0;
        for (int i = 0; i < values.length; i++) {
          count += Math.abs(values[i] - wanted[i]) < near ? 1 : 0;
        }
        return 2.0 * count / values.length;
      }
    }
    return 0;
  }

  private static Refusal neverMoves(CandidateSignal input) {
    return new Refusal(
        "inputBefore",
        "The input "
            + ColumnNames.quoted(input.column)
            + " never moves: it stays at "
            + Refusal.quote(input.first)
            + ". If the step came just before the first row, give the input's level before it. Otherwise choose another input column, or state the step's time and size.");
  }

  private Refusal noOutput() {
    return new Refusal(
        "output",
        "No measured output that answers an input was found among "
            + ColumnNames.list(table.columns())
            + ". Log the measurement along with the input, or choose its column.");
  }

  private Refusal notLogged() {
    String setPoint = "";
    for (CandidateSignal signal : signals) {
      setPoint =
          signal.role == Role.SET_POINT
              ? " "
                  + ColumnNames.quoted(signal.column)
                  + " is a set point, which shows the closed loop and not the plant."
              : setPoint;
    }
    return new Refusal(
        "input",
        "The input, the signal that the controller sends, was not found among "
            + ColumnNames.list(table.columns())
            + "."
            + setPoint
            + STATE_THE_STEP);
  }
}
