package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;
import static loopwright.model.ExpressionText.isAmong;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.complex.Complex;

/** A call of MATLAB, Octave, python-control, SciPy or NumPy that makes a model or a list. */
final class ToolboxCall {
  static final String NAMES =
      "tf zpk ss lti TransferFunction ZerosPolesGain StateSpace conv convolve polymul poly array"
          + " matrix complex eye feedback series parallel minreal symbols Symbol";
  static final String DELAYS = "inputdelay outputdelay iodelay iodelaymatrix";
  private static final String LABELS =
      "name inputname outputname statename inputunit outputunit inputs outputs states notes"
          + " displayformat display_format dtype verbose";

  /** The arguments that Python may give by name, each with its place. */
  private static final String KEYWORDS = " num0 den1 zeros0 poles1 gain2 a0 b1 c2 d3 sign2 ";

  private final String name;
  private final List<Operand> given = new ArrayList<>();
  private final List<String> remarks;
  private double delay;

  private ToolboxCall(String name, List<String> remarks) {
    this.name = name;
    this.remarks = remarks;
  }

  /** A keyword argument comes as its quoted name and its value, as MATLAB writes it. */
  static Operand value(String name, List<Operand> arguments, List<String> remarks) {
    String variable = arguments.isEmpty() ? null : arguments.get(0).word;
    if (variable != null && isAmong(variable, "s p z q")) {
      checkVariable(variable);
      if (arguments.size() == 1) {
        return Operand.of(RationalExpression.S);
      }
    }
    ToolboxCall call = new ToolboxCall(name, remarks);
    int at = 0;
    while (at < arguments.size()) {
      Operand argument = arguments.get(at++);
      if (argument.word != null && at < arguments.size()) {
        call.option(argument.word, arguments.get(at++));
      } else {
        call.given.add(argument);
      }
    }
    return call.value().times(Operand.of(RationalExpression.deadTime(1, call.delay)));
  }

  private void option(String written, Operand value) {
    String key = written.toLowerCase(Locale.ROOT);
    int place = KEYWORDS.indexOf(" " + key);
    int digit = place + key.length() + 1;
    if (isAmong(key, DELAYS)) {
      delay += deadTime(value);
    } else if (isAmong(key, "ts dt")) {
      checkContinuous(value);
    } else if (key.equals("variable")) {
      checkVariable(String.valueOf(value.word));
    } else if (key.equals("timeunit")) {
      remarks.add("The call's time unit is not applied: its times count in the design's unit.");
    } else if (place >= 0 && digit < KEYWORDS.length() && isPlace(KEYWORDS.charAt(digit))) {
      int index = KEYWORDS.charAt(digit) - '0';
      while (given.size() <= index) {
        given.add(Operand.quoted(key));
      }
      given.set(index, value);
    } else if (!isAmong(key, LABELS)) {
      throw refusal(
          "The option " + Refusal.quote(written) + " of " + name + " is not known. Leave it out.");
    }
  }

  private static boolean isPlace(char letter) {
    return letter >= '0' && letter <= '3';
  }

  static double deadTime(Operand value) {
    if (value.number() < 0) {
      throw refusal("The dead time is " + Refusal.quote(value.number()) + ". Give 0 or more.");
    }
    return value.number();
  }

  private Operand value() {
    int count = given.size();
    Operand first = argument(0);
    return switch (name) {
      case "array", "matrix" -> last(0);
      case "conv", "convolve", "polymul" ->
          Operand.coefficients(polynomial(first).times(polynomial(last(1))));
      case "poly" -> Operand.coefficients(withRoots(last(0)).numerator());
      case "complex" -> first.plus(last(1).times(Operand.J));
      // As C or B, it gives every state an output or an input of its own.
      case "eye" -> throw ExpressionParser.manySignals();
      case "minreal" -> Operand.of(first.real().minimal());
      case "series" -> first.single().times(last(1).single());
      case "parallel" -> first.plus(last(1));
      case "feedback" -> {
        Operand back = count > 1 ? argument(1) : Operand.of(1);
        Operand sign = Operand.of(count > 2 ? -last(2).number() : 1);
        yield first.single().over(Operand.of(1).plus(first.times(back).times(sign)));
      }
      default -> Operand.of(model());
    };
  }

  private RationalExpression model() {
    int count = given.size();
    if (count == 1 && !(name.equals("ss") && argument(0).re.below().isEmpty())) {
      return argument(0).real();
    }
    // SciPy's lti is told by the number of its arguments.
    int needed =
        isAmong(name, "ss StateSpace")
            ? 4
            : isAmong(name, "zpk ZerosPolesGain") ? 3 : name.equals("lti") ? Math.min(4, count) : 2;
    if (count > needed) {
      checkContinuous(last(needed));
    }
    if (needed == 3) {
      return withRoots(argument(0)).times(argument(2).number()).over(withRoots(argument(1)));
    }
    if (needed == 2) {
      return RationalExpression.of(polynomial(argument(0)))
          .over(RationalExpression.of(polynomial(argument(1))));
    }
    StateSpace model =
        new StateSpace(
            argument(0), argument(1), argument(2), count == 3 ? Operand.of(0) : argument(3));
    Polynomial num = model.numerator();
    Polynomial den = model.denominator();
    if (num.rootsAtZero() > 0 && den.rootsAtZero() > 0) {
      remarks.add(
          "A state that integrates is left out, since the input does not move it or the measurement does not show it. It may drift.");
    }
    return RationalExpression.of(num).over(RationalExpression.of(den));
  }

  private Operand argument(int index) {
    if (index >= given.size()) {
      throw miscounted();
    }
    return given.get(index);
  }

  private Operand last(int index) {
    if (given.size() > index + 1) {
      throw miscounted();
    }
    return argument(index);
  }

  private Refusal miscounted() {
    return refusal(
        "The call of "
            + name
            + " cannot take "
            + given.size()
            + " values. Write tf(num, den), zpk(zeros, poles, gain) or ss(A, B, C, D), with decimal points.");
  }

  private static Polynomial polynomial(Operand row) {
    if (row.cells().size() > row.columns) {
      throw ExpressionParser.manySignals();
    }
    return Polynomial.descending(row.numbers());
  }

  /** ∏(s − root), a real factor for each conjugate pair. */
  private static RationalExpression withRoots(Operand list) {
    if (list.columns > 1 && list.cells().size() > list.columns) {
      throw ExpressionParser.manySignals();
    }
    List<Complex> roots = new ArrayList<>();
    for (Operand cell : list.cells()) {
      roots.add(new Complex(Operand.of(cell.single().re).number(), Operand.of(cell.im).number()));
    }
    RationalExpression product = RationalExpression.constant(1);
    while (!roots.isEmpty()) {
      Complex root = roots.remove(0);
      if (root.getImaginary() != 0) {
        removeConjugate(roots, root);
      }
      product = product.times(RationalExpression.of(Polynomial.factorOf(root)));
    }
    return product;
  }

  private static void removeConjugate(List<Complex> roots, Complex root) {
    for (int i = 0; i < roots.size(); i++) {
      if (roots.get(i).subtract(root.conjugate()).abs() <= 1e-9 * root.abs()) {
        roots.remove(i);
        return;
      }
    }
    throw refusal(
        "The root with the imaginary part "
            + Refusal.quote(root.getImaginary())
            + " has no conjugate. Give both, as in [-1+2i, -1-2i].");
  }

  static void checkContinuous(Operand sampleTime) {
    if (!sampleTime.cells().isEmpty() && sampleTime.number() != 0) {
      throw ExpressionParser.inZ("A sample time of " + Refusal.quote(sampleTime.number()));
    }
  }

  private static void checkVariable(String variable) {
    if (!isAmong(variable, "s p")) {
      throw ExpressionParser.inZ(Refusal.quote(variable));
    }
  }
}
