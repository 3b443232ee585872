package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.FrequencyCurve;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.queries.CurveQuery;
import loopwright.web.compute.queries.LoopSpec;
import org.jspecify.annotations.Nullable;

/** The shown tunings' frequency responses over one range, which holds still during a drag. */
final class Curves {

  record Curve(Outcome outcome, FrequencyCurve points) {}

  private final App app;

  private double from;
  private double to;

  Curves(App app) {
    this.app = app;
  }

  double from() {
    return from;
  }

  double to() {
    return to;
  }

  /** The range also takes in the corners of these, as far as it can without losing the loops. */
  List<Curve> shown(Plant... beside) {
    List<Outcome> outcomes = app.results().shown();
    outcomes.removeIf(outcome -> outcome.analysis() == null);
    if (from == 0 || !app.store().dragging()) {
      from = outcomes.isEmpty() ? 0.01 : Double.POSITIVE_INFINITY;
      to = outcomes.isEmpty() ? 100 : 0;
      for (Outcome outcome : outcomes) {
        double[] range =
            app.scheduler().ask(new CurveQuery.Extent(outcome.loop().feedbackOnly())).value();
        if (range != null) {
          from = Math.min(from, range[0]);
          to = Math.max(to, range[1]);
        }
      }
      widenFor(beside);
    }
    List<Curve> curves = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      FrequencyCurve points =
          app.scheduler().ask(new CurveQuery(outcome.loop().feedbackOnly(), from, to)).value();
      if (points != null) {
        curves.add(new Curve(outcome, points));
      }
    }
    return curves;
  }

  /** A transfer function by itself, over the same range. */
  @Nullable FrequencyCurve alone(Plant plant) {
    return app.scheduler()
        .ask(new CurveQuery(new LoopSpec(Setup.ideal(plant), Pid.Ideal.p(1)), from, to))
        .value();
  }

  private void widenFor(Plant... plants) {
    double least = from / 100;
    double most = to * 30;
    for (Plant plant : plants) {
      List<Double> corners = app.scheduler().ask(new CurveQuery.Corners(plant)).value();
      for (double corner : corners == null ? List.<Double>of() : corners) {
        if (corner > least && corner < most) {
          from = Math.min(from, corner / 4);
          to = Math.max(to, corner * 4);
        }
      }
    }
  }
}
