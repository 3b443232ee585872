package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.Samples;
import loopwright.identification.signals.ColumnNames.Role;
import loopwright.identification.signals.ComputedSignals.Derivation;
import loopwright.identification.signals.SignalChoice.Pair;
import org.jspecify.annotations.Nullable;

/** Weighs two signals as cause and effect: by their names, their behaviour and a rough fit. */
final class PairEvidence {
  /** The evidence against a signal that looks computed from another. */
  private static final double COMPUTED = 2;

  /** So many signals are looked at closely, and so many of them are fitted, in each role. */
  private static final int MOST_EXAMINED = 24;

  private static final int MOST_FITTED = 6;

  final RowSample sample;
  final ComputedSignals computed;
  final SharedNoise noise;
  final SetPoints setPoints;
  private final TimeAxis axis;
  private final SignalOptions options;
  private final Map<List<CandidateSignal>, Pair> weighed = new HashMap<>();

  PairEvidence(TimeAxis axis, SignalOptions options) {
    this.axis = axis;
    this.options = options;
    sample = new RowSample(axis.seconds().length);
    computed = new ComputedSignals(sample);
    noise = new SharedNoise(sample);
    setPoints = new SetPoints(sample, computed, noise);
  }

  /** The likeliest first. */
  List<CandidateSignal> likelyInputs(List<CandidateSignal> signals) {
    List<CandidateSignal> likely =
        CandidateSignal.best(signals, CandidateSignal::asInput, MOST_EXAMINED);
    likely.removeIf(
        signal ->
            signal.role == Role.SET_POINT
                || (signal.asInput() < 0 && (signal.role != Role.MEASURED || !isInLoop(signal)))
                || (!signal.moves && setPoints.isSetPoint(signal)));
    return CandidateSignal.best(likely, this::asStepped, MOST_FITTED);
  }

  List<CandidateSignal> likelyOutputs(List<CandidateSignal> signals) {
    List<CandidateSignal> likely = new ArrayList<>(signals);
    likely.removeIf(signal -> !signal.moves);
    likely = CandidateSignal.best(likely, CandidateSignal::asOutput, MOST_EXAMINED);
    likely.removeIf(setPoints::isSetPoint);
    return CandidateSignal.best(likely, this::asOutput, MOST_FITTED);
  }

  /** As an input. One that rests gets here only with a step before the first row. */
  double asStepped(CandidateSignal signal) {
    return asInput(signal) + (signal.moves ? 0 : 2.5);
  }

  /**
   * A set point is never the input, and neither is a rate. Only an outer loop sends a set point.
   */
  boolean maySend(CandidateSignal cause, CandidateSignal effect) {
    // An error or a P term jumps with the set point, but so does the output that it is a part of.
    CandidateSignal setpoint =
        computed.of(cause) == Derivation.ERROR && cause.role != Role.SENT
            ? setPoints.setPointOf(effect, cause)
            : null;
    for (CandidateSignal signal : cause.peers) {
      if (setpoint != null
          && !signal.isSet
          && !signal.equals(effect)
          && computed.of(signal) != Derivation.ERROR
          && computed.of(signal) != Derivation.RATE
          && !sample.isCentred(signal)
          && SharedNoise.jumpsWith(signal, setpoint)) {
        return false;
      }
      // What a set point leads is a measurement.
      if (signal.moves
          && !signal.equals(effect)
          && !cause.isSet
          && setPoints.leads(signal, cause)
          && !setPoints.leads(signal, effect)) {
        return false;
      }
    }
    return computed.of(cause) != Derivation.RATE
        && !computed.isRate(effect, cause)
        && (!setPoints.isSetPoint(cause) || (cause.role == Role.SENT && cause.sharesTag(effect)));
  }

  /**
   * Whether a controller runs between it and another signal, which then counts for more than names.
   */
  boolean isInLoop(CandidateSignal signal) {
    for (CandidateSignal other : signal.peers) {
      if (feedbackSign(signal, other) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Two sensors can share their noise too, so they need a set point to count as a loop. */
  int feedbackSign(CandidateSignal one, CandidateSignal other) {
    int sign = noise.feedbackSign(one, other);
    boolean areSensors =
        sign != 0
            && one.role == Role.MEASURED
            && other.role == Role.MEASURED
            && setPoints.setPointOf(one, other) == null
            && setPoints.setPointOf(other, one) == null;
    return areSensors ? 0 : sign;
  }

  double asInput(CandidateSignal signal) {
    return evidence(signal, signal.asInput());
  }

  double asOutput(CandidateSignal signal) {
    return evidence(signal, signal.asOutput());
  }

  /** A fit counts for up to 4; among fits as close as 99 %, the earlier column wins. */
  Pair weigh(@Nullable CandidateSignal cause, CandidateSignal effect) {
    return weighed.computeIfAbsent(
        cause == null ? List.of(effect) : List.of(cause, effect), any -> weighAnew(cause, effect));
  }

  private double evidence(CandidateSignal signal, double own) {
    boolean isSide = signal.role == Role.SIDE_VALUE || signal.role == Role.AMBIENT;
    return (!isSide && isInLoop(signal) ? 1 + own / 5 : own)
        - (computed.of(signal) == Derivation.NONE
            ? 0
            : computed.of(signal) == Derivation.ERROR
                    && signal.role != Role.SENT
                    && signal.role != Role.MEASURED
                ? 2 * COMPUTED
                : COMPUTED);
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
        cause == null ? 0 : asStepped(cause) + bond(cause, effect) - 0.002 * cause.column.number();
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
        (cause.sharesTag(effect) ? 1 : 0)
            - (setPoints.leads(cause, effect) ? 1.5 : 0)
            + (cause.isSet ? 0 : 1.5 * SharedNoise.jumpsFirst(cause, effect));
    return bond
        + (feedbackSign(cause, effect) != 0 ? 3 : 0)
        - (sample.isCopy(cause, effect) ? COMPUTED : 0);
  }

  /** In a closed loop the measurement stays near the set point, and the output jumps with that. */
  private double followsSetPoint(@Nullable CandidateSignal cause, CandidateSignal effect) {
    CandidateSignal setpoint = setPoints.setPointOf(effect, cause);
    return setpoint == null
        ? 0
        : (cause != null && feedbackSign(cause, effect) != 0 ? 5 : 3)
                * Math.sqrt(sample.nearness(setpoint, effect))
            + (cause != null && !cause.isSet && SharedNoise.jumpsWith(cause, setpoint) ? 1.5 : 0);
  }
}
