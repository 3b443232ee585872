package loopwright.design.json;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import loopwright.numerics.Internal;
import loopwright.simulation.RunFigures;
import loopwright.simulation.Scenario;
import loopwright.simulation.SineFigures;
import loopwright.simulation.Trace;

/** The figures of a run as JSON. */
@Internal
public final class RunJson {
  private RunJson() {}

  /** A run that diverged has none. A cascade also has those of its inner output. */
  public static JsonValue write(Trace trace, Scenario scenario) {
    RunFigures run = RunFigures.of(trace, scenario);
    if (run == null) {
      return Json.NULL;
    }
    JsonObject json =
        new JsonObject()
            .add("overshoot", Values.number(run.overshoot()))
            .add("settlingTime", Values.number(run.settlingTime()))
            .add("finalError", Values.number(run.finalError()))
            .add("iae", Values.number(run.iae()))
            .add("peakControl", Values.number(run.peakControl()))
            .add("movement", Values.number(run.movement()));
    if (SineFigures.sineIn(scenario.events()) != null) {
      SineFigures sine = SineFigures.of(trace, scenario);
      json.add("amplitudeRatio", sine == null ? Json.NULL : Values.number(sine.amplitudeRatio()))
          .add("phase", sine == null ? Json.NULL : Values.number(sine.phase()));
    }
    if (trace.isCascade()) {
      json.add(
          "inner",
          new JsonObject()
              .add("peakControl", Values.number(run.valvePeak()))
              .add("movement", Values.number(run.valveMovement())));
    }
    return json;
  }
}
