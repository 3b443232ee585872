package loopwright.design.operations;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.design.json.AnalysisJson;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.SetupJson;
import loopwright.design.json.Values;
import loopwright.model.Controller;
import loopwright.model.Setup;
import loopwright.numerics.Progress;

/** {@code {plant, controller, device}} to the loop's figures. */
final class Analyze implements Operation {
  @Override
  public String name() {
    return "analyze";
  }

  @Override
  public String summary() {
    return "Stability, margins and step-response figures of a loop, with exact dead time.";
  }

  @Override
  public JsonObject run(Request request, Progress progress) {
    Fields fields = SetupJson.only(request.json(), "controller");
    Setup setup = SetupJson.read(fields);
    Controller controller = ControllerJson.read(fields.object("controller"));
    Loop loop = new Loop(setup, controller);
    Analysis analysis = Analysis.of(loop);
    List<String> warnings = new ArrayList<>(Cautions.of(loop, analysis));
    warnings.addAll(setup.device().losses(controller));
    warnings.addAll(Cautions.onInnerLosses(setup));
    warnings.addAll(Cautions.onNotation(setup));
    return AnalysisJson.write(analysis).add("warnings", Values.texts(warnings));
  }
}
