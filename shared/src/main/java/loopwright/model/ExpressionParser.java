package loopwright.model;

import static loopwright.model.ExpressionText.CLOSING;
import static loopwright.model.ExpressionText.OPENING;
import static loopwright.model.ExpressionText.isAmong;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.numerics.Polynomial;

/**
 * Reads a formula as people type or paste it. Factors written side by side bind more tightly than *
 * and /, as in print: 1/(s+1)(s+2) has two poles.
 */
final class ExpressionParser {
  private static final int DEEPEST_NESTING = 40;
  private static final String WORDS =
      "s S p e E i j pi Pi PI exp sqrt frac dfrac tfrac cfrac None True False float";
  private static final String MODULES = "np numpy math sp sym sympy ct control TransferFunction";

  final Map<String, Operand> names = new HashMap<>();

  /** Names that were given a value which nothing has read since. */
  final List<String> unused = new ArrayList<>();

  /** How often a name was read. */
  int uses;

  private final ExpressionText text;
  private int depth;

  /** Directly inside a list, a space ends an element. */
  private boolean inList;

  /** The letter that has stood for s so far. */
  private String variable = "";

  /** Whether the last product ended in a divisor such as the s of 1/s, outside all brackets. */
  private boolean bareDivisor;

  ExpressionParser(ExpressionText text) {
    this.text = text;
  }

  Operand sum() {
    int start = text.position;
    Operand total = product();
    while (atSign() && !(inList && text.at(-1) == ' ' && text.at(1) != ' ')) {
      boolean afterDivisor = bareDivisor;
      Operand term = product();
      if (afterDivisor && term.isConstant()) {
        remark(start, "divides only by what comes before the last sign. Use brackets for more.");
      }
      // A power from the line above turns up as a factor: s² + s arrives as "2 s + s".
      if (text.isFlattened && total.re.numerator().coefficient(term.re.order()) != 0) {
        throw ConsolePaste.unreadable();
      }
      total = total.plus(term);
    }
    return total;
  }

  boolean hasMetS() {
    return !variable.isEmpty();
  }

  private boolean atSign() {
    return text.peek() == '+' || text.peek() == '-';
  }

  private Operand product() {
    Operand value = adjacentFactors();
    bareDivisor = false;
    while (true) {
      if (text.skip("*")) {
        value = value.times(adjacentFactors());
        bareDivisor = false;
      } else if (text.skip("/")) {
        value = divided(value);
      } else {
        return value;
      }
    }
  }

  private Operand adjacentFactors() {
    Operand value = signedPower();
    while (atFactor()) {
      value = value.times(power());
    }
    return value;
  }

  private Operand divided(Operand dividend) {
    int start = text.position;
    boolean numbered = text.atNumber();
    boolean bare = isAmong(text.word(), "s p");
    Operand value = dividend;
    Operand divisor = signedPower();
    boolean several = false;
    while (atFactor()) {
      Operand factor = power();
      // Nobody divides by a dead time: in 1/(s+1) e^(-2s) it stands beside the fraction.
      if (factor.re.order() == 0 && factor.re.delay() > 0) {
        value = value.times(factor);
      } else {
        divisor = divisor.times(factor);
        several = true;
      }
    }
    if (several && (numbered || text.peek() == '/')) {
      remark(start, "is read as the divisor. Use brackets if more or less belongs below the bar.");
    }
    bareDivisor = bare && depth == 0;
    return value.over(divisor);
  }

  private boolean atFactor() {
    char next = text.peek();
    return (OPENING.indexOf(next) >= 0 || Character.isLetter(next))
        && !(inList && (text.at(-1) == ' ' || text.at(-1) == ']'));
  }

  private Operand signedPower() {
    return atSign() ? sign().times(power()) : power();
  }

  private Operand sign() {
    double sign = 1;
    for (int count = 0; atSign(); text.position++) {
      if (++count > 2 && text.peek() == '-') {
        throw ConsolePaste.unreadable();
      }
      sign *= text.peek() == '-' ? -1 : 1;
    }
    return Operand.of(sign);
  }

  private Operand power() {
    Operand base = atom();
    if (text.at(0) == '\'' && text.isCode && base.isConstant() && text.skip("'")) {
      return base.transposed();
    }
    return text.skip("^") ? raised(base, sign().times(atom())) : base;
  }

  private Operand atom() {
    if (++depth > DEEPEST_NESTING) {
      throw refusal(
          "The expression nests more than "
              + DEEPEST_NESTING
              + " deep, which is the limit. Remove brackets.");
    }
    Operand value;
    if (text.atNumber()) {
      value = Operand.of(text.number());
    } else if (text.isCode && text.skip("'")) {
      int start = text.position;
      while (!text.atEnd() && text.peek() != '\'') {
        text.position++;
      }
      value = Operand.quoted(text.since(start));
      expect("'");
    } else {
      value = text.word().isEmpty() ? bracketed() : named();
    }
    depth--;
    return value;
  }

  private Operand named() {
    String word = text.word();
    String last = word.substring(word.lastIndexOf('.') + 1);
    String root = word.substring(0, (word + ".").indexOf('.'));
    int start = text.position;
    if (!names.containsKey(root) && isAmong(last, ToolboxCall.NAMES)) {
      text.position += word.length();
      if (text.skip("(")) {
        return ToolboxCall.value(last, arguments(), text.remarks);
      }
    }
    boolean inModule = isAmong(root, MODULES);
    text.position = start + (inModule ? word.length() - last.length() : 0);
    String name = firstName(inModule ? last : word);
    text.position += name.length();
    Operand value = names.get(name);
    if (value != null) {
      uses++;
      unused.removeIf(name::equals);
      boolean plainS = value.re.equals(RationalExpression.S);
      if (!plainS && !(text.at(0) == '(' && (text.skip("(s)") || text.skip("(p)")))) {
        if (text.isCode && OPENING.indexOf(text.at(0)) >= 0 && !isNumber(value)) {
          throw text.unexpected("an operator");
        }
      }
      return value;
    }
    return switch (name) {
      case "s", "S" -> laplace("s");
      case "p" -> laplace("p");
      case "i", "j" -> Operand.J;
      case "pi", "Pi", "PI" -> Operand.of(Math.PI);
      case "None", "False", "float" -> Operand.of(0);
      case "True" -> Operand.of(1);
      case "exp" -> exponential(start, bracketed());
      case "e", "E" -> {
        expect("^");
        yield exponential(start, OPENING.indexOf(text.peek()) >= 0 ? bracketed() : bareExponent());
      }
      case "sqrt" -> {
        if (text.peek() == '[') {
          throw text.unexpected("a number in round brackets");
        }
        double square = atom().number();
        yield Operand.of(Math.sqrt(Math.abs(square))).times(square < 0 ? Operand.J : Operand.of(1));
      }
      default -> fractionPart().over(fractionPart());
    };
  }

  private static boolean isNumber(Operand value) {
    return value.isConstant() && !value.isList();
  }

  /** The first of the names that the word consists of, as Ts does of T and s. */
  private String firstName(String word) {
    String first = "";
    int start = 0;
    int end = word.length();
    while (end > start) {
      String part = word.substring(start, end);
      if (names.containsKey(part) || isAmong(part, WORDS)) {
        first = start == 0 ? part : first;
        start = end;
        end = word.length();
      } else {
        end--;
      }
    }
    if (start == word.length()) {
      return first;
    }
    String last = word.substring(word.lastIndexOf('.') + 1);
    if (isAmong(last, "c2d filt dlti sample_system")
        || (isAmong(word, "z Z q") && variable.isEmpty())) {
      throw inZ(Refusal.quote(word));
    }
    throw refusal(
        Refusal.quote(word)
            + (last.equals("pade")
                ? " is not needed, since dead time is exact here. Write it as in exp(-2*s)."
                : isAmong(last, "pid pidstd pidtune")
                    ? " makes a controller. Give the plant alone here, and the gains to the controller."
                    : last.equals("over")
                        ? " is not read. Write the fraction with \\frac or /."
                        : last.length() > 5
                            ? " is not known. Leave out all but what makes the plant, or give it a value first."
                            : " is not known. Put a number in its place, or give it one first, as in K = 2; K/(5s+1)."));
  }

  private Operand laplace(String letter) {
    if (!variable.equals(letter) && (!variable.isEmpty() || names.containsKey("s"))) {
      throw refusal("The expression has both s and p. Use one, or give p a value first: p = 2.");
    }
    variable = letter;
    return Operand.of(RationalExpression.S);
  }

  /** Without braces it is one character, as in \frac12. */
  private Operand fractionPart() {
    return Character.isDigit(text.peek()) && text.skip("" + text.peek())
        ? Operand.of(Character.digit(text.at(-1), 10))
        : atom();
  }

  private List<Operand> arguments() {
    boolean outer = inList;
    inList = false;
    List<Operand> arguments = new ArrayList<>();
    while (!text.skip(")")) {
      String keyword = text.label();
      if (!keyword.isEmpty()) {
        arguments.add(Operand.quoted(keyword));
      }
      arguments.add(sum());
      if (!text.skip(",") && text.peek() != ')') {
        throw text.unexpected("a comma or the closing )");
      }
    }
    inList = outer;
    return arguments;
  }

  private Operand bracketed() {
    int kind = OPENING.indexOf(text.peek());
    if (kind < 0) {
      throw text.unexpected("a number, s, a dead time such as exp(-2s), or a bracket");
    }
    int start = text.position++;
    boolean outer = inList;
    inList = text.isCode && kind == 1;
    String closing = CLOSING.substring(kind, kind + 1);
    Operand value = text.isCode ? list(start, closing) : sum();
    expect(closing);
    inList = outer;
    boolean multiplied =
        text.since(0).replace(" ", "").endsWith("*" + text.since(start).replace(" ", ""))
            || text.at(text.at(0) == ' ' ? 1 : 0) == '*';
    if (kind == 1 && multiplied && value.isConstant() && text.isPython()) {
      throw refusal(
          "Python repeats a list that is multiplied. Write "
              + Refusal.quote(text.since(start))
              + " out in full, or put it in np.array().");
    }
    return value;
  }

  /** A row, rows with ; between them, or Python's list of rows. */
  private Operand list(int start, String closing) {
    ListLiteral list = new ListLiteral(text, start);
    while (!text.atEnd() && !text.atClosing()) {
      boolean ownRow = text.peek() == '[' || closing.equals("}");
      list.add(sum(), ownRow, closing);
    }
    return list.value();
  }

  private void expect(String token) {
    if (!text.skip(token)) {
      throw text.unexpected(token.equals("^") ? "the ^ of e^(-2s)" : "the closing " + token);
    }
  }

  /** The exponent in e^-2s or e^-2*s: numbers times s, and no further. */
  private Operand bareExponent() {
    int start = text.position;
    Operand value = sign();
    for (int factors = 0; value.isConstant(); factors++) {
      if (factors > 0) {
        text.skip("*");
      }
      if (text.word().isEmpty() && (factors > 0 || !text.atNumber())) {
        throw text.unexpected("the s of a dead time such as e^(-2s)");
      }
      value = value.times(atom());
    }
    boolean operator = text.at(0) == '*' || text.at(0) == '/';
    if (Character.isLetterOrDigit(text.at(operator ? 1 : 0))) {
      remark(start, "is read as the whole exponent. Use brackets for more.");
    }
    return value;
  }

  private Operand exponential(int start, Operand operand) {
    RationalExpression exponent = operand.real();
    Polynomial line = exponent.numerator();
    if (line.degree() > 1
        || !exponent.below().isEmpty()
        || exponent.delay() != 0
        || (line.degree() == 0 && isAmong("" + text.at(0), "s p"))) {
      throw refusal("An exponent of e must be a number times s. Write a dead time as in exp(-2s).");
    }
    if (line.coefficient(0) != 0 && !text.isCode) {
      remark(start, "changes the gain. A dead time alone is written as in exp(-2s).");
    }
    return Operand.of(
        RationalExpression.deadTime(Math.exp(line.coefficient(0)), -line.coefficient(1)));
  }

  private static Operand raised(Operand base, Operand exponent) {
    if (!exponent.isConstant()) {
      throw refusal(
          "A power has s in its exponent. Use a number, as in (s+1)^2, or exp(-2s) for a dead time.");
    }
    double power = exponent.number();
    if (base.single().isConstant() && base.im.gain() == 0) {
      return Operand.of(Math.pow(base.number(), power));
    }
    if (power != Math.floor(power) || Math.abs(power) > Plant.MOST_ORDER) {
      throw refusal(
          "The power is "
              + Refusal.quote(power)
              + ", but it must be a whole number of at most "
              + Plant.MOST_ORDER
              + ". Use a lower order.");
    }
    Operand value = Operand.of(1);
    for (int i = 0; i < Math.abs(power); i++) {
      value = value.times(base);
    }
    return power < 0 ? Operand.of(1).over(value) : value;
  }

  private void remark(int start, String reading) {
    text.remarks.add(Refusal.quote(text.since(start)) + " " + reading);
  }

  static Refusal inZ(String sign) {
    return refusal(
        sign
            + " makes this a discrete plant, in z, but a plant must be continuous, in s. Convert it, as with d2c in MATLAB or Octave, and give the sample time to the controller instead.");
  }

  static Refusal manySignals() {
    return refusal(
        "This model has several inputs or outputs (MIMO), but a loop has one of each. Give the one way from the controller's output to the measurement: one numerator and denominator, or one column of B and one row of C.");
  }

  static Refusal refusal(String reason) {
    return new Refusal("plant.text", reason);
  }
}
