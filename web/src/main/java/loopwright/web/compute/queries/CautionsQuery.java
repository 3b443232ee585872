package loopwright.web.compute.queries;

import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.model.Controller;
import loopwright.model.Setup;
import loopwright.web.compute.Query;
import org.jspecify.annotations.Nullable;

/** What a reader of a loop's figures should be told. Without the analysis, what is known so far. */
public record CautionsQuery(Setup setup, Controller controller, @Nullable Analysis analysis)
    implements Query<List<String>> {
  @Override
  public List<String> compute(Context context) {
    Loop loop = new Loop(setup, controller);
    return analysis == null ? Cautions.onSampling(loop) : Cautions.of(loop, analysis);
  }
}
