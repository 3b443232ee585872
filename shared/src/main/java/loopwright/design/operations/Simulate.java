package loopwright.design.operations;

import com.eclipsesource.json.JsonObject;
import loopwright.analysis.Loop;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.PlantJson;
import loopwright.design.json.ScenarioJson;
import loopwright.design.json.TraceJson;
import loopwright.model.Controller;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.numerics.Progress;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;

/** {@code {plant, controller, scenario}} to the loop's signals. */
final class Simulate implements Operation {
  @Override
  public String name() {
    return "simulate";
  }

  @Override
  public String summary() {
    return "The response of a loop to a timeline of steps, with limits, sampling and noise.";
  }

  @Override
  public JsonObject run(Request request, Progress progress) {
    Fields fields = request.json().only("plant", "controller", "scenario");
    Plant plant = PlantJson.read(fields.object("plant"));
    Controller controller = ControllerJson.read(fields.object("controller"));
    Scenario scenario = ScenarioJson.read(fields.object("scenario"));
    Loop loop = new Loop(new Setup(plant, scenario.hardware().device()), controller);
    return TraceJson.write(Simulation.run(loop, scenario));
  }
}
