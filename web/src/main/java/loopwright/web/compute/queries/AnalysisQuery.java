package loopwright.web.compute.queries;

import loopwright.analysis.Analysis;
import loopwright.analysis.Loop;
import loopwright.model.Controller;
import loopwright.model.Setup;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** Every figure of a loop. */
public record AnalysisQuery(Setup setup, Controller controller) implements WorkerQuery<Analysis> {
  static final Protocol<AnalysisQuery, Analysis> PROTOCOL =
      new Protocol<>(
          "analysis",
          Codec.record(
              parts ->
                  new AnalysisQuery(
                      parts.of(AnalysisQuery::setup, Codecs.SETUP),
                      parts.of(AnalysisQuery::controller, Codecs.CONTROLLER))),
          Codecs.ANALYSIS);

  @Override
  public Analysis compute(Context context) {
    return Analysis.of(new Loop(setup, controller));
  }

  @Override
  public Pace pace(Context context) {
    return new MarginsQuery(setup, controller).paceOfSteps(context);
  }

  @Override
  public Protocol<?, Analysis> protocol() {
    return PROTOCOL;
  }
}
