package loopwright.bundle;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JavaScript as TeaVM writes it: with every semicolon, and with no comment or template string. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'"
              + "|\\d[\\w.]*+|[\\w$]++|\\+\\+|--|=>|\\.\\.\\.|[-+*/%&|^~!<>=?:;,.(){}\\[\\]]");
  private static final Pattern REGULAR_EXPRESSION =
      Pattern.compile(
          "/(?![/*])(?:[^/\\\\\\[\\n]++|\\\\.|\\[(?:[^\\]\\\\\\n]++|\\\\.)*+])++/\\w*+");
  private static final Set<String> BEFORE_A_VALUE = Set.of("return", "typeof", "case", "else");

  private Tokens() {}

  static List<String> of(String script) {
    List<String> tokens = new ArrayList<>();
    Matcher plain = TOKEN.matcher(script);
    Matcher expression = REGULAR_EXPRESSION.matcher(script);
    String last = ";";
    int at = 0;
    while (at < script.length()) {
      if (Character.isWhitespace(script.charAt(at))) {
        at++;
        continue;
      }
      Matcher next = script.charAt(at) == '/' && !endsAValue(last) ? expression : plain;
      if (!next.region(at, script.length()).lookingAt()) {
        throw changed("it holds " + script.substring(at, Math.min(at + 40, script.length())));
      }
      last = next.group();
      tokens.add(last);
      at = next.end();
    }
    return tokens;
  }

  /** Without needless spaces, and with whole numbers written as such. */
  static String text(List<String> tokens) {
    StringBuilder text = new StringBuilder();
    char last = ';';
    for (String token : tokens) {
      char first = token.charAt(0);
      if ((isLetter(last) && isLetter(first)) || (last == first && "+-/".indexOf(first) >= 0)) {
        text.append(' ');
      }
      boolean whole = Character.isDigit(first) && token.endsWith(".0");
      text.append(token, 0, token.length() - (whole ? 2 : 0));
      last = token.charAt(token.length() - 1);
    }
    return text.toString();
  }

  /** The place of the bracket that closes the one at this place. */
  static int closing(List<String> tokens, int opening) {
    int depth = 0;
    for (int at = opening; at < tokens.size(); at++) {
      switch (tokens.get(at)) {
        case "(", "[", "{" -> depth++;
        case ")", "]", "}" -> depth--;
        default -> {}
      }
      if (depth == 0) {
        return at;
      }
    }
    throw changed("a bracket stays open");
  }

  /** The parts between the commas that no bracket encloses. */
  static List<List<String>> items(List<String> tokens) {
    List<List<String>> items = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= tokens.size(); at++) {
      if (at == tokens.size() || tokens.get(at).equals(",")) {
        items.add(tokens.subList(start, at));
        start = at + 1;
      } else {
        at = closing(tokens, at);
      }
    }
    return items;
  }

  /** Whether the token at this place is a variable or a keyword, and not a property's name. */
  static boolean isVariable(List<String> tokens, int at) {
    char first = tokens.get(at).charAt(0);
    String before = at == 0 ? ";" : tokens.get(at - 1);
    boolean isKey =
        (before.equals("{") || before.equals(","))
            && at + 1 < tokens.size()
            && tokens.get(at + 1).equals(":");
    return isLetter(first) && !Character.isDigit(first) && !before.equals(".") && !isKey;
  }

  static IllegalStateException changed(String how) {
    return new IllegalStateException("The program is not as TeaVM 0.16 writes it: " + how + ".");
  }

  private static boolean endsAValue(String token) {
    char last = token.charAt(token.length() - 1);
    return (isLetter(last) && !BEFORE_A_VALUE.contains(token))
        || ")]\"'".indexOf(last) >= 0
        || token.equals("++")
        || token.equals("--");
  }

  private static boolean isLetter(char letter) {
    return Character.isLetterOrDigit(letter) || letter == '_' || letter == '$';
  }
}
