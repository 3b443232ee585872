package loopwright.design.json;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.model.Refusal;
import loopwright.model.Require;
import loopwright.simulation.AntiWindup;
import loopwright.simulation.Event;
import loopwright.simulation.Flaws;
import loopwright.simulation.Hardware;
import loopwright.simulation.Scenario;

/** A scenario as JSON, whole or in parts. What is at its default is left out. */
public final class ScenarioJson {
  private ScenarioJson() {}

  public static Scenario read(Fields fields) {
    checkNames(fields);
    int points =
        fields.has("points")
            ? fields.wholeNumber("points", 2, Scenario.MOST_POINTS)
            : Scenario.DEFAULT_POINTS;
    return new Scenario(
        fields.number("duration"),
        points,
        readEvents(fields),
        readHardware(fields),
        readFlaws(fields));
  }

  /** Refuses any field that a scenario does not have. */
  public static void checkNames(Fields fields) {
    fields.only(
        "duration",
        "points",
        "events",
        "limits",
        "antiWindup",
        "trackingTime",
        "integralBand",
        "rateLimit",
        "sampleTime",
        "noise",
        "seed",
        "stiction",
        "backlash");
  }

  public static List<Event> readEvents(Fields scenario) {
    List<Event> events = new ArrayList<>();
    for (Fields event : scenario.objects("events", Scenario.MOST_EVENTS)) {
      event.only("at", "kind", "size", "lag", "delay", "rampTime", "shape", "frequency");
      Event.Kind kind = event.choice("kind", Event.Kind.values(), Event.Kind::id);
      Event.Shape shape =
          event.has("shape")
              ? event.choice("shape", Event.Shape.values(), Event.Shape::id)
              : Event.Shape.STEP;
      try {
        events.add(
            new Event(
                event.number("at"),
                kind,
                event.number("size"),
                event.number("lag", 0),
                event.number("delay", 0),
                event.number("rampTime", 0),
                shape,
                shape == Event.Shape.SINE
                    ? event.number("frequency")
                    : event.number("frequency", 0)));
      } catch (Refusal refusal) {
        throw refusal.movedFrom("event.", event.path() + ".");
      }
    }
    return events;
  }

  public static Hardware readHardware(Fields fields) {
    double min = Hardware.IDEAL.min();
    double max = Hardware.IDEAL.max();
    if (fields.has("limits")) {
      Fields limits = fields.object("limits").only("min", "max");
      min = limits.number("min", min);
      max = limits.number("max", max);
    }
    AntiWindup mode =
        fields.has("antiWindup")
            ? fields.choice("antiWindup", AntiWindup.values(), AntiWindup::id)
            : AntiWindup.CONDITIONAL;
    return new Hardware(
        min,
        max,
        mode,
        optional(fields, "trackingTime"),
        optional(fields, "integralBand"),
        optional(fields, "rateLimit"),
        optional(fields, "sampleTime"));
  }

  /** A number for which 0 would not mean "off", so that 0 is refused. */
  private static double optional(Fields fields, String name) {
    return fields.has(name)
        ? Require.positive(
            fields.pathOf(name), name, fields.number(name), "Leave it out if you do not want one.")
        : 0;
  }

  public static Flaws readFlaws(Fields fields) {
    int seed =
        fields.has("seed") ? fields.wholeNumber("seed", 0, Integer.MAX_VALUE) : Flaws.NONE.seed();
    return new Flaws(
        fields.number("noise", 0),
        seed,
        fields.number("stiction", 0),
        fields.number("backlash", 0));
  }

  public static JsonObject write(Scenario scenario) {
    JsonObject json = new JsonObject().add("duration", scenario.duration());
    Values.addUnless(json, "points", scenario.points(), Scenario.DEFAULT_POINTS);
    json.add("events", write(scenario.events()));
    return json.merge(write(scenario.hardware())).merge(write(scenario.flaws()));
  }

  public static JsonArray write(List<Event> events) {
    JsonArray list = new JsonArray();
    for (Event event : events) {
      JsonObject json =
          new JsonObject()
              .add("at", event.at())
              .add("kind", event.kind().id())
              .add("size", event.size());
      Values.addUnless(json, "lag", event.lag(), 0);
      Values.addUnless(json, "delay", event.delay(), 0);
      Values.addUnless(json, "rampTime", event.rampTime(), 0);
      if (event.shape() != Event.Shape.STEP) {
        json.add("shape", event.shape().id());
      }
      Values.addUnless(json, "frequency", event.frequency(), 0);
      list.add(json);
    }
    return list;
  }

  public static JsonObject write(Hardware hardware) {
    JsonObject json = new JsonObject();
    if (hardware.hasLimits()) {
      JsonObject limits = new JsonObject();
      Values.addUnless(limits, "min", hardware.min(), Hardware.IDEAL.min());
      Values.addUnless(limits, "max", hardware.max(), Hardware.IDEAL.max());
      json.add("limits", limits);
    }
    if (hardware.antiWindup() != AntiWindup.CONDITIONAL) {
      json.add("antiWindup", hardware.antiWindup().id());
    }
    Values.addUnless(json, "trackingTime", hardware.trackingTime(), 0);
    Values.addUnless(json, "integralBand", hardware.integralBand(), 0);
    Values.addUnless(json, "rateLimit", hardware.rateLimit(), 0);
    Values.addUnless(json, "sampleTime", hardware.sampleTime(), 0);
    return json;
  }

  public static JsonObject write(Flaws flaws) {
    JsonObject json = new JsonObject();
    Values.addUnless(json, "noise", flaws.noise(), 0);
    Values.addUnless(json, "seed", flaws.seed(), Flaws.NONE.seed());
    Values.addUnless(json, "stiction", flaws.stiction(), 0);
    Values.addUnless(json, "backlash", flaws.backlash(), 0);
    return json;
  }
}
