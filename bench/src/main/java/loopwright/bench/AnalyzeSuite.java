package loopwright.bench;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import loopwright.simulation.Event;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A full analysis against the peer's, its cost over the ratio of lag to delay, and both errors. */
final class AnalyzeSuite implements Suite {
  @Override
  public String name() {
    return "analyze";
  }

  @Override
  public void run(BenchmarkReport report) throws Exception {
    Map<TimedLoop, Double> ours = microseconds();
    double typical =
        ours.entrySet().stream()
            .filter(entry -> entry.getKey().typical)
            .mapToDouble(Map.Entry::getValue)
            .average()
            .orElseThrow();
    double peer = Octave.typicalMilliseconds();
    report.figure("Analysis of a typical loop", typical, "µs");
    report.figure("The same in Octave", peer, "ms");
    report.atLeast("Faster than Octave", 1000 * peer / typical, "×", 500);
    ours.forEach(
        (loop, time) -> {
          if (!loop.typical) {
            String ratio = loop.name().substring("RATIO_".length()).replace('_', '.');
            report.atMost(
                "Cost at lag/delay " + ratio + ", against typical", time / typical, "×", 10);
          }
        });
    TimedLoop loop = TimedLoop.CLOSED_FORM;
    Scenario step =
        new Scenario(Octave.SPAN, Octave.POINTS, List.of(Event.step(0, Event.Kind.SETPOINT, 1)));
    report.figure(
        "Largest error against the closed form",
        largestError(Simulation.run(loop.plant, loop.controller, step).output()),
        "");
    report.figure(
        "The same in Octave",
        largestError(Octave.time(loop).response().stream().mapToDouble(y -> y).toArray()),
        "");
  }

  private static Map<TimedLoop, Double> microseconds() throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(AnalyzeTiming.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(500))
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<TimedLoop, Double> times = new EnumMap<>(TimedLoop.class);
    for (RunResult result : new Runner(options).run()) {
      times.put(
          TimedLoop.valueOf(result.getParams().getParam("loop")),
          result.getPrimaryResult().getScore());
    }
    return times;
  }

  /** By the method of steps, y(t) = −Σ (−(t − k)/2)ᵏ/k! over the whole numbers 1 ≤ k < t. */
  private static double largestError(double[] response) {
    double largest = 0;
    for (int i = 0; i < response.length; i++) {
      double time = (double) Octave.SPAN * i / (response.length - 1);
      double exact = 0;
      double factorial = 1;
      for (int k = 1; k < time; k++) {
        factorial *= k;
        exact -= Math.pow(-(time - k) / 2, k) / factorial;
      }
      largest = Math.max(largest, Math.abs(response[i] - exact));
    }
    return largest;
  }
}
