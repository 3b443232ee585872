package loopwright.design.operations;

import java.util.List;
import loopwright.design.json.Fields;
import loopwright.design.json.ScenarioJson;
import loopwright.design.json.SettingsJson;
import loopwright.export.Installation;
import loopwright.export.settings.Target;
import loopwright.export.settings.Targets;
import loopwright.export.settings.TextbookForm;
import loopwright.model.Refusal;
import loopwright.model.Require;
import loopwright.model.TimeUnit;
import loopwright.simulation.Hardware;

/** The fields that the export and import operations share. */
final class ExportRequest {
  private ExportRequest() {}

  /** The PID block that the request names, in the units that it asks for. */
  static Target target(Fields fields) {
    Target target = fields.choice("target", Targets.ALL.toArray(new Target[0]), Target::id);
    if (fields.has("units") && target instanceof TextbookForm form) {
      return form.in(SettingsJson.readUnits(fields.object("units")));
    }
    refuseUnits(fields);
    return target;
  }

  static void refuseUnits(Fields fields) {
    if (fields.has("units")) {
      throw new Refusal(
          "units",
          "The target "
              + Refusal.quote(fields.text("target"))
              + " has fixed units. Leave units out, or use ideal, series or parallel.");
    }
  }

  /** Warns of a missing time unit, since a wrong guess is a factor of 60. */
  static List<String> assumptions(Fields fields) {
    return fields.has("timeUnit")
        ? List.of()
        : List.of("There is no timeUnit, so the design's times are taken to be in seconds.");
  }

  static Installation installation(Fields fields) {
    TimeUnit unit = TimeUnit.bySymbol("timeUnit", fields.text("timeUnit", "s"));
    Hardware hardware;
    try {
      hardware = ScenarioJson.readHardware(fields);
    } catch (Refusal refusal) {
      throw refusal.movedFrom("scenario.", "");
    }
    return new Installation(unit, span(fields, "pvSpan"), span(fields, "outputSpan"), hardware);
  }

  private static double span(Fields fields, String name) {
    return fields.has(name)
        ? Require.positive(name, "span " + name, fields.number(name), "Give the size of 100 %.")
        : 0;
  }
}
