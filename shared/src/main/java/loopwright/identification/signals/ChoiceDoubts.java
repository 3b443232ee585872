package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.identification.signals.SignalChoice.Pair;
import loopwright.identification.table.Column;
import loopwright.model.Refusal;

/** Says where another choice of columns would have been nearly as good. */
final class ChoiceDoubts {
  private ChoiceDoubts() {}

  /** The pairs come best first. Refuses where cause and effect could as well be swapped. */
  static void note(List<Pair> pairs, boolean inputGiven, List<String> notes) {
    Pair best = pairs.get(0);
    CandidateSignal input = best.input();
    List<Column> otherInputs = new ArrayList<>();
    List<Column> otherOutputs = new ArrayList<>();
    for (Pair pair : pairs.subList(1, pairs.size())) {
      CandidateSignal rival = pair.input();
      if (pair.merit() < best.merit() - (input != null && input.equals(rival) ? 1.5 : 1)) {
        break;
      } else if (input != null
          && rival != null
          && rival.equals(best.output())
          && pair.output().equals(input)) {
        if (pair.merit() > best.merit() - (best.share() < 0.5 ? 1 : 0.3)) {
          throw new Refusal(
              "input",
              "Neither their names nor their behaviour show which of "
                  + ColumnNames.list(List.of(input.column, rival.column))
                  + " is the controller's output."
                  + SignalChoice.STATE_THE_STEP);
        }
      } else if (pair.output().equals(best.output()) && rival != null) {
        otherInputs.add(rival.column);
      } else if (Objects.equals(rival, input)) {
        otherOutputs.add(pair.output().column);
      }
    }
    if (input != null && !inputGiven && input.moves && input.asInput() < 2) {
      notes.add(
          "The controller's output is taken to be "
              + ColumnNames.quoted(input.column)
              + ", since "
              + ColumnNames.quoted(best.output().column)
              + " follows it. Check that it is the right column.");
    }
    if (input != null) {
      noteRivals("controller's output", input.column, otherInputs, notes);
    }
    noteRivals("measurement", best.output().column, otherOutputs, notes);
  }

  private static void noteRivals(
      String role, Column chosen, List<Column> others, List<String> notes) {
    if (!others.isEmpty()) {
      notes.add(
          "The "
              + role
              + " is taken to be "
              + ColumnNames.quoted(chosen)
              + ", but "
              + ColumnNames.list(others)
              + " would fit too. Is that the right column? If not, choose another.");
    }
  }
}
