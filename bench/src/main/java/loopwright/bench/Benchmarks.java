package loopwright.bench;

import java.util.List;

/** Runs the suites that are named, or all. Exits with 1 if a target is missed. */
public final class Benchmarks {
  private static final List<Suite> SUITES =
      List.of(
          // One suite a line.
          new PageSuite(),
          new LogsSuite(),
          new RunningLogsSuite(),
          new LibrariesSuite(),
          new AnalyzeSuite(),
          new OptimumSuite(),
          new OptimumSpeedSuite(),
          new InnerLoopsSuite(),
          new LectureHallSuite(),
          new SweepSuite());

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    List<String> known = SUITES.stream().map(Suite::name).toList();
    List<String> wanted = args.length == 0 ? known : List.of(args);
    if (!known.containsAll(wanted)) {
      System.err.println("Not all of " + wanted + " are benchmarks. Choose from " + known + ".");
      System.exit(2);
    }
    BenchmarkReport report = new BenchmarkReport(System.out);
    for (Suite suite : SUITES) {
      if (wanted.contains(suite.name())) {
        report.heading(suite.name());
        suite.run(report);
      }
    }
    System.exit(report.metEveryTarget() ? 0 : 1);
  }
}
