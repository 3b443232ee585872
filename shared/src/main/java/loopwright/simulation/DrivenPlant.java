package loopwright.simulation;

import static loopwright.simulation.Event.Kind.LOAD;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.DrivenSystem;
import loopwright.numerics.Polynomial;

/**
 * The plants of a run, from the valve on. They run without their dead times, and each level's
 * measurement is read from the past.
 */
final class DrivenPlant {
  /** The shortest dead time, which is that of the last level. */
  final double delay;

  private final LoopInputs timeline;
  private final DrivenSystem system;
  private final double[] delays;
  private boolean driven;
  private double struck;

  DrivenPlant(List<Level> levels, double duration, LoopInputs timeline) {
    this.timeline = timeline;
    List<Polynomial> nums = new ArrayList<>();
    delays = new double[levels.size()];
    for (int i = 0; i < delays.length; i++) {
      nums.add(levels.get(i).path().num());
      delays[i] = levels.get(i).path().delay();
    }
    delay = delays[delays.length - 1];
    system = new DrivenSystem(nums, levels.get(0).path().den(), duration);
  }

  double measurement(int level, double at, int side) {
    return system.output(level).near(at - delays[level], side * timeline.instant)
        + added(level, at, side);
  }

  /** Just after the time reached. Without dead time it may depend on the valve. */
  double measurementNow(int level, double time, double valve) {
    return delays[level] > timeline.instant
        ? measurement(level, time, 1)
        : system.outputNow(level, valve + timeline.at(LOAD, time, 1)) + added(level, time, 1);
  }

  private double added(int level, double at, int side) {
    return level == 0 ? timeline.onMeasurement(at, side) : 0;
  }

  /** Takes in the load's impulses that are due at the time reached. */
  void takeImpulses(double time) {
    double area = timeline.impulses(LOAD, time);
    if (area != struck) {
      system.strike(area - struck);
      struck = area;
    }
  }

  /** Starts a step at the time reached. */
  void mark(double time) {
    driven = false;
    system.mark(time - delays[0] - timeline.instant);
  }

  /** Takes the step, or takes it anew, while the valve moves evenly. */
  void drive(double from, double until, double firstValve, double finalValve) {

    if (driven) {
      system.rewind();
    }
    driven = true;
    system.advance(
        until, firstValve + timeline.at(LOAD, from, 1), finalValve + timeline.at(LOAD, until, -1));
  }

  int steps() {
    return system.steps();
  }
}
