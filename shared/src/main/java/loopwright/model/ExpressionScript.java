package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;
import static loopwright.model.ExpressionText.isAmong;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loopwright.numerics.Numeral;

/**
 * Reads a plant from one formula or a few statements. The plant is the last model among them, and
 * every other model must have gone into it.
 */
final class ExpressionScript {
  private static final int LONGEST_TEXT = 2000;

  /** Statements that start so change no model. */
  private static final String IDLE =
      "import from pkg clear clearvars clc close syms format figure step impulse bode nyquist margin"
          + " rlocus pzmap print disp display grid hold title xlabel ylabel show root_locus root_locus_plot"
          + " bode_plot nyquist_plot pole_zero_plot step_response step_info stepinfo damp pole zero plot"
          + " sgrid axis legend nichols sisotool";

  private final ExpressionText text;
  private final ExpressionParser parser;

  /** The plant's name. A formula without one has the empty name. */
  private String plant = "";

  private int models;

  ExpressionScript(String typed) {
    if (typed.length() > LONGEST_TEXT) {
      throw refusal(
          "The expression has "
              + typed.length()
              + " characters, but the limit is "
              + LONGEST_TEXT
              + ". Shorten it, or give the coefficients.");
    }
    text = new ExpressionText(typed);
    parser = new ExpressionParser(text);
    while (!text.atEnd()) {
      if (!text.skip(";")) {
        statement();
        text.skip(",");
      }
    }
    if (text.isFlattened) {
      text.remarks.add("The fraction has lost its line breaks. Check how it is read.");
    }
    if (models > 1 && !plant.isEmpty()) {
      text.remarks.add("The plant is the last model, " + Refusal.quote(plant) + ".");
    }
  }

  List<String> remarks() {
    return text.remarks;
  }

  TransferFunction transferFunction() {
    Operand last = parser.names.get(plant);
    if (last == null) {
      throw text.unexpected("a plant");
    }
    RationalExpression value = last.real();
    for (String name : parser.unused) {
      Operand other = parser.names.get(name);
      if (!name.equals(plant) && other != null && (value.isConstant() || isModel(other))) {
        throw refusal(
            "It is not clear which part is the plant, since "
                + Refusal.quote(name)
                + " is not used. Leave out what is not needed, or end with the plant's name.");
      }
    }
    // Without any /, a bar has been read as a minus sign.
    if (value.isConstant() && parser.hasMetS() && !text.since(0).contains("/")) {
      throw refusal(
          "Every s drops out, which leaves the number "
              + Refusal.quote(value.gain())
              + ". Write a fraction like (s+2)/(s+3).");
    }
    if (value.delay() < 0) {
      throw refusal(
          "The dead time comes to "
              + Refusal.quote(value.delay())
              + ", which would predict the future. Write it with a minus sign, as in exp(-2s).");
    }
    try {
      return new Plant.Rational(value.numerator(), value.denominator(), value.delay() + 0.0)
          .transferFunction();
    } catch (Refusal invalid) {
      throw refusal(invalid.reason());
    }
  }

  private void statement() {
    String name = text.label();
    String word = text.word();
    if (name.isEmpty()
        && !parser.names.containsKey(word)
        && isAmong(word.substring(word.lastIndexOf('.') + 1), IDLE)) {
      int from = text.position;
      text.skipTo(isAmong(word, "import from") ? ";" : ";,");
      String passed = text.since(from);
      if (!isAmong(word, "import from") && (passed.contains("*") || passed.contains("feedback"))) {
        text.remarks.add(Refusal.quote(passed) + " is passed over, with all that it multiplies.");
      }
      return;
    }
    if (name.equals("ans")) {
      // The console's echo of a formula takes its place.
      models -= parser.names.remove("") == null ? 0 : 1;
    }
    if (name.isEmpty() && assignsSeveral()) {
      return;
    }
    while (!name.isEmpty() && !text.label().isEmpty()) {
      // As in G(s) = Y(s)/U(s) = …
      text.peek();
    }
    int start = text.position;
    int uses = parser.uses;
    Operand value = parser.sum();
    String source = text.since(start);
    // Prose ends a formula with a full stop.
    text.skip(".");
    if (!text.atEnd() && text.peek() != ';' && text.peek() != ',') {
      throw text.unexpected("an operator or the end");
    }
    boolean unrelated = name.isEmpty() && uses == parser.uses && !parser.names.isEmpty();
    if (parser.names.containsKey("") ? !name.equals("dt") : unrelated && !parser.unused.isEmpty()) {
      throw refusal(
          Refusal.quote(source)
              + " stands apart from what comes before it. Join them with an operator, such as / for a fraction. In a script, use decimal points.");
    }
    if (name.contains(".")) {
      setProperty(name, value);
    } else {
      assign(name, source, value);
    }
  }

  /** Python's m, b = 1, 10. Where that does not come next, nothing is read. */
  private boolean assignsSeveral() {
    int start = text.position;
    List<String> names = new ArrayList<>();
    do {
      names.add(text.word());
      text.position += text.word().length();
    } while (text.skip(","));
    if (names.contains("") || !text.skip("=")) {
      text.position = start;
      return false;
    }
    List<Operand> values = new ArrayList<>();
    do {
      values.add(parser.sum());
    } while (values.size() < names.size() && text.skip(","));
    if (values.size() < names.size() || !(text.atEnd() || text.skip(";"))) {
      throw text.unexpected("one value for each name");
    }
    for (int i = 0; i < names.size(); i++) {
      assign(names.get(i), "", values.get(i));
    }
    return true;
  }

  private void assign(String name, String source, Operand value) {
    if (name.equals("dt") && parser.names.containsKey("")) {
      // python-control prints this under a fraction.
      ToolboxCall.checkContinuous(value);
      return;
    }
    if (!name.isEmpty()
        && source.endsWith("s")
        && Numeral.of(source.substring(0, source.length() - 1).trim()) != null) {
      throw refusal(
          "The s in " + Refusal.quote(source) + " could be seconds. Leave the unit out, or use *.");
    }
    if (name.isEmpty() && parser.names.containsKey(source)) {
      parser.unused.clear();
    }
    models += isModel(value) && !parser.names.containsKey(name) ? 1 : 0;
    if (name.isEmpty() || isModel(value) || models == 0) {
      plant = name;
    }
    parser.names.put(name, value);
    if (!value.re.equals(RationalExpression.S)) {
      parser.unused.add(name);
    }
  }

  /** G.InputDelay = 2. */
  private void setProperty(String path, Operand value) {
    String name = path.substring(0, path.indexOf('.'));
    String property = path.substring(name.length() + 1).toLowerCase(Locale.ROOT);
    Operand model = parser.names.get(name);
    if (isAmong(property, "ts dt")) {
      ToolboxCall.checkContinuous(value);
    } else if (model != null && model.re.delay() == 0 && isAmong(property, ToolboxCall.DELAYS)) {
      Operand delay = Operand.of(RationalExpression.deadTime(1, ToolboxCall.deadTime(value)));
      parser.names.put(name, model.times(delay));
    } else {
      throw refusal(
          Refusal.quote(path) + " cannot be set here. Give it in the call that makes the model.");
    }
  }

  private static boolean isModel(Operand value) {
    return !value.isConstant() && !value.re.equals(RationalExpression.S);
  }
}
