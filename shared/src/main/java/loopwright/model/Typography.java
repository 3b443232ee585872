package loopwright.model;

/** Turns printed signs, superscripts and LaTeX into what one would type. */
final class Typography {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ˢᵖ";
  private static final String SUPERSCRIPTS_PLAIN = "0123456789-+sp";
  private static final String SIGNS =
      "−–—‐‑×·⋅∙∗÷⁄∕ℯˆ（）＋－，；＝‘’“”\"\r\u2028\t\u00a0\u2009\u202f\u3000\u200b\ufeff$&~";
  private static final String SIGNS_PLAIN = "-----*****///e^()+-,;='''''\n\n          ";

  /** Pairs of what is written and what it stands for. */
  private static final String[] SPELLINGS = {
    "**",
    "^",
    ".*",
    "*",
    "./",
    "/",
    ".^",
    "^",
    ":=",
    "=",
    "{,}",
    ",",
    "π",
    " pi ",
    "√",
    " sqrt ",
    "𝑠",
    "s",
    "𝑒",
    "e",
    "import *",
    "import",
    "...\n",
    " ",
    "\\\\",
    "\n",
    "\\\n",
    " "
  };

  private static final String SPACING =
      ", ; : ! [ ] ( ) quad qquad left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle rm";

  private Typography() {}

  /** One letter for one, so that columns stay where they are. */
  static String plainSigns(String typed) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      int sign = SIGNS.indexOf(typed.charAt(i));
      result.append(sign >= 0 ? SIGNS_PLAIN.charAt(sign) : typed.charAt(i));
    }
    return result.toString();
  }

  static String plainNotation(String text) {
    StringBuilder result = new StringBuilder();
    boolean raised = false;
    for (int i = 0; i <= text.length(); i++) {
      char letter = i < text.length() ? text.charAt(i) : '\n';
      int superscript = SUPERSCRIPTS.indexOf(letter);
      if (raised != (superscript >= 0)) {
        raised = !raised;
        result.append(raised ? "^(" : ")");
      }
      while (letter == '\n' && result.length() > 0 && result.charAt(result.length() - 1) == ' ') {
        result.setLength(result.length() - 1);
      }
      result.append(raised ? SUPERSCRIPTS_PLAIN.charAt(superscript) : letter);
    }
    String plain = result.toString();
    for (int i = 0; i < SPELLINGS.length; i += 2) {
      plain = plain.replace(SPELLINGS[i], SPELLINGS[i + 1]);
    }
    return withoutCommands(plain).replace("_ ", "_");
  }

  /** A command that is not listed stays as a word: frac, sqrt, exp, pi, or a name such as tau. */
  private static String withoutCommands(String latex) {
    String text = latex;
    for (int at = text.lastIndexOf('\\'); at >= 0; at = text.lastIndexOf('\\')) {
      int end = at + 1;
      while (end < text.length() && Character.isLetter(text.charAt(end))) {
        end++;
      }
      end = Math.min(text.length(), Math.max(end, at + 2));
      String command = text.substring(at + 1, end);
      int close = text.startsWith("{", end) ? text.indexOf('}', end) : -1;
      String plain = " " + command + (text.startsWith("_", end) ? "" : " ");
      if (ExpressionText.isAmong(command, SPACING)) {
        plain = " ";
      } else if (ExpressionText.isAmong(command, "cdot times ast")) {
        plain = "*";
      } else if (close > 0 && ExpressionText.isAmong(command, "begin end label tag")) {
        plain = " ";
        end = close + 1;
      } else if (close > 0 && ExpressionText.isAmong(command, "mathrm mathit text operatorname")) {
        plain = text.substring(end + 1, close);
        end = close + 1;
      }
      text = text.substring(0, at) + plain + text.substring(end);
    }
    for (int at = text.indexOf("_{"); at >= 0; at = text.indexOf("_{")) {
      int close = Math.max(at + 2, text.indexOf('}', at));
      String index = text.substring(at + 2, close).trim();
      text = text.substring(0, at + 1) + index + text.substring(Math.min(text.length(), close + 1));
    }
    return text;
  }
}
