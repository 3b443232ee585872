package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import loopwright.design.json.Fields;
import loopwright.design.json.Values;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;

/** A range that includes its ends. An end that is open is infinite. */
public record Bounds(double atLeast, double atMost) {
  /** Rounding in the last digits must not decide a mark. */
  private static final double SLACK = 1e-9;

  public Bounds {
    if (!(atLeast <= atMost) || !(Double.isFinite(atLeast) || Double.isFinite(atMost))) {
      throw new Refusal(
          "bounds.atMost",
          "The range from "
              + Refusal.quote(atLeast)
              + " to "
              + Refusal.quote(atMost)
              + " is no target. Give atLeast, atMost or both, the smaller one first.");
    }
  }

  public static Bounds upTo(double most) {
    return new Bounds(Double.NEGATIVE_INFINITY, most);
  }

  public static Bounds from(double least) {
    return new Bounds(least, Double.POSITIVE_INFINITY);
  }

  static Bounds read(Fields fields) {
    try {
      return new Bounds(
          fields.number("atLeast", Double.NEGATIVE_INFINITY),
          fields.number("atMost", Double.POSITIVE_INFINITY));
    } catch (Refusal refusal) {
      throw refusal.movedFrom("bounds", fields.path());
    }
  }

  void addTo(JsonObject json) {
    Values.addUnless(json, "atLeast", atLeast, Double.NEGATIVE_INFINITY);
    Values.addUnless(json, "atMost", atMost, Double.POSITIVE_INFINITY);
  }

  boolean hold(double value) {
    return excess(value) <= SLACK;
  }

  /** How far outside the value lies, as a share of the end that it passes; below 0 inside. */
  double excess(double value) {
    return Math.max(beyond(value, atMost), beyond(-value, -atLeast));
  }

  private static double beyond(double value, double end) {
    if (Double.isInfinite(end)) {
      return Double.isNaN(value) ? value : Double.NEGATIVE_INFINITY;
    }
    return (value - end) / (end == 0 ? 1 : Math.abs(end));
  }

  String text(String unit) {
    String least = Digits.of(atLeast, 8);
    String most = Digits.of(atMost, 8);
    return (Double.isInfinite(atLeast)
            ? "at most " + most
            : Double.isInfinite(atMost) ? "at least " + least : "from " + least + " to " + most)
        + unit;
  }

  /** Four digits, or more where four would look as if a value outside were inside. */
  String show(double value) {
    int digits = 4;
    while (digits < 12
        && Double.isFinite(value)
        && hold(value) != hold(Digits.rounded(value, digits))) {
      digits++;
    }
    return Digits.of(value, digits);
  }
}
