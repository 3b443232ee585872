package loopwright.simulation;

import java.util.List;
import loopwright.model.SetpointStep;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A test's first step of the set point.
 *
 * @param until when the next event starts; infinite where there is none
 */
@Internal
public record FirstStep(double at, double size, double rampTime, double until) {
  /** Null where the set point never steps, or not before a sine or an impulse has come in. */
  public static @Nullable FirstStep of(List<Event> events) {
    double at = Double.POSITIVE_INFINITY;
    for (Event event : events) {
      at = event.kind() == Event.Kind.SETPOINT && event.size() != 0 ? Math.min(at, event.at()) : at;
    }
    double size = 0;
    double rampTime = 0;
    double until = Double.POSITIVE_INFINITY;
    for (Event event : events) {
      if (event.shape() != Event.Shape.STEP && event.size() != 0 && event.at() <= at) {
        return null;
      }
      if (event.kind() == Event.Kind.SETPOINT && event.at() == at) {
        size += event.size();
        rampTime = Math.max(rampTime, event.rampTime());
      }
      until = event.start() > at ? Math.min(until, event.start()) : until;
    }
    return size == 0 ? null : new FirstStep(at, size, rampTime, until);
  }

  /** What a test asks of a tuning. A duration of 0 leaves its length open. */
  public static @Nullable SetpointStep asked(List<Event> events, double duration) {
    FirstStep first = of(events);
    if (first == null || (duration > 0 && first.at >= duration)) {
      return null;
    }
    double end = duration > 0 ? Math.min(duration, first.until) : first.until;
    return new SetpointStep(
        first.size, first.rampTime, end < Double.POSITIVE_INFINITY ? end - first.at : 0);
  }
}
