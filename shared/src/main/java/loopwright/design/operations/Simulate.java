package loopwright.design.operations;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.RunJson;
import loopwright.design.json.ScenarioJson;
import loopwright.design.json.SetupJson;
import loopwright.design.json.TraceJson;
import loopwright.design.json.Values;
import loopwright.export.settings.InstalledBlock;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.InnerLoop;
import loopwright.model.Setup;
import loopwright.numerics.Progress;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;
import loopwright.simulation.Trace;

/** {@code {plant, controller, scenario, device}} to the loop's signals. */
final class Simulate implements Operation {
  @Override
  public String name() {
    return "simulate";
  }

  @Override
  public String summary() {
    return "The response of a loop to a timeline of steps, sines and impulses, with limits, sampling and noise.";
  }

  @Override
  public JsonObject run(Request request, Progress progress) {
    Fields fields =
        request
            .json()
            .only(
                "plant", "controller", "scenario", "device", "inner", "disturbance", "feedforward");
    Setup setup = SetupJson.read(fields);
    Controller controller = ControllerJson.read(fields.object("controller"));
    Scenario scenario = ScenarioJson.read(fields.object("scenario"));
    Trace trace = Simulation.run(new Loop(setup, controller), scenario);
    List<String> warnings = new ArrayList<>(trace.warnings());
    warnings.addAll(shortfalls(setup.device(), controller));
    warnings.addAll(Cautions.onNotation(setup));
    InnerLoop inner = setup.inner();
    if (inner != null) {
      shortfalls(inner.device(), inner.controller())
          .forEach(sentence -> warnings.add("Inner loop: " + sentence));
    }
    return TraceJson.write(trace)
        .set("warnings", Values.texts(warnings))
        .add("run", RunJson.write(trace, scenario));
  }

  /** What was asked of a device and is not in the run. */
  private static List<String> shortfalls(Device device, Controller wanted) {
    List<String> sentences = new ArrayList<>(device.losses(wanted));
    if (device.block() instanceof InstalledBlock block) {
      sentences.addAll(block.ignored(wanted));
    }
    return sentences;
  }
}
