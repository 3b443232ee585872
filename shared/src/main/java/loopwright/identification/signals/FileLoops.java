package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import loopwright.identification.signals.ColumnNames.Role;
import loopwright.identification.signals.SignalChoice.Pair;

/** Sorts the signals of a file with several loops into pairs. */
final class FileLoops {
  private static final int MOST_PAIRS = 40;

  private final List<CandidateSignal> signals;
  private final PairEvidence evidence;

  FileLoops(List<CandidateSignal> signals, PairEvidence evidence) {
    this.signals = signals;
    this.evidence = evidence;
  }

  /** Of a file's loops, the first in which the measurement clearly answers; else the best pair. */
  Pair firstLoop(List<Pair> pairs) {
    Pair first = pairs.get(0);
    for (Pair loop : pairs.get(0).input() == null ? List.<Pair>of() : loops(pairs.get(0), pairs)) {
      first =
          loop.output().column.number() < first.output().column.number()
                  && loop.share() > 0.9
                  && (loop.merit() > pairs.get(0).merit() - 2
                      || Objects.requireNonNull(loop.input()).sharesTag(loop.output()))
              ? loop
              : first;
    }
    return first;
  }

  List<Pair> otherLoops(Pair chosen) {
    List<CandidateSignal> moving = new ArrayList<>(signals);
    moving.removeIf(signal -> !signal.moves || signal.role == Role.SET_POINT);
    if (moving.size() < 4 || chosen.input() == null) {
      return List.of();
    }
    List<CandidateSignal> inputs = evidence.likelyInputs(moving);
    List<CandidateSignal> outputs = evidence.likelyOutputs(moving);
    List<Pair> pairs = new ArrayList<>();
    for (CandidateSignal cause : moving) {
      for (CandidateSignal effect : moving) {
        boolean isLikely =
            (inputs.contains(cause) && outputs.contains(effect))
                || (cause.role == Role.SENT
                    && cause.sharesTag(effect)
                    && pairs.size() < MOST_PAIRS);
        if (isLikely
            && !cause.equals(effect)
            && !isOfAny(new Pair(cause, effect, 0, 0), List.of(chosen))
            && isLoop(cause, effect)) {
          pairs.add(evidence.weigh(cause, effect));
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
      if ((pair.share() > 0.7 || cause.sharesTag(pair.output()))
          && !isOfAny(pair, loops)
          && isLoop(cause, pair.output())
          && !evidence.sample.isCopy(cause, Objects.requireNonNull(chosen.input()))) {
        loops.add(pair);
      }
    }
    return loops.subList(1, loops.size());
  }

  private boolean isLoop(CandidateSignal cause, CandidateSignal effect) {
    return evidence.asInput(cause) >= 0
        && evidence.asOutput(effect) >= 0
        && evidence.maySend(cause, effect)
        && !evidence.sample.isCopy(cause, effect)
        && (evidence.asInput(cause) >= 2 || evidence.feedbackSign(cause, effect) != 0);
  }

  static boolean isOfAny(Pair pair, List<Pair> loops) {
    for (Pair loop : loops) {
      for (CandidateSignal signal : Arrays.asList(pair.input(), pair.output())) {
        if (signal != null && (signal.equals(loop.input()) || signal.equals(loop.output()))) {
          return true;
        }
      }
    }
    return false;
  }
}
