package loopwright.bench;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import loopwright.identification.fitting.FittingRivals;
import loopwright.numerics.Numeral;

/** What a library would cost in the inner loops of reading and fitting a log that are our own. */
final class LibrariesSuite implements Suite {
  private static final String AGAINST = ": time against ours";
  private static final int ROUNDS = 7;
  private static final long ROUND_NANOS = 200_000_000;

  @Override
  public String name() {
    return "libraries";
  }

  @Override
  public void run(BenchmarkReport report) {
    FittingRivals binned = new FittingRivals(400);
    FittingRivals whole = new FittingRivals(1_000_000);
    mustPay(
        report,
        "Commons Math's Levenberg–Marquardt, 400 rows",
        ratio(binned::libraryDescent, binned::ownDescent));
    mustPay(
        report,
        "Commons Math's Levenberg–Marquardt, 1,000,000 rows",
        ratio(whole::libraryDescent, whole::ownDescent));
    // Ours is there for dependent columns, not for speed, so this has no target.
    report.figure(
        "Commons Math's Cholesky solver" + AGAINST,
        ratio(binned::libraryProjections, binned::ownProjections),
        "×");
    List<String> cells = new Random(1).doubles(10_000, 0, 100).mapToObj(Double::toString).toList();
    Numeral numeral = Numeral.grouped();
    mustPay(
        report,
        "Double.parseDouble, on 17 digits",
        ratio(
            () -> cells.stream().mapToDouble(Double::parseDouble).sum(),
            () ->
                cells.stream()
                    .mapToDouble(cell -> numeral.scan(cell, 0) ? numeral.quickValue() : Double.NaN)
                    .sum()));
  }

  private static void mustPay(BenchmarkReport report, String library, double ratio) {
    report.atLeast(library + AGAINST, ratio, "×", 1.5);
  }

  /** The two take turns, so that a busy machine slows both. They must give the same answer. */
  private static double ratio(DoubleSupplier library, DoubleSupplier own) {
    double expected = library.getAsDouble();
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      ratios[round] = nanosPerCall(library, expected) / nanosPerCall(own, expected);
    }
    return BenchmarkReport.percentile(ratios, 50);
  }

  private static double nanosPerCall(DoubleSupplier work, double expected) {
    long start = System.nanoTime();
    int calls = 0;
    do {
      double answer = work.getAsDouble();
      if (!(Math.abs(answer / expected - 1) < 1e-4)) {
        throw new IllegalStateException(
            "The answer is " + answer + " instead of " + expected + ".");
      }
      calls++;
    } while (System.nanoTime() - start < ROUND_NANOS);
    return (double) (System.nanoTime() - start) / calls;
  }
}
