package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/**
 * What a console prints, as plain lines: without prompts, headings and comments, and with each
 * fraction that is drawn with a bar written as (above)/(below).
 */
final class ConsolePaste {
  /** How each heading starts, and how it ends if its line goes on. */
  private static final String[] HEADINGS = {
    "Transfer function '", "...",
    "Transfer function:", ":",
    "Zero/pole/gain:", ":",
    "From input", ":",
    "Continuous-time", ".",
    "Static gain", ".",
    "Model Properties", "ties",
    "<TransferFunction>", "]",
    "Inputs (1)", "']",
    "Outputs (1)", "']",
    "Name:", "\n",
    "y1:", ":",
    "octave:", ">",
    "In [", ":",
    "Out[", ":",
    "-->", ">",
    ">>>", ">>>",
    ">>", ">>"
  };

  private static final String BAR_SIGNS = "─━═―‾_";

  private final List<String> lines = new ArrayList<>();
  private boolean flattened;

  ConsolePaste(String pasted) {
    StringTokenizer all = new StringTokenizer(pasted, "\n");
    while (all.hasMoreTokens()) {
      String line = withoutHeadings(withoutComment(all.nextToken()));
      if (!line.trim().isEmpty()) {
        lines.add(line);
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      i = joinFraction(i);
    }
  }

  String text() {
    return String.join("\n", lines);
  }

  /** Whether a fraction had lost its line breaks. */
  boolean isFlattened() {
    return flattened;
  }

  /** The per cent sign of 5% or %/K starts no comment. */
  private static String withoutComment(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '#'
          || (line.charAt(i) == '%'
              && !Character.isDigit(at(line, i - 1))
              && at(line, i + 1) != '/')) {
        return line.substring(0, i);
      }
    }
    return line;
  }

  /** Headings become spaces, so that the rest keeps its columns. */
  private static String withoutHeadings(String line) {
    for (String mark : List.of("Sample time", "Sampling time", "Discrete-time")) {
      if (line.contains(mark)) {
        throw ExpressionParser.inZ(Refusal.quote(mark));
      }
    }
    for (String mark : List.of("y2:", " 2:", "nput 2", "input 'u2'", "puts (2)", "puts (3)")) {
      if (line.contains(mark)) {
        throw ExpressionParser.manySignals();
      }
    }
    String rest = line;
    for (int i = 0; i < HEADINGS.length; i += 2) {
      int start = rest.indexOf(HEADINGS[i]);
      if (start >= 0) {
        int found = rest.indexOf(HEADINGS[i + 1], start);
        int end = found < 0 ? rest.length() : found + HEADINGS[i + 1].length();
        rest = rest.substring(0, start) + " ".repeat(end - start) + rest.substring(end);
      }
    }
    return rest;
  }

  /** Rewrites the fraction whose bar is on this line, if any, and returns its new place. */
  private int joinFraction(int index) {
    String line = lines.get(index);
    for (int start = 0; start < line.length(); start++) {
      int end = start;
      while (at(line, end) == '-' || BAR_SIGNS.indexOf(at(line, end)) >= 0) {
        end++;
      }
      String before = line.substring(0, start).trim();
      String after = line.substring(end).trim();
      // A dash or two are a bar beside something as short, or alone unless between two fractions.
      int width = Math.max(line(index - 1).trim().length(), line(index + 1).trim().length());
      boolean between = isPart(index - 1) && isPart(index + 1);
      if (end - start > 2
          || (end > start && between && after.isEmpty() && width <= end - start)
          || (end > start
              && between
              && (before + after).isEmpty()
              && !(line(index - 1) + line(index + 1)).contains("/"))) {
        if (after.contains("---") || after.contains("──")) {
          throw unreadable();
        }
        if (between || (before + after).isEmpty()) {
          return joinLines(index, before, after);
        }
        lines.set(index, joinFlattened(before, line.charAt(start), after));
        break;
      }
      start = end;
    }
    return index;
  }

  private int joinLines(int bar, String before, String after) {
    int first = bar - (isPart(bar - 2) && !line(bar - 2).contains("=") ? 2 : 1);
    int last = bar + (isPart(bar + 2) && !line(bar + 2).contains("=") ? 2 : 1);
    String above = first == bar - 1 ? line(first) : raised(line(first), line(bar - 1));
    String below = last == bar + 1 ? line(last) : raised(line(bar + 1), line(last));
    // Beside a factor on the bar's line, a wide gap means that some of this belongs to that factor.
    boolean apart = !(before + after).isEmpty() && above.trim().contains("   ");
    if (!isPart(bar - 1) || !isPart(bar + 1) || apart) {
      throw unreadable();
    }
    for (int i = first; i < last; i++) {
      lines.remove(first);
    }
    lines.set(first, fraction(before, above, below) + after + ";");
    return first;
  }

  /** Only consoles that draw with dashes can be trusted to keep their powers on the line. */
  private String joinFlattened(String before, char bar, String after) {
    int delay = before.endsWith("*") ? before.lastIndexOf("exp(") : before.length();
    if (bar != '-' || delay <= 0 || after.isEmpty()) {
      throw unreadable();
    }
    flattened = true;
    return fraction(before.substring(delay), before.substring(0, delay), after);
  }

  private static String fraction(String factor, String above, String below) {
    int name = above.lastIndexOf('=') + 1;
    return above.substring(0, name) + factor + "((" + above.substring(name) + ")/(" + below + "))";
  }

  /** Scilab and SymPy print a power a line up, over the gap after its base. */
  private static String raised(String powers, String line) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i <= Math.max(powers.length(), line.length()); i++) {
      boolean up = at(powers, i) != ' ';
      boolean wasUp = at(powers, i - 1) != ' ';
      if (up && (at(line, i) != ' ' || (!wasUp && "spe)".indexOf(at(line, i - 1)) < 0))) {
        throw unreadable();
      }
      joined.append(up == wasUp ? "" : up ? "^(" : ")").append(at(up ? powers : line, i));
    }
    return joined.toString();
  }

  private boolean isPart(int index) {
    String line = line(index).trim();
    return !line.isEmpty() && !line.endsWith("=") && !line.endsWith(";");
  }

  private String line(int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : "";
  }

  private static char at(String line, int index) {
    return index >= 0 && index < line.length() ? line.charAt(index) : ' ';
  }

  static Refusal unreadable() {
    return refusal(
        "It is not clear what stands above and below the bar of this fraction. Paste one fraction with its line breaks and spaces, or write it like (s+2)/(s^2+3s).");
  }
}
