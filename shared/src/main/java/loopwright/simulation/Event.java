package loopwright.simulation;

import java.util.Locale;
import loopwright.model.Refusal;
import loopwright.model.Require;
import loopwright.numerics.Internal;

/**
 * A step, a sine or an impulse added to one signal. An output step may pass a lag and a delay of
 * its own; a set-point step may spread evenly over {@code rampTime}. Each of the three is 0 where
 * it is absent.
 *
 * @param size a step's height, a sine's amplitude, or an impulse's area
 * @param frequency a sine's, in rad per time unit; 0 for the other shapes
 */
public record Event(
    double at,
    Kind kind,
    double size,
    double lag,
    double delay,
    double rampTime,
    @Internal Shape shape,
    @Internal double frequency) {
  /** Where it enters. A load adds to the plant's input, after the limits. */
  public enum Kind {
    SETPOINT("setpoint"),
    LOAD("load"),
    OUTPUT("output"),

    /** Steps the measured disturbance, which takes its own way to the measurement. */
    DISTURBANCE("disturbance");

    private final String id;

    Kind(String id) {
      this.id = id;
    }

    public String id() {
      return id;
    }
  }

  /** How the signal moves from {@code at} on. */
  @Internal
  public enum Shape {
    STEP,
    /** size·sin(frequency·(t − at)), to the end of the run. */
    SINE,
    /** size·δ(t − at). */
    IMPULSE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Event(double at, Kind kind, double size, double lag, double delay, double rampTime) {
    this(at, kind, size, lag, delay, rampTime, Shape.STEP, 0);
  }

  @Internal
  public Event {
    Require.notNegative("event.at", "event's time", at, "The run starts at 0.");
    Require.finite("event.size", "event's size", size);
    boolean steps = shape == Shape.STEP;
    String what = kind.id + (steps ? " event" : " " + shape.id());
    String owners = steps ? " events" : " steps";
    checkOnlyFor(steps && kind == Kind.OUTPUT, "output" + owners, what, "lag", lag);
    checkOnlyFor(steps && kind == Kind.OUTPUT, "output" + owners, what, "delay", delay);
    checkOnlyFor(steps && kind == Kind.SETPOINT, "setpoint" + owners, what, "rampTime", rampTime);
    if (shape == Shape.SINE) {
      Require.positive(
          "event.frequency", "sine's frequency", frequency, "Give it in rad per time unit.");
    }
    checkOnlyFor(shape == Shape.SINE, "sines", what, "frequency", frequency);
    if (kind == Kind.DISTURBANCE ? !steps : kind == Kind.OUTPUT && shape == Shape.IMPULSE) {
      throw new Refusal(
          "event.shape",
          (kind == Kind.OUTPUT ? "A disturbance at the output" : "A measured disturbance")
              + " takes no "
              + shape.id()
              + ". Put it on the set point or the load.");
    }
  }

  public static Event step(double at, Kind kind, double size) {
    return new Event(at, kind, size, 0, 0, 0);
  }

  @Internal
  public static Event sine(double at, Kind kind, double amplitude, double frequency) {
    return new Event(at, kind, amplitude, 0, 0, 0, Shape.SINE, frequency);
  }

  @Internal
  public static Event impulse(double at, Kind kind, double area) {
    return new Event(at, kind, area, 0, 0, 0, Shape.IMPULSE, 0);
  }

  @Internal
  public Event withSize(double other) {
    return new Event(at, kind, other, lag, delay, rampTime, shape, frequency);
  }

  /** When the signal starts to move. */
  public double start() {
    return at + delay;
  }

  /** A sine's period. */
  @Internal
  public double period() {
    return 2 * Math.PI / frequency;
  }

  private static void checkOnlyFor(
      boolean takesOne, String owners, String what, String name, double value) {
    Require.notNegative("event." + name, "event's " + name, value, "Leave it out for none.");
    if (value != 0 && !takesOne) {
      throw new Refusal(
          "event." + name,
          "This "
              + what
              + " has the "
              + name
              + " "
              + Refusal.quote(value)
              + ", but only "
              + owners
              + " take one. Leave it out.");
    }
  }
}
