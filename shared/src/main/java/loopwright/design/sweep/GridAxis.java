package loopwright.design.sweep;

import com.eclipsesource.json.JsonObject;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;

/** The values that one number takes, with both ends included. A count of 1 gives {@code from}. */
public record GridAxis(String path, double from, double to, int count, boolean logarithmic) {
  static GridAxis read(Fields fields) {
    fields.only("path", "from", "to", "count", "scale");
    GridAxis axis =
        new GridAxis(
            fields.text("path"),
            fields.number("from"),
            fields.number("to"),
            fields.wholeNumber("count", 1, Sweep.MOST_POINTS),
            fields.has("scale") && fields.choice("scale", "linear", "log").equals("log"));
    if (axis.logarithmic && Math.signum(axis.from) * Math.signum(axis.to) <= 0) {
      throw new Refusal(
          fields.pathOf(axis.to == 0 ? "to" : "from"),
          "The axis runs from "
              + Refusal.quote(axis.from)
              + " to "
              + Refusal.quote(axis.to)
              + ", but a log scale cannot reach 0. Give both ends one sign, or use a linear scale.");
    }
    return axis;
  }

  public JsonObject write() {
    return new JsonObject()
        .add("path", path)
        .add("from", from)
        .add("to", to)
        .add("count", count)
        .add("scale", logarithmic ? "log" : "linear");
  }

  /** Cut to 14 digits, so that the value between 0.2 and 0.4 is 0.3. */
  public double value(int step) {
    if (step == 0 || step == count - 1) {
      return step == 0 ? from : to;
    }
    double value = at(step);
    boolean isZero =
        !logarithmic && Math.abs(value) < 1e-15 * Math.max(Math.abs(from), Math.abs(to));
    return isZero ? 0 : Digits.rounded(value, 14);
  }

  /** Also between the steps and beyond the ends, where the edges of a map's cells lie. */
  public double at(double step) {
    double share = step / Math.max(1, count - 1);
    return logarithmic
        ? Math.signum(from) * Math.exp((1 - share) * logOfSize(from) + share * logOfSize(to))
        : (1 - share) * from + share * to;
  }

  /** The step whose cell holds the value, or the nearest end. */
  public int nearest(double value) {
    double share =
        logarithmic
            ? (logOfSize(value) - logOfSize(from)) / (logOfSize(to) - logOfSize(from))
            : (value - from) / (to - from);
    return share > 0 ? (int) Math.floor(Math.min(1, share) * (count - 1) + 0.5) : 0;
  }

  private static double logOfSize(double value) {
    return Math.log(Math.abs(value));
  }
}
