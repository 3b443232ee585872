package loopwright.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import loopwright.analysis.Loop;
import loopwright.model.ControlLaw;
import org.apache.commons.math3.complex.Complex;

/**
 * The times at which a loop with limits or sampling is computed. Steps land on every event and its
 * echoes through the dead times, start short after each, and grow to a size set by the loops'
 * speed.
 */
final class StepPlan {
  static final int MOST_STEPS = 2_000_000;

  /**
   * The angle in radians that the loop's fastest motion turns in a step. Errors go as its square.
   */
  private static final double STEP_ANGLE = 0.02;

  private static final double GROWTH = 0.05;

  /**
   * Long after a corner a fast inner loop only follows the outer one. In a run that would take more
   * steps than this, they then grow slowly to a wider angle of that loop.
   */
  private static final double USUAL_STEPS = 20_000;

  private static final double FOLLOWING_ANGLE = 0.3;
  private static final double FOLLOWING_GROWTH = 0.005;

  /** The short steps after an outer controller's samples add about so many to a run at most. */
  private static final double MOST_RESTARTED = 40_000;

  /** Steps land on no more echoes of each such sample than this. */
  private static final int MOST_SAMPLE_ECHOES = 24;

  /** Steps land on this phase of each period. */
  private record Beat(double period, double phase) {}

  private final List<Level> levels;
  private final double duration;
  private final double instant;
  private final double longest;
  private final double shortest;

  /** The step that an inner loop's own motion needs; infinite for one loop. */
  private final double innerStep;

  private final Beat[] beats;

  /** The period at which a continuous controller's set point jumps; 0 where it does not. */
  private final double restartPeriod;

  private final double afterRestart;

  /** Those still to come. */
  private final PriorityQueue<Double> corners = new PriorityQueue<>();

  private double lastCorner;

  StepPlan(List<Level> levels, Scenario scenario, LoopInputs timeline) {
    this.levels = levels;
    duration = scenario.duration();
    instant = timeline.instant;
    Level outer = levels.get(0);
    Level last = levels.get(levels.size() - 1);

    double fastest = 0;
    for (Complex pole : timeline.poles()) {
      fastest = Math.max(fastest, pole.abs());
    }
    boolean noisy = false;
    for (Level level : levels) {
      fastest = Math.max(fastest, level.loop().fastest());
      noisy |= level.noise() > 0 && !level.samples();
    }
    // Between samples the plant is stepped exactly, and short steps only serve the error's area.
    double angle = (outer.samples() && last.samples() ? 10 : 1) * STEP_ANGLE;
    double usual =
        Math.min(
            duration / (noisy ? 4 * Noise.DRAWS : 400),
            angle / Math.max(swing(timeline.poles()), speed(outer)));
    // A sine is drawn in straight lines also between samples.
    usual = Math.min(usual, 1.5 * STEP_ANGLE / timeline.frequency());
    innerStep = levels.size() == 1 ? Double.POSITIVE_INFINITY : angle / speed(last);
    double followed = Math.min(duration / USUAL_STEPS, FOLLOWING_ANGLE / angle * innerStep);
    usual = Math.min(usual, Math.max(innerStep, followed));
    // A small error decides whether a valve slips once more, so that takes shorter steps.
    boolean sticks = !last.samples() && scenario.flaws().stiction() > 0;
    longest = sticks ? Math.min(usual, Math.max(usual / 4, 40 * duration / MOST_STEPS)) : usual;
    shortest =
        Math.max(
            Math.max(1e-6 * longest, 1e3 * instant),
            Math.min(Math.min(longest, innerStep), angle / fastest));
    restartPeriod = last.samples() ? 0 : outer.hardware().sampleTime();
    afterRestart = Math.max(shortest, duration / MOST_RESTARTED);
    beats = beats(outer, last, fastest, noisy);
    double outerEchoes = echoes(outer, longest);
    double innerEchoes = levels.size() == 1 ? 0 : echoes(last, innerStep);
    List<Double> starts = timeline.corners();
    starts.add(0.0);
    double perCorner =
        1
            + Math.log(longest / shortest) / GROWTH
            + Math.log(Math.max(1, longest / innerStep)) / FOLLOWING_GROWTH;
    double steps =
        duration / longest + starts.size() * (outerEchoes + 1) * (innerEchoes / 2 + 1) * perCorner;
    for (Beat beat : beats) {
      steps += (beats.length == 1 ? 2 : 1) * duration / beat.period;
    }
    if (!(steps <= MOST_STEPS)) {
      throw Simulation.tooManySteps(
          last.samples() ? scenario.with(last.hardware()) : scenario,
          duration * MOST_STEPS / steps);
    }
    for (double start : starts) {
      for (int trip = 0; trip <= outerEchoes; trip++) {
        // An edge that has been round the outer loop has less left for the inner one.
        double left = Math.ceil(innerEchoes * (1 - trip / (outerEchoes + 1)));
        double from = start + trip * outer.path().delay();
        for (int echo = 0; echo <= left && from + echo * last.path().delay() < duration; echo++) {
          corners.add(from + echo * last.path().delay());
        }
      }
    }
    corners.add(duration);
  }

  /** The samples, the noise's draws, and the samples' echoes where those are sharp. */
  private Beat[] beats(Level outer, Level last, double fastest, boolean noisy) {
    List<Beat> all = new ArrayList<>();
    double period = (last.samples() ? last : outer).hardware().sampleTime();
    if (period > 0) {
      all.add(new Beat(period, 0));
      if (fastest * period > 1 || outer.path().relativeDegree() == 0) {
        all.add(new Beat(period, outer.path().delay() % period));
      }
    }
    if (restartPeriod > 0 && (fastest * period > 1 || last.path().relativeDegree() == 0)) {
      double echoes = Math.min(MOST_SAMPLE_ECHOES, echoes(last, innerStep));
      for (int echo = 1; echo <= echoes; echo++) {
        all.add(new Beat(period, echo * last.path().delay() % period));
      }
    }
    if (noisy) {
      all.add(new Beat(duration / Noise.DRAWS, 0));
    }
    return all.toArray(new Beat[0]);
  }

  /** The highest frequency at which a level's loop moves by much. */
  private static double speed(Level level) {
    Loop loop = level.loop();
    ControlLaw law = level.law();
    double predictor =
        law.predicts() ? Math.max(law.kpred() / 10, Math.min(law.kpred(), 4 / law.window())) : 0;
    double speed =
        Math.max(
            Math.max(loop.lastCrossover(), predictor),
            swing(loop.plant().transferFunction().den().roots()));
    double ringing = 2 / level.path().delay();
    return level.path().delay() > 0 && loop.at(ringing).abs() > 0.05
        ? Math.max(speed, ringing)
        : speed;
  }

  /** How fast these poles swing or grow. */
  private static double swing(List<Complex> poles) {
    double speed = 0;
    for (Complex pole : poles) {
      speed = Math.max(speed, Math.max(Math.abs(pole.getImaginary()) / 2, pole.getReal()));
    }
    return speed;
  }

  /** How often a sharp edge comes round again before it is too small or too smooth to matter. */
  private double echoes(Level level, double ownStep) {
    double delay = level.path().delay();
    if (delay == 0 || level.samples() || levels.get(levels.size() - 1).samples()) {
      return delay == 0 ? 0 : 1;
    }
    Loop loop = level.loop();
    double step = Math.min(longest, ownStep);
    double passed = Math.max(loop.at(0.3 / step).abs(), loop.at(0.3 / shortest).abs());
    double trips = passed < 1 ? Math.max(2, 1 + Math.log(1e-5) / Math.log(passed)) : MOST_STEPS;
    return Math.floor(Math.min(trips, duration / delay));
  }

  /** Whether a signal may jump at this time, which is the latest that the plan gave. */
  boolean isCorner(double time) {
    return time == 0 || corners.element() <= time + instant;
  }

  /** A valve has jumped at this time, which each measurement shows after its dead time. */
  void addSlip(double time) {
    for (Level level : levels) {
      if (time + level.path().delay() < duration) {
        corners.add(time + level.path().delay());
      }
    }
  }

  /** The end of the step that starts at this time. */
  double after(double time) {
    while (corners.element() <= time + instant) {
      lastCorner = corners.remove();
    }
    double limit = corners.element();
    for (Beat beat : beats) {
      double next = latest(time, beat.period, beat.phase, 1);
      limit = next < limit - instant ? next : limit;
    }
    double since = Math.max(0, time - lastCorner);
    double wanted =
        Math.min(
            shortest + GROWTH * since, Math.max(shortest, innerStep) + FOLLOWING_GROWTH * since);
    if (restartPeriod > 0) {
      wanted =
          Math.min(
              wanted,
              afterRestart + GROWTH * Math.max(0, time - latest(time, restartPeriod, 0, 0)));
    }
    // Lengths are the longest over a power of two, so that the plant needs few sets of matrices.
    double length = longest;
    while (length > 1.4 * wanted) {
      length /= 2;
    }
    return time + 1.2 * length >= limit ? limit : time + length;
  }

  /** The last time with this phase that is not after the given one, and so many periods on. */
  private double latest(double time, double period, double phase, int ahead) {
    return phase + (Math.floor((time + 2 * instant - phase) / period) + ahead) * period;
  }
}
