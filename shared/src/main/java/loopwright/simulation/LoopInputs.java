package loopwright.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/**
 * The signals that a scenario puts into the loop. Each is read just before (side −1) or just after
 * (side 1) a time, where times that differ by rounding count as the same.
 */
final class LoopInputs {
  /** A continuous controller sees noise that runs straight between this many draws. */
  static final int NOISE_DRAWS = 1000;

  /** Times closer than this are one time. */
  final double instant;

  private final Scenario scenario;
  private final Random random;
  private final double[] noise;

  LoopInputs(Scenario scenario) {
    this.scenario = scenario;
    instant = 1e-12 * scenario.duration();
    // Neighbouring seeds start Random on nearly the same number, so spread them first.
    random = new Random(scenario.flaws().seed() * 0x9E3779B97F4A7C15L);
    boolean drawn = scenario.flaws().noise() > 0 && scenario.hardware().sampleTime() == 0;
    noise = new double[drawn ? NOISE_DRAWS + 1 : 0];
    for (int i = 1; i < noise.length; i++) {
      noise[i] = nextNoise();
    }
  }

  double at(Event.Kind kind, double time, int side) {
    double sum = 0;
    List<Event> events = scenario.events();
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (event.kind() == kind && time + side * instant > event.start()) {
        double since = Math.max(0, time - event.start());
        double share = event.rampTime() > 0 ? Math.min(1, since / event.rampTime()) : 1;
        sum += event.size() * (event.lag() > 0 ? 1 - Math.exp(-since / event.lag()) : share);
      }
    }
    return sum;
  }

  /** Every time within the run at which a signal jumps or bends, in order. */
  List<Double> corners() {
    TreeSet<Double> times = new TreeSet<>();
    for (Event event : scenario.events()) {
      times.add(event.start());
      times.add(event.start() + event.rampTime());
    }
    times.removeIf(time -> time > scenario.duration() + instant);
    return new ArrayList<>(times);
  }

  /** A fresh draw, by Box–Muller from uniform numbers, which the browser repeats exactly. */
  double nextNoise() {
    if (scenario.flaws().noise() == 0) {
      return 0;
    }
    double radius = Math.sqrt(-2 * Math.log(1 - random.nextDouble()));
    return scenario.flaws().noise() * radius * Math.cos(2 * Math.PI * random.nextDouble());
  }

  double continuousNoise(double time) {
    if (noise.length == 0) {
      return 0;
    }
    double position = time / scenario.duration() * NOISE_DRAWS;
    int draw = Math.min(NOISE_DRAWS - 1, (int) position);
    return noise[draw] + (position - draw) * (noise[draw + 1] - noise[draw]);
  }
}
