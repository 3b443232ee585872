package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;
import static loopwright.model.RationalExpression.ZERO;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Polynomial;
import org.jspecify.annotations.Nullable;

/** What a part of an expression comes to: re + j·im, a matrix of such numbers, or a quoted word. */
final class Operand {
  static final Operand J = new Operand(ZERO, RationalExpression.constant(1));

  final RationalExpression re;
  final RationalExpression im;
  final @Nullable String word;
  final int columns;

  /** By rows; null for a single value. */
  private final @Nullable List<Operand> cells;

  private Operand(
      RationalExpression re,
      RationalExpression im,
      @Nullable String word,
      int columns,
      @Nullable List<Operand> cells) {
    this.re = re;
    this.im = im;
    this.word = word;
    this.columns = columns;
    this.cells = cells;
  }

  private Operand(RationalExpression re, RationalExpression im) {
    this(re, im, null, 1, null);
  }

  static Operand of(RationalExpression value) {
    return new Operand(value, ZERO);
  }

  static Operand of(double value) {
    return of(RationalExpression.constant(value));
  }

  static Operand quoted(String word) {
    return new Operand(ZERO, ZERO, word, 1, null);
  }

  /** A matrix of one cell is that cell, so square brackets also group. */
  static Operand matrix(List<Operand> cells, int columns) {
    return cells.size() == 1 ? cells.get(0) : new Operand(ZERO, ZERO, null, columns, cells);
  }

  static Operand coefficients(Polynomial polynomial) {
    if (polynomial.degree() > Plant.MOST_ORDER) {
      throw RationalExpression.tooHigh(polynomial.degree());
    }
    List<Operand> cells = new ArrayList<>();
    for (double coefficient : polynomial.toDescending()) {
      cells.add(of(coefficient));
    }
    return matrix(cells, cells.size());
  }

  List<Operand> cells() {
    return cells == null ? List.of(this) : cells;
  }

  boolean isList() {
    return cells != null;
  }

  boolean isConstant() {
    return re.isConstant() && im.isConstant();
  }

  RationalExpression real() {
    if (single().im.gain() != 0) {
      throw refusal("The expression has an imaginary part. Give complex roots in conjugate pairs.");
    }
    return re;
  }

  double number() {
    if (!real().isConstant()) {
      throw refusal("The expression has s where a number should be. Check its calls and roots.");
    }
    return re.gain();
  }

  double[] numbers() {
    List<Operand> all = cells();
    double[] numbers = new double[all.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = all.get(i).number();
    }
    return numbers;
  }

  Operand single() {
    if (cells != null || word != null) {
      throw refusal(
          "The expression has a list or a word where one value should be. Put coefficients in a call, as in tf([1], [2.5 1]), and use decimal points there.");
    }
    return this;
  }

  Operand plus(Operand other) {
    return new Operand(single().re.plus(other.single().re), im.plus(other.im));
  }

  Operand times(Operand other) {
    if (cells != null) {
      List<Operand> scaled = new ArrayList<>();
      for (Operand cell : cells) {
        scaled.add(cell.times(other.single()));
      }
      return matrix(scaled, columns);
    }
    if (other.cells != null) {
      return other.times(this);
    }
    return new Operand(
        single().re.times(other.single().re).plus(im.times(other.im).times(-1)),
        re.times(other.im).plus(im.times(other.re)));
  }

  Operand over(Operand other) {
    return times(of(RationalExpression.constant(1).over(other.real())));
  }

  Operand transposed() {
    List<Operand> all = cells();
    List<Operand> turned = new ArrayList<>();
    int rows = all.size() / Math.max(1, columns);
    for (int i = 0; i < all.size(); i++) {
      turned.add(all.get(i % rows * columns + i / rows));
    }
    return matrix(turned, rows);
  }
}
