package loopwright.web.app;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.design.document.Design;
import loopwright.design.editing.AutomaticScenario;
import loopwright.design.editing.Pick;
import loopwright.model.Setup;
import loopwright.simulation.Scenario;
import loopwright.tuning.Solution;
import loopwright.web.compute.Answer;
import loopwright.web.compute.Scheduler;
import loopwright.web.compute.queries.SolutionQuery;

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
    return new Outcome(
        this,
        scheduler,
        store.design().setup(),
        store.design().tunings().get(tuning),
        tuning,
        "" + tuning);
  }

  /** A tuning on one of the design's other plants. */
  public Outcome on(int otherPlant, int tuning) {
    Design design = store.design();
    Setup setup = design.setup().with(design.otherPlants().get(otherPlant).plant());
    return new Outcome(
        this, scheduler, setup, design.tunings().get(tuning), tuning, tuning + " on " + otherPlant);
  }

  /** What a method gives on the design. A search is pending unless a tuning has asked for it. */
  public Answer<Solution> solution(Pick pick) {
    return scheduler.peek(new SolutionQuery(store.design().setup(), pick));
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

  /** The design's test with its automatic parts filled in. Those hold still during a drag. */
  public Scenario scenario() {
    Design design = store.design();
    if (settling == 0 || (stale && !store.dragging())) {
      stale = false;
      List<Analysis> shown = new ArrayList<>();
      for (Outcome outcome : shown()) {
        stale |= outcome.pending();
        Analysis analysis = outcome.analysis();
        if (analysis != null) {
          shown.add(analysis);
        }
      }
      settling = AutomaticScenario.settling(design.plant(), shown);
      load = AutomaticScenario.load(design.plant(), shown);
    }
    return design.test().scenario(settling, load, POINTS);
  }
}
