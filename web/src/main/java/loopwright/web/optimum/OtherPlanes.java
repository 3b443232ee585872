package loopwright.web.optimum;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Controller;
import loopwright.model.PredictivePi;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.plot.Pen;

/** What prediction does to the stable region: the planes to outline beside the selected one. */
final class OtherPlanes {
  /** The loop's plane, and how its stability limit is drawn. */
  record Plane(LoopSpec loop, String name, Pen pen) {}

  private OtherPlanes() {}

  /**
   * Those of the other predictive PIs that are shown and, beside a predictive PI, plain PI's.
   *
   * @param own the loop that the selected plane was mapped for
   */
  static List<Plane> beside(LoopSpec own, App app) {
    List<Plane> planes = new ArrayList<>();
    List<List<Object>> drawn = new ArrayList<>(List.of(GainPlaneTab.held(own.controller())));
    Controller plain = own.controller().parallel();
    List<Object> plainPlane = GainPlaneTab.held(plain);
    for (Outcome outcome : app.results().shown()) {
      Controller controller = outcome.tuning().controller();
      List<Object> plane = GainPlaneTab.held(controller);
      if ((predicts(controller) || (predicts(own.controller()) && plane.equals(plainPlane)))
          && !drawn.contains(plane)) {
        drawn.add(plane);
        planes.add(
            new Plane(
                outcome.loop().feedbackOnly(),
                "Stability limit for " + outcome.tuning().name(),
                outcome.pen()));
      }
    }
    if (predicts(own.controller()) && !drawn.contains(plainPlane)) {
      planes.add(
          new Plane(
              new LoopSpec(own.setup(), plain),
              "Stability limit without prediction",
              Pen.INK.dashed("2 3")));
    }
    return planes;
  }

  private static boolean predicts(Controller controller) {
    return controller instanceof PredictivePi predictive
        && predictive.kpred() * predictive.delay() > 0;
  }
}
