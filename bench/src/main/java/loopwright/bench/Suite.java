package loopwright.bench;

/** One group of measurements. It runs from the project's root, after a build. */
interface Suite {
  /** The word that picks it on the command line. */
  String name();

  void run(BenchmarkReport report) throws Exception;
}
