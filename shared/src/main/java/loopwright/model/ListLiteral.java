package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;

import java.util.ArrayList;
import java.util.List;

/** Gathers a list's elements into rows, and minds what stands between them. */
final class ListLiteral {
  private static final int MOST_CELLS = 1000;

  private enum Joint {
    /** As in 0,5. */
    COMMA_IN_DIGITS,
    COMMA_AND_SPACE,
    SPACE,
    /** As in 1 -2, which is two numbers in MATLAB and one in Python. */
    SPACE_AND_SIGN
  }

  private final ExpressionText text;
  private final int start;
  private final List<Operand> cells = new ArrayList<>();
  private final List<Joint> joints = new ArrayList<>();
  private final List<Operand> elements = new ArrayList<>();
  private int columns;
  private int rowStart;

  ListLiteral(ExpressionText text, int start) {
    this.text = text;
    this.start = start;
  }

  /** Takes an element, and passes over what follows it. */
  void add(Operand element, boolean ownRow, String closing) {
    elements.add(element);
    cells.addAll(element.cells());
    if (cells.size() > MOST_CELLS) {
      throw refusal("A list has over " + MOST_CELLS + " numbers. Use a lower order.");
    }
    if (elements.size() > 1 && !(element.isConstant() && elements.get(0).isConstant())) {
      throw closing.equals(")")
          ? text.unexpected("a number with a decimal point")
          : ExpressionParser.manySignals();
    }
    if (text.skip(",")) {
      if (text.at(0) == ' ') {
        joints.add(Joint.COMMA_AND_SPACE);
      } else if (Character.isDigit(text.at(-2)) && Character.isDigit(text.at(0))) {
        joints.add(Joint.COMMA_IN_DIGITS);
      }
    } else if (text.peek() != ';' && !text.atClosing()) {
      if (!closing.equals("]") || text.atEnd() || (text.at(-1) != ' ' && !ownRow)) {
        throw text.unexpected("the closing " + closing);
      }
      joints.add(text.peek() == '+' || text.peek() == '-' ? Joint.SPACE_AND_SIGN : Joint.SPACE);
    }
    if (text.skip(";") || ownRow || text.atClosing()) {
      endRow();
    }
  }

  Operand value() {
    return elements.size() == 1 ? elements.get(0) : Operand.matrix(cells, columns);
  }

  private void endRow() {
    String list = Refusal.quote(text.since(start));
    boolean tight = joints.contains(Joint.COMMA_IN_DIGITS);
    boolean spaced = joints.contains(Joint.COMMA_AND_SPACE);
    if ((tight && joints.contains(Joint.SPACE))
        || ((tight || spaced) && joints.contains(Joint.SPACE_AND_SIGN))) {
      throw refusal(
          "The list that starts with "
              + list
              + " can be read in two ways. Use decimal points, and either commas or spaces between all its numbers.");
    }
    if (tight && spaced) {
      text.remarks.add("In " + list + " every comma is read as parting two numbers.");
    }
    if (rowStart > 0 && cells.size() - rowStart != columns) {
      throw refusal(
          "The rows of "
              + list
              + " differ in length. Even them out. A model with several inputs or outputs (MIMO) is not supported.");
    }
    columns = cells.size() - rowStart;
    rowStart = cells.size();
    joints.clear();
  }
}
