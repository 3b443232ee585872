package loopwright.web.app;

import java.util.List;
import java.util.Objects;
import loopwright.analysis.Analysis;
import loopwright.analysis.Margins;
import loopwright.design.document.Tuning;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.simulation.Trace;
import loopwright.web.compute.Answer;
import loopwright.web.compute.Scheduler;
import loopwright.web.compute.queries.AnalysisQuery;
import loopwright.web.compute.queries.CautionsQuery;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.MarginsQuery;
import loopwright.web.compute.queries.RunQuery;
import loopwright.web.plot.Pen;
import org.jspecify.annotations.Nullable;

/**
 * What one tuning does on a plant. It lasts for one frame, and each part is calculated when first
 * asked for.
 */
public final class Outcome {
  private final Results results;
  private final Scheduler scheduler;
  private final LoopSpec loop;
  private final Tuning tuning;
  private final int index;
  private final String slot;
  private @Nullable Answer<Analysis> analysed;

  Outcome(
      Results results, Scheduler scheduler, Setup setup, Tuning tuning, int index, String slot) {
    this.results = results;
    this.scheduler = scheduler;
    loop = new LoopSpec(setup, tuning.controller());
    this.tuning = tuning;
    this.index = index;
    this.slot = slot;
  }

  public int index() {
    return index;
  }

  public Tuning tuning() {
    return tuning;
  }

  public LoopSpec loop() {
    return loop;
  }

  public Pen pen() {
    return Pen.tuning(index);
  }

  /**
   * Null where the loop cannot be analysed; {@link #refusal} says why. While it is {@link
   * #pending}, it has the margins but no step figures.
   */
  public @Nullable Analysis analysis() {
    Answer<Analysis> whole = analysed();
    return whole.isPending() ? withoutSteps() : whole.value();
  }

  /** Whether the step figures are still in a worker. */
  public boolean pending() {
    return analysed().isPending();
  }

  /** Null unless the loop is stable. */
  public @Nullable Margins margins() {
    Analysis analysis = withoutSteps();
    return analysis == null ? null : analysis.margins();
  }

  /** False also where the loop cannot be analysed. */
  public boolean isUnstable() {
    Analysis analysis = withoutSteps();
    return analysis != null && !analysis.stable();
  }

  public @Nullable Refusal refusal() {
    return analysed().refusal();
  }

  public List<String> cautions() {
    CautionsQuery query = new CautionsQuery(loop, analysed().value());
    return Objects.requireNonNullElse(scheduler.ask(query).value(), List.of());
  }

  /**
   * The run of the design's test, as changes from the operating point. Null if it is refused. While
   * it is {@link #running}, this is the tuning's last one.
   */
  public @Nullable Trace trace() {
    return simulated().valueOrLast();
  }

  public boolean running() {
    return simulated().isPending();
  }

  public @Nullable Refusal traceRefusal() {
    return simulated().refusal();
  }

  private @Nullable Analysis withoutSteps() {
    return scheduler.ask(new MarginsQuery(loop)).value();
  }

  private Answer<Analysis> analysed() {
    if (analysed == null) {
      analysed = scheduler.follow(slot, new AnalysisQuery(loop));
    }
    return analysed;
  }

  private Answer<Trace> simulated() {
    return scheduler.follow(slot, new RunQuery(loop, results.scenario()));
  }
}
