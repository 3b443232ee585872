package loopwright.design.editing;

import loopwright.numerics.Internal;
import loopwright.simulation.Event;
import loopwright.simulation.Scenario;
import loopwright.simulation.Trace;

/** How far a run's first load or disturbance pushes the measurement from the set point. */
@Internal
public final class LoadDip {
  private LoadDip() {}

  /** The largest error from that event to the next; NaN where the run has none before a sine. */
  public static double of(Trace trace, Scenario scenario) {
    double from = Double.POSITIVE_INFINITY;
    for (Event event : scenario.events()) {
      boolean upsets =
          event.kind() != Event.Kind.SETPOINT
              && event.size() != 0
              && event.shape() != Event.Shape.SINE;
      from = upsets ? Math.min(from, event.start()) : from;
    }
    double until = Double.POSITIVE_INFINITY;
    for (Event event : scenario.events()) {
      if (event.shape() == Event.Shape.SINE && event.at() <= from) {
        return Double.NaN;
      }
      until = event.start() > from ? Math.min(until, event.start()) : until;
    }
    double dip = -1;
    double[] time = trace.time();
    for (int i = 0; i < time.length; i++) {
      if (time[i] >= from && time[i] < until) {
        dip = Math.max(dip, Math.abs(trace.setpoint()[i] - trace.output()[i]));
      }
    }
    return dip < 0 ? Double.NaN : dip;
  }
}
