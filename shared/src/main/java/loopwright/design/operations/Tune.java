package loopwright.design.operations;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.OptionsJson;
import loopwright.design.json.RunJson;
import loopwright.design.json.ScenarioJson;
import loopwright.design.json.SetupJson;
import loopwright.design.json.TunedJson;
import loopwright.design.json.Values;
import loopwright.model.Device;
import loopwright.model.InnerLoop;
import loopwright.numerics.Progress;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuned;
import loopwright.tuning.Tuner;
import org.jspecify.annotations.Nullable;

/** From a plant and a method to a controller, with its analysis. */
public final class Tune implements Operation {
  /** What the fields {@code method}, {@code structure} and {@code options} ask for. */
  public record Asked(Method method, Structure structure, Options options) {
    /** The structure may be left out where the method has only one. */
    public static Asked read(Fields fields) {
      Method method = Catalogue.named(fields.text("method"));
      boolean implied = !fields.has("structure") && method.structures().size() == 1;
      return new Asked(
          method,
          implied
              ? method.structures().get(0)
              : fields.choice("structure", Structure.values(), Structure::id),
          fields.has("options") ? OptionsJson.read(fields.object("options")) : Options.NONE);
    }
  }

  @Override
  public String name() {
    return "tune";
  }

  @Override
  public String summary() {
    return "Tunes a controller for a plant by one of the methods, and analyses the loop.";
  }

  @Override
  public JsonObject run(Request request, Progress progress) {
    Fields fields = SetupJson.only(request.json(), "method", "structure", "options", "scenario");

    double innerShare = fields.has("inner") ? 0.3 : 0;
    TunedInner first = setupOf(fields, progress.between(0, innerShare));
    Tuner tuner = first == null ? Tuner.withoutPlant() : Tuner.on(first.setup());
    Device device = tuner.hasPlant() ? tuner.setup().device() : SetupJson.device(fields);
    Scenario scenario =
        fields.has("scenario") ? ScenarioJson.read(fields.object("scenario")) : null;
    Asked asked = Asked.read(fields);
    Tuned tuned =
        tuner.tune(
            asked.method(), asked.structure(), asked.options(), progress.between(innerShare, 1));
    JsonObject reply = TunedJson.write(tuned).remove("warnings");
    List<String> warnings = new ArrayList<>(tuned.warnings());
    warnings.addAll(device.losses(tuned.controller()));
    if (first != null) {
      addInner(first, reply, warnings);
    }
    Analysis analysis = tuned.analysis();
    if (analysis != null) {
      Loop loop = new Loop(tuner.setup(), tuned.controller());
      warnings.addAll(Cautions.onMargins(loop, analysis.margins()));
      warnings.addAll(Cautions.onNotation(tuner.setup()));
      if (scenario != null) {
        reply.add("run", RunJson.write(Simulation.run(loop, scenario), scenario));
      }
    }
    return reply.add("warnings", Values.texts(warnings));
  }

  /** Null for a request without any plant, which a rule may answer from a measured oscillation. */
  private static @Nullable TunedInner setupOf(Fields fields, Progress progress) {
    if (fields.has("inner")) {
      return TunedInner.read(fields, Asked.read(fields), progress);
    }
    boolean described =
        fields.has("plant") || fields.has("disturbance") || fields.has("feedforward");
    return described ? new TunedInner(SetupJson.read(fields), null) : null;
  }

  private static void addInner(TunedInner first, JsonObject reply, List<String> warnings) {
    InnerLoop inner = first.setup().inner();
    if (inner == null) {
      return;
    }
    Tuned tuned = first.tuned();
    if (tuned == null) {
      reply.add(
          "inner", new JsonObject().add("controller", ControllerJson.write(inner.controller())));
    } else {
      reply.add("inner", TunedJson.write(tuned).remove("warnings"));
    }
    warnings.addAll(first.warnings());
  }
}
