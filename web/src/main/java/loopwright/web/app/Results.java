package loopwright.web.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.analysis.Analysis;
import loopwright.design.classroom.Coursework;
import loopwright.design.document.Design;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.design.editing.AutomaticScenario;
import loopwright.design.editing.Pick;
import loopwright.model.Setup;
import loopwright.simulation.Scenario;
import loopwright.tuning.Solution;
import loopwright.web.compute.Answer;
import loopwright.web.compute.Scheduler;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.SolutionQuery;
import loopwright.web.compute.queries.TestLengthQuery;

/** What follows from the present design. A tuning that did not change is not calculated again. */
public final class Results {
  private static final int POINTS = 1001;

  private final Scheduler scheduler;
  private final Store store;
  private double settling;
  private double load;
  private boolean stale = true;

  Results(Store store, Scheduler scheduler) {
    this.scheduler = scheduler;
    this.store = store;
    store.listen(() -> stale = true);
  }

  public Outcome of(int tuning) {
    Design design = store.design();
    Tuning chosen = design.tunings().get(tuning);
    return new Outcome(this, scheduler, design.setupOf(chosen), chosen, tuning, slot(tuning));
  }

  /** A plot that waits must not show the other loop's last run. */
  private String slot(int tuning) {
    return (store.part() == Part.INNER ? "inner " : "") + tuning;
  }

  /** A tuning on one of the design's other plants. */
  public Outcome on(int otherPlant, int tuning) {
    Design design = store.design();
    Setup setup =
        design
            .setupOf(design.tunings().get(tuning))
            .with(design.otherPlants().get(otherPlant).plant());
    return new Outcome(
        this,
        scheduler,
        setup,
        design.tunings().get(tuning),
        tuning,
        slot(tuning) + " on " + otherPlant);
  }

  /** What a method gives on the design. A search is pending unless a tuning has asked for it. */
  public Answer<Solution> solution(Pick pick) {
    return scheduler.peek(new SolutionQuery(store.design().setup().feedbackOnly(), pick));
  }

  public Outcome selected() {
    return of(store.selected());
  }

  /** The tunings that the plots show. The selected one comes last, so that it is drawn on top. */
  public List<Outcome> shown() {
    List<Outcome> shown = new ArrayList<>();
    for (int i = 0; i < store.design().tunings().size(); i++) {
      if (i != store.selected() && of(i).tuning().shown()) {
        shown.add(of(i));
      }
    }
    if (store.tuning().shown()) {
      shown.add(selected());
    }
    return shown;
  }

  /**
   * The design's test with its automatic parts filled in. Those hold still during a drag, and in a
   * student's locked test they follow the start that was given.
   */
  public Scenario scenario() {
    Design design = store.design();
    if (settling == 0 || (stale && !store.dragging())) {
      stale = false;
      List<Analysis> shown = new ArrayList<>();
      List<LoopSpec> stable = new ArrayList<>();
      Design given = Coursework.sizingTest(design);
      Design sized = given == null ? design : design.withTest(given.test());
      for (Outcome outcome :
          given == null
              ? shown()
              : List.of(
                  new Outcome(
                      this, scheduler, sized.setup(), given.tunings().get(0), 0, "given"))) {
        stale |= outcome.pending();
        Analysis analysis = outcome.analysis();
        if (analysis != null) {
          shown.add(analysis);
        }
        if (analysis != null && analysis.stable()) {
          stable.add(outcome.loop());
        }
      }
      double linear = AutomaticScenario.settling(design.setup().wholePlant(), shown);
      settling = AutomaticScenario.isLimited(sized) ? withinLimits(sized, stable, linear) : linear;
      load = AutomaticScenario.load(sized, shown);
    }
    return design.test().scenario(settling, load, AutomaticScenario.disturbance(design), POINTS);
  }

  /** The time that the test allows for one response. */
  public double settling() {
    scenario();
    return settling;
  }

  /**
   * Until a trial run has told, the first guess serves, or the length that the plot has if that is
   * near it.
   */
  private double withinLimits(Design design, List<LoopSpec> loops, double linear) {
    double guess = AutomaticScenario.guessWithinLimits(design, linear);
    Answer<Double> answer =
        stale
            ? new Answer.Pending<>(0, null)
            : scheduler.ask(
                new TestLengthQuery(loops, AutomaticScenario.trial(design, guess), linear));
    stale |= answer.isPending();
    boolean holdsStill = answer.isPending() && settling > guess / 2 && settling < 3 * guess;
    return Objects.requireNonNullElse(answer.value(), holdsStill ? settling : guess);
  }

  /**
   * The test for tunings that are not plotted. An automatic one leaves out its load, and leaves
   * them more time.
   */
  public Scenario scenarioForOthers() {
    Scenario plotted = scenario();
    TestPlan test = store.design().test();
    return test.events() != null || test.duration() > 0
        ? plotted
        : new Scenario(
            2 * plotted.duration(),
            2 * POINTS - 1,
            plotted.events().subList(0, 1),
            plotted.hardware(),
            plotted.flaws());
  }
}
