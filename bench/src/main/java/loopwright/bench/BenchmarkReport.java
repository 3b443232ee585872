package loopwright.bench;

import java.io.PrintStream;
import loopwright.numerics.Digits;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Prints figures beside their targets, as Markdown tables. */
final class BenchmarkReport {
  private final PrintStream out;
  private boolean inTable;
  private boolean metEveryTarget = true;

  BenchmarkReport(PrintStream out) {
    this.out = out;
  }

  /** 50 gives the median. */
  static double percentile(double[] values, double percent) {
    return new Percentile().evaluate(values, percent);
  }

  void heading(String title) {
    text("## " + title);
  }

  /** A paragraph, or a table of the suite's own. */
  void text(String markdown) {
    out.println("\n" + markdown);
    inTable = false;
  }

  void figure(String label, double value, String unit) {
    row(label, value, unit, "");
  }

  void atMost(String label, double value, String unit, double target) {
    judged(label, value, unit, "≤ " + Digits.of(target), value <= target);
  }

  void atLeast(String label, double value, String unit, double target) {
    judged(label, value, unit, "≥ " + Digits.of(target), value >= target);
  }

  boolean metEveryTarget() {
    return metEveryTarget;
  }

  private void judged(String label, double value, String unit, String target, boolean met) {
    metEveryTarget &= met;
    row(label, value, unit, (target + " " + unit).strip() + (met ? "" : " (missed)"));
  }

  private void row(String label, double value, String unit, String target) {
    if (!inTable) {
      out.println("\n| Figure | Measured | Target |\n|---|---|---|");
      inTable = true;
    }
    out.println(
        "| " + label + " | " + (Digits.of(value, 3) + " " + unit).strip() + " | " + target + " |");
  }
}
