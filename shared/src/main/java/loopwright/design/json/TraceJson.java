package loopwright.design.json;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.simulation.Trace;

/** A simulation's result as JSON. */
public final class TraceJson {
  private TraceJson() {}

  /** Reads what {@link #write} wrote. */
  public static Trace read(JsonObject json) {
    JsonObject inner = json.get("inner") == null ? new JsonObject() : json.get("inner").asObject();
    double[][] signals = {
      signal(json, "time"),
      signal(json, "setpoint"),
      signal(json, "output"),
      signal(json, "measurement"),
      signal(json, "control"),
      signal(json, "valve"),
      signal(json, "proportional"),
      signal(json, "integral"),
      signal(json, "derivative"),
      signal(inner, "output"),
      signal(inner, "control"),
      signal(json, "disturbance"),
      signal(json, "feedforward")
    };
    List<String> warnings = new ArrayList<>();
    json.get("warnings").asArray().forEach(warning -> warnings.add(warning.asString()));
    return Trace.restored(
        signals,
        json.getBoolean("diverged", false),
        number(json.get("iae")),
        number(json.get("movement")),
        number((inner.isEmpty() ? json : inner).get("movement")),
        0,
        warnings);
  }

  /** Empty where it is absent. */
  private static double[] signal(JsonObject json, String name) {
    JsonArray values = json.get(name) == null ? new JsonArray() : json.get(name).asArray();
    double[] signal = new double[values.size()];
    Arrays.setAll(signal, point -> number(values.get(point)));
    return signal;
  }

  private static double number(JsonValue value) {
    return value.isNull() ? Double.NaN : value.asDouble();
  }

  public static JsonObject write(Trace trace) {
    JsonObject json =
        new JsonObject()
            .add("iae", Values.number(trace.iae()))
            .add("movement", Values.number(trace.movement()))
            .add("diverged", trace.diverged())
            .add("warnings", Values.texts(trace.warnings()))
            .add("time", Values.numbers(trace.time()))
            .add("setpoint", Values.numbers(trace.setpoint()))
            .add("output", Values.numbers(trace.output()))
            .add("measurement", Values.numbers(trace.measurement()))
            .add("control", Values.numbers(trace.control()))
            .add("valve", Values.numbers(trace.valve()))
            .add("proportional", Values.numbers(trace.proportional()))
            .add("integral", Values.numbers(trace.integral()))
            .add("derivative", Values.numbers(trace.derivative()));
    if (trace.isCascade()) {
      json.add(
          "inner",
          new JsonObject()
              .add("movement", Values.number(trace.valveMovement()))
              .add("output", Values.numbers(trace.innerOutput()))
              .add("control", Values.numbers(trace.innerControl())));
    }
    if (trace.disturbance().length > 0) {
      json.add("disturbance", Values.numbers(trace.disturbance()));
    }
    if (trace.feedforward().length > 0) {
      json.add("feedforward", Values.numbers(trace.feedforward()));
    }
    return json;
  }
}
