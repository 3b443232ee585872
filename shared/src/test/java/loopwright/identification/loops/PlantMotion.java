package loopwright.identification.loops;

import java.util.Arrays;

/** A plant that starts at rest and moves in small steps. Its signals are changes from that rest. */
final class PlantMotion {
  private final TruePlant plant;
  private final double step;
  private final double[] pipe;
  private final double[] stages;
  private final double[] shares;
  private int steps;
  private double level;

  PlantMotion(TruePlant plant, double step) {
    this.plant = plant;
    this.step = step;
    pipe = new double[(int) (plant.delay() / step) + 2];
    stages = new double[plant.lags().size()];
    shares = plant.lags().stream().mapToDouble(lag -> 1 - Math.exp(-step / lag)).toArray();
  }

  double level() {
    return level;
  }

  /** Each lag is driven by the mean, over the step, of what comes before it. */
  void advance(double input) {
    pipe[steps % pipe.length] = input;
    double fraction = plant.delay() / step - (pipe.length - 2);
    double older = pipe[(steps + 1) % pipe.length];
    double newer = pipe[(steps + 2) % pipe.length];
    steps++;
    double drive = plant.gain() * (fraction * older + (1 - fraction) * newer);
    for (int i = 0; i < stages.length; i++) {
      double change = shares[i] * (drive - stages[i]);
      drive = stages[i] + change / 2;
      stages[i] += change;
    }
    level = plant.integrates() ? level + step * drive : stages[stages.length - 1];
  }

  /** While it is shut down, the plant ignores its input and sinks to a level with another lag. */
  void sink(double floor, double lag) {
    level += (floor - level) * (1 - Math.exp(-step / lag));
    Arrays.fill(stages, plant.integrates() ? 0 : level);
    Arrays.fill(pipe, plant.integrates() ? 0 : level / plant.gain());
  }
}
