package loopwright.simulation;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How the measurement swings under a test's sine, once its start has died away. Within limits these
 * are of the swing's first harmonic.
 *
 * @param amplitudeRatio the measurement's amplitude over the sine's
 * @param phase in degrees from −180 to 180, negative where the measurement lags
 */
@Internal
public record SineFigures(double amplitudeRatio, double phase) {
  /** With fewer points in a period, a sine can be neither read nor drawn. */
  static final int LEAST_POINTS = 6;

  /** The swing is steady when two stretches in a row differ by less than this share. */
  private static final double STEADY = 0.005;

  /** The test's sine; null unless it has exactly one. */
  public static @Nullable Event sineIn(List<Event> events) {
    List<Event> sines = new ArrayList<>(events);
    sines.removeIf(event -> event.shape() != Event.Shape.SINE || event.size() == 0);
    return sines.size() == 1 ? sines.get(0) : null;
  }

  /** Null without one sine, or where the run does not show it steady over two periods or more. */
  public static @Nullable SineFigures of(Trace trace, Scenario scenario) {
    Event sine = sineIn(scenario.events());
    if (sine == null || trace.diverged() || !isDrawn(sine, scenario)) {
      return null;
    }
    double end = scenario.duration();
    double free = end;
    for (Event event : scenario.events()) {
      free = event.start() < end ? Math.min(free, end - event.start() - event.rampTime()) : free;
    }
    double stretch = sine.period() * Math.max(1, Math.floor(free / sine.period() / 4));
    if (2 * stretch > free || sine.at() >= end) {
      return null;
    }
    double[] last = fit(trace, sine, end - stretch, end);
    double[] before = fit(trace, sine, end - 2 * stretch, end - stretch);
    double size = Math.sqrt(dot(last, last));
    double[] change = {last[0] - before[0], last[1] - before[1]};
    return Math.sqrt(dot(change, change)) < STEADY * size
        ? new SineFigures(size, Math.toDegrees(Math.atan2(last[1], last[0])))
        : null;
  }

  static boolean isDrawn(Event sine, Scenario scenario) {
    return sine.period() * (scenario.points() - 1) >= LEAST_POINTS * scenario.duration();
  }

  /** The least-squares a and b in y/size = a·sin θ + b·cos θ + a straight line. */
  private static double[] fit(Trace trace, Event sine, double from, double to) {
    double[] time = trace.time();
    int first = (int) Math.ceil(from / time[1] - 1e-9);
    int count = Math.min(time.length - first, (int) Math.floor((to - from) / time[1] + 0.5));
    double[] sin = new double[count];
    double[] cos = new double[count];
    double[] output = new double[count];
    for (int i = 0; i < count; i++) {
      double angle = sine.frequency() * (time[first + i] - sine.at());
      sin[i] = Math.sin(angle);
      cos[i] = Math.cos(angle);
      output[i] = trace.output()[first + i] / sine.size();
    }
    removeLine(sin);
    removeLine(cos);
    double across = dot(sin, cos);
    double determinant = dot(sin, sin) * dot(cos, cos) - across * across;
    return new double[] {
      (dot(output, sin) * dot(cos, cos) - dot(output, cos) * across) / determinant,
      (dot(output, cos) * dot(sin, sin) - dot(output, sin) * across) / determinant
    };
  }

  private static void removeLine(double[] values) {
    int count = values.length;
    double mean = 0;
    double slope = 0;
    for (int i = 0; i < count; i++) {
      mean += values[i] / count;
      slope += values[i] * (i - (count - 1) / 2.0) * 12 / count / ((double) count * count - 1);
    }
    for (int i = 0; i < count; i++) {
      values[i] -= mean + slope * (i - (count - 1) / 2.0);
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
