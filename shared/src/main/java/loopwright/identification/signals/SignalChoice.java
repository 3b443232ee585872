package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.Samples;
import loopwright.identification.signals.ColumnNames.Role;
import loopwright.identification.signals.SignalRelations.Derivation;
import loopwright.identification.table.Column;
import loopwright.identification.table.Table;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the input and the output. Names and behaviour give the likely columns; a rough fit of
 * each pair then shows which is the cause and which the effect.
 */
final class SignalChoice {
  private static final int MOST_INPUTS = 6;
  private static final int MOST_OUTPUTS = 6;
  private static final int MOST_PAIRS = 60;

  /** The evidence against a signal that looks computed from another. */
  private static final double COMPUTED = 2;

  static final String STATE_THE_STEP =
      " Choose the input column, or state the step's time and size.";

  /** The input is null where the user has stated a step. */
  record Pair(
      @Nullable CandidateSignal input, CandidateSignal output, double share, double merit) {}

  private final Table table;
  private final TimeAxis axis;
  private final SignalOptions options;
  private final List<CandidateSignal> signals = new ArrayList<>();
  private final SignalRelations relations;
  private final Map<List<CandidateSignal>, Pair> weighed = new HashMap<>();

  SignalChoice(Table table, TimeAxis axis, SignalOptions options) {
    this.table = table;
    this.axis = axis;
    this.options = options;
    for (Column column : table.columns()) {
      if (!column.isEmpty() && !axis.keepsTime(column)) {
        signals.add(new CandidateSignal(column, table, axis));
      }
    }
    signals.removeIf(signal -> signal.isClock);
    relations = new SignalRelations(signals, axis.seconds().length);
  }

  /** The loop to fit, with what belongs to it and what lies beside it. */
  record Choice(
      Pair pair,
      @Nullable CandidateSignal setpoint,
      List<CandidateSignal> disturbances,
      List<Pair> otherLoops) {}

  Choice choose(List<String> notes) {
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
        if (cause == null || (!cause.equals(effect) && (input != null || maySend(cause, effect)))) {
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
    List<Pair> all = List.copyOf(pairs);
    pairs.removeIf(pair -> isReverseOfAny(pair, all));
    pairs.sort(Comparator.comparingDouble(pair -> -pair.merit()));
    if (System.getenv("DBG") != null) {
      for (var x : signals)
        System.err.print(
            x.column.name()
                + ":"
                + x.role
                + (x.isSet ? ",set" : "")
                + ","
                + relations.derivation(x)
                + " ");
      System.err.println();
      for (Pair p : pairs.subList(0, Math.min(4, pairs.size())))
        System.err.printf(
            "   %s>%s %.3f %.2f bond %.1f sp %.1f%n",
            p.input() == null ? "" : p.input().column.name(),
            p.output().column.name(),
            p.share(),
            p.merit(),
            p.input() == null ? 0 : bond(p.input(), p.output()),
            followsSetPoint(p.input(), p.output()));
    } // DBG
    Pair best = input == null && output == null ? firstLoop(pairs) : pairs.get(0);
    if (output == null && best.output().copies(best.input())) {
      throw noOutput();
    }
    List<Pair> others = otherLoops(best);
    pairs.removeIf(
        pair -> pair.equals(best) || (pair.merit() > best.merit() + 0.3) || isOfAny(pair, others));
    pairs.add(0, best);
    ChoiceDoubts.note(pairs, input != null, notes);
    CandidateSignal setpoint =
        isNone(options.setpoint())
            ? null
            : options.setpoint() != null
                ? besides(best, "setpoint", options.setpoint())
                : relations.setPointOf(best.output(), best.input());
    return new Choice(best, setpoint, disturbances(best, setpoint, others), others);
  }

  /**
   * Whether cause and effect fit so much better the other way round that no name can outweigh it.
   */
  private static boolean isReverseOfAny(Pair pair, List<Pair> pairs) {
    for (Pair other : pairs) {
      if (other.output().equals(pair.input())
          && pair.output().equals(other.input())
          && pair.share() > 0
          && !other.output().isSet
          && 1 - pair.share() > 0.03 + 30 * (1 - other.share())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNone(@Nullable String column) {
    return "none".equalsIgnoreCase(column);
  }

  private CandidateSignal besides(Pair pair, String field, @Nullable String name) {
    CandidateSignal signal = Objects.requireNonNull(given(field, name));
    if (signal.equals(pair.input()) || signal.equals(pair.output())) {
      throw new Refusal(
          field,
          "The column "
              + ColumnNames.quoted(signal.column)
              + " is the "
              + (signal.equals(pair.output()) ? "measurement" : "controller's output")
              + " already. Choose another column, or none.");
    }
    return signal;
  }

  /** Of a file's loops, the first in which the measurement clearly answers; else the best pair. */
  private Pair firstLoop(List<Pair> pairs) {
    Pair first = pairs.get(0);
    for (Pair loop : pairs.get(0).input() == null ? List.<Pair>of() : loops(pairs.get(0), pairs)) {
      first =
          loop.output().column.number() < first.output().column.number()
                  && loop.share() > 0.9
                  && (loop.merit() > pairs.get(0).merit() - 2
                      || sharesTag(Objects.requireNonNull(loop.input()), loop.output()))
              ? loop
              : first;
    }
    return first;
  }

  private List<Pair> otherLoops(Pair chosen) {
    List<CandidateSignal> moving = new ArrayList<>(signals);
    moving.removeIf(signal -> !signal.moves || signal.role == Role.SET_POINT);
    if (moving.size() < 4 || chosen.input() == null) {
      return List.of();
    }
    List<CandidateSignal> inputs = best(new ArrayList<>(moving), this::asInput, MOST_INPUTS);
    List<CandidateSignal> outputs = best(new ArrayList<>(moving), this::asOutput, MOST_OUTPUTS);
    List<Pair> pairs = new ArrayList<>();
    for (CandidateSignal cause : moving) {
      for (CandidateSignal effect : moving) {
        boolean isLikely =
            (inputs.contains(cause) && outputs.contains(effect))
                || (cause.role == Role.SENT
                    && sharesTag(cause, effect)
                    && pairs.size() < MOST_PAIRS);
        if (isLikely
            && !cause.equals(effect)
            && !isOfAny(new Pair(cause, effect, 0, 0), List.of(chosen))
            && isLoop(cause, effect)) {
          pairs.add(weigh(cause, effect));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.merit()));
    return loops(chosen, pairs);
  }

  /** The pairs come best first. Each signal belongs to one loop. */
  private List<Pair> loops(Pair chosen, List<Pair> pairs) {
    List<Pair> loops = new ArrayList<>(List.of(chosen));
    for (Pair pair : pairs) {
      CandidateSignal cause = Objects.requireNonNull(pair.input());
      if ((pair.share() > 0.7 || sharesTag(cause, pair.output()))
          && !isOfAny(pair, loops)
          && isLoop(cause, pair.output())
          && !relations.isCopy(cause, Objects.requireNonNull(chosen.input()))) {
        loops.add(pair);
      }
    }
    return loops.subList(1, loops.size());
  }

  private boolean isLoop(CandidateSignal cause, CandidateSignal effect) {
    return asInput(cause) >= 0
        && asOutput(effect) >= 0
        && maySend(cause, effect)
        && !relations.isCopy(cause, effect)
        && (asInput(cause) >= 2 || feedbackSign(cause, effect) != 0);
  }

  private static boolean isOfAny(Pair pair, List<Pair> loops) {
    for (Pair loop : loops) {
      for (CandidateSignal signal : Arrays.asList(pair.input(), pair.output())) {
        if (signal != null && (signal.equals(loop.input()) || signal.equals(loop.output()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean sharesTag(CandidateSignal one, CandidateSignal other) {
    return !one.tag.isEmpty() && one.tag.equals(other.tag);
  }

  /** The signals that might disturb the loop, those that are set from outside first. */
  private List<CandidateSignal> disturbances(
      Pair pair, @Nullable CandidateSignal setpoint, List<Pair> others) {
    if (options.disturbance() != null) {
      return isNone(options.disturbance())
          ? List.of()
          : List.of(besides(pair, "disturbance", options.disturbance()));
    }
    List<CandidateSignal> likely = new ArrayList<>(signals);
    CandidateSignal input = pair.input();
    likely.removeIf(
        signal ->
            !signal.moves
                || signal.equals(input)
                || signal.equals(pair.output())
                || signal.equals(setpoint)
                || relations.isSetPoint(signal)
                || signal.role == Role.SIDE_VALUE);
    for (Pair other : others) {
      likely.removeIf(signal -> signal.equals(other.output()));
    }
    likely = best(likely, signal -> Math.max(0, signal.asInput()), MOST_INPUTS);
    likely.removeIf(
        signal ->
            relations.derivation(signal) != Derivation.NONE
                || relations.isCopy(signal, pair.output())
                || (input != null && (signal.copies(input) || relations.isCopy(signal, input)))
                || relations.feedbackSign(signal, pair.output()) != 0);
    return likely;
  }

  /**
   * A set point is never the input, and neither is a rate. Only an outer loop sends a set point.
   */
  private boolean maySend(CandidateSignal cause, CandidateSignal effect) {
    for (CandidateSignal signal : signals) {
      // What a set point leads is a measurement.
      if (signal.moves
          && !signal.equals(cause)
          && !signal.equals(effect)
          && !cause.isSet
          && relations.leads(signal, cause)
          && !relations.leads(signal, effect)) {
        return false;
      }
    }
    return relations.derivation(cause) != Derivation.RATE
        && (!relations.isSetPoint(cause) || (cause.role == Role.SENT && sharesTag(cause, effect)));
  }

  /**
   * Whether a controller runs between it and another signal, which then counts for more than names.
   */
  private boolean isInLoop(CandidateSignal signal) {
    for (CandidateSignal other : signals) {
      if (!other.equals(signal) && feedbackSign(signal, other) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Two sensors can share their noise too, so they need a set point to count as a loop. */
  private int feedbackSign(CandidateSignal one, CandidateSignal other) {
    int sign = relations.feedbackSign(one, other);
    boolean areSensors =
        sign != 0
            && one.role == Role.MEASURED
            && other.role == Role.MEASURED
            && relations.setPointOf(one, other) == null
            && relations.setPointOf(other, one) == null;
    return areSensors ? 0 : sign;
  }

  private double asInput(CandidateSignal signal) {
    return evidence(signal, signal.asInput());
  }

  private double asOutput(CandidateSignal signal) {
    return evidence(signal, signal.asOutput());
  }

  private double evidence(CandidateSignal signal, double own) {
    boolean isSide = signal.role == Role.SIDE_VALUE || signal.role == Role.AMBIENT;
    return (!isSide && isInLoop(signal) ? 1 + own / 5 : own)
        - (relations.derivation(signal) == Derivation.NONE ? 0 : COMPUTED);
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
    for (CandidateSignal signal : signals) {
      if (signal.column.equals(column)) {
        return signal;
      }
    }
    return new CandidateSignal(column, table, axis);
  }

  private boolean isStepped(CandidateSignal signal) {
    Double before = options.inputBefore();
    return signal.moves || (before != null && before != signal.first);
  }

  private List<CandidateSignal> likelyOutputs(@Nullable CandidateSignal input) {
    List<CandidateSignal> likely = new ArrayList<>();
    for (CandidateSignal signal : signals) {
      if (signal.moves
          && !relations.isSetPoint(signal)
          && (input == null || !input.column.equals(signal.column))) {
        likely.add(signal);
      }
    }
    if (likely.isEmpty()) {
      throw noOutput();
    }
    return best(likely, this::asOutput, MOST_OUTPUTS);
  }

  /** One measurement can look like the cause of another, so a resting input is not passed over. */
  private List<CandidateSignal> likelyInputs(@Nullable CandidateSignal output) {
    List<CandidateSignal> likely = new ArrayList<>();
    CandidateSignal resting = null;
    for (CandidateSignal signal : signals) {
      if (signal.role == Role.SET_POINT
          || (output != null && output.column.equals(signal.column))
          || (signal.asInput() < 0 && (signal.role != Role.MEASURED || !isInLoop(signal)))
          || (!signal.moves && relations.isSetPoint(signal))) {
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
        signal -> asInput(signal) + (signal.moves ? 0 : 2.5);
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
    return new ArrayList<>(signals.subList(0, Math.min(most, signals.size())));
  }

  /** A fit counts for up to 4; among fits as close as 99 %, the earlier column wins. */
  private Pair weigh(@Nullable CandidateSignal cause, CandidateSignal effect) {
    return weighed.computeIfAbsent(
        cause == null ? List.of(effect) : List.of(cause, effect), any -> weighAnew(cause, effect));
  }

  private Pair weighAnew(@Nullable CandidateSignal cause, CandidateSignal effect) {
    Samples samples = Recording.rough(axis, cause, effect, options);
    double share =
        samples == null
            ? 0
            : Fit.explainedShare(samples, cause == null ? 0 : feedbackSign(cause, effect));
    double fitted =
        2 * share
            + Math.min(
                cause != null && isInLoop(cause) ? 3.5 : 2,
                -Math.log(Math.max(1e-9, 1 - share)) / Math.log(10));
    double sent =
        cause == null
            ? 0
            : asInput(cause)
                + (cause.moves ? 0 : 2.5)
                + bond(cause, effect)
                - 0.002 * cause.column.number();
    return new Pair(
        cause,
        effect,
        share,
        fitted
            + sent
            + asOutput(effect)
            + followsSetPoint(cause, effect)
            - 0.002 * effect.column.number());
  }

  /** The evidence that two signals belong to one loop, this way round. */
  private double bond(CandidateSignal cause, CandidateSignal effect) {
    double bond =
        (sharesTag(cause, effect) ? 1 : 0)
            - (relations.leads(cause, effect) ? 1.5 : 0)
            + (cause.isSet ? 0 : 1.5 * relations.jumpsFirst(cause, effect));
    return bond
        + (feedbackSign(cause, effect) != 0 ? 3 : 0)
        - (relations.isCopy(cause, effect) ? COMPUTED : 0);
  }

  /** In a closed loop the measurement is the signal that stays near the set point. */
  private double followsSetPoint(@Nullable CandidateSignal cause, CandidateSignal effect) {
    CandidateSignal setpoint = relations.setPointOf(effect, cause);
    return setpoint == null
        ? 0
        : (cause != null && feedbackSign(cause, effect) != 0 ? 5 : 3)
            * Math.sqrt(relations.nearness(setpoint, effect));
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
          relations.isSetPoint(signal)
              ? " "
                  + ColumnNames.quoted(signal.column)
                  + (signal.role == Role.SET_POINT
                      ? " is a set point"
                      : " behaves as a set point does")
                  + ", which shows the closed loop and not the plant."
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
