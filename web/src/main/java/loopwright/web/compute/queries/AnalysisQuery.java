package loopwright.web.compute.queries;

import loopwright.analysis.Analysis;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** Every figure of a loop. */
public record AnalysisQuery(LoopSpec loop) implements WorkerQuery<Analysis> {
  static final Protocol<AnalysisQuery, Analysis> PROTOCOL =
      new Protocol<>(
          AnalysisQuery.class,
          Codecs.LOOP.as(AnalysisQuery::new, AnalysisQuery::loop),
          Codecs.ANALYSIS);

  @Override
  public Analysis compute(Context context) {
    return Analysis.of(loop.close());
  }

  @Override
  public Pace pace(Context context) {
    return new MarginsQuery(loop).paceOfSteps(context);
  }
}
