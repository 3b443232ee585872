package loopwright.design.operations;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.design.json.Fields;
import loopwright.design.json.OptionsJson;
import loopwright.design.json.PlantJson;
import loopwright.design.json.SetupJson;
import loopwright.design.json.TunedJson;
import loopwright.design.json.Values;
import loopwright.model.Device;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.numerics.Progress;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuned;
import loopwright.tuning.Tuner;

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
    Fields fields = request.json().only("plant", "method", "structure", "options", "sampleTime");
    Plant plant = fields.has("plant") ? PlantJson.read(fields.object("plant")) : null;
    Device device = SetupJson.device(fields);
    Tuner tuner = plant == null ? Tuner.withoutPlant() : Tuner.on(new Setup(plant, device));
    Asked asked = Asked.read(fields);
    Tuned tuned = tuner.tune(asked.method(), asked.structure(), asked.options(), progress);
    List<String> warnings = new ArrayList<>(tuned.warnings());
    Analysis analysis = tuned.analysis();
    if (analysis != null) {
      warnings.addAll(
          Cautions.onSampling(new Loop(tuner.setup(), tuned.controller()), analysis.margins()));
    }
    return TunedJson.write(tuned).set("warnings", Values.texts(warnings));
  }
}
