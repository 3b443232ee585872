package loopwright.design.operations;

import com.eclipsesource.json.JsonObject;
import loopwright.analysis.Analysis;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.design.json.AnalysisJson;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.SetupJson;
import loopwright.design.json.Values;
import loopwright.numerics.Progress;

/** {@code {plant, controller, sampleTime}} to the loop's figures. */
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
    Fields fields = request.json().only("plant", "controller", "sampleTime");
    Loop loop = new Loop(SetupJson.read(fields), ControllerJson.read(fields.object("controller")));
    Analysis analysis = Analysis.of(loop);
    return AnalysisJson.write(analysis).add("warnings", Values.texts(Cautions.of(loop, analysis)));
  }
}
