package loopwright.web.optimum;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.editing.Pick;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.PredictivePi;
import loopwright.numerics.Digits;
import loopwright.tuning.Solution;
import loopwright.tuning.optimum.GainPlane;
import loopwright.tuning.optimum.MaxKi;
import loopwright.tuning.optimum.Outline;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.GainPlaneQuery;
import loopwright.web.compute.queries.GainPlaneQuery.Regions;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.optimum.OtherPlanes.Plane;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** Where kp and ki are stable, and how robust. A press or a drag moves the selected tuning. */
final class GainPlaneTab {
  private static final String ID = "gain-plane";
  private static final Pen ROBUST = new Pen("--good", "", 1, 1);
  private static final double GRIP_PIXELS = 14;

  /** Ms curves lower than this share of the plot have no room for their numbers. */
  private static final double CRAMPED = 0.15;

  private enum Caption {
    TOP,
    FOOT,
    NONE
  }

  private final App app;
  private final SearchStatus status;
  private final Plot plot;
  private final El caption = El.of("p.hint");

  /** The plane does not change as a tuning moves within it, so its query is kept. */
  private @Nullable GainPlaneQuery query;

  private List<Object> asked = List.of();
  private @Nullable Regions regions;
  private boolean gripped;

  private GainPlaneTab(App app) {
    this.app = app;
    status = new SearchStatus(app);
    plot = app.newPlot("Gain plane").onPress(this::press);
  }

  static void install(App app) {
    GainPlaneTab tab = new GainPlaneTab(app);

    View plot = View.of(tab.plot.element(), tab::update);
    app.tabs()
        .add(
            ID,
            "Gain plane",
            40,
            View.group(El.of("div.search-tab"), plot, View.of(tab.caption), tab.status));
  }

  private GainPlaneQuery query() {
    LoopSpec loop = app.results().selected().loop().feedbackOnly();
    Controller controller = loop.controller();
    List<Object> held = List.of(loop.setup(), held(controller));
    Pid.Parallel gains = controller.parallel();
    GainPlane.Window window = regions == null || app.store().dragging() ? null : regions.window();
    boolean outside =
        window != null
            && (gains.kp() < window.kpFrom()
                || gains.kp() > window.kpTo()
                || gains.ki() / window.ki() > 1);
    Double limit = largestKiLimit();
    if (query == null || !held.equals(asked) || outside || (limit != null && limit != query.ms())) {
      asked = held;
      query = limit == null ? new GainPlaneQuery(loop) : new GainPlaneQuery(loop, limit);
    }
    return query;
  }

  /**
   * The Ms under which the selected tuning has the largest ki; null where its method is another.
   */
  private @Nullable Double largestKiLimit() {
    Pick pick = Pick.of(app.store().tuning());
    return pick != null && pick.method() instanceof MaxKi
        ? pick.options().numbers().getOrDefault("ms", GainPlaneQuery.LIMIT)
        : null;
  }

  /** All that a controller's plane depends on, to six digits. */
  static List<Object> held(Controller controller) {
    if (controller instanceof PredictivePi predictive) {
      return List.of(predictive.kpred(), predictive.delay());
    }
    Pid.Parallel gains = controller.parallel();
    String derivative =
        gains.kd() == 0
            ? ""
            : Digits.of(gains.kd() / gains.kp(), 6) + " " + Digits.of(gains.tdf(), 6);
    return List.of(derivative, gains.shaping().withWeights(1, 1));
  }

  private void update() {
    GainPlaneQuery own = query();
    Answer<Regions> answer = status.search(own);
    regions = answer.value();
    Map<Plane, Regions> others = new LinkedHashMap<>();
    List<Pen> named = new ArrayList<>();
    for (Plane other : regions == null ? List.<Plane>of() : OtherPlanes.beside(own.loop(), app)) {
      Regions found = app.scheduler().ask(new GainPlaneQuery(other.loop())).value();
      if (found != null) {
        others.put(other, found);
        named.add(other.pen());
      }
    }
    Sketch sketch = axes(others.values());
    if (regions != null) {
      drawRegions(sketch, regions);
      markLargestKi(sketch, regions);
    }
    others.forEach(
        (other, found) ->
            draw(
                sketch,
                found.stable(),
                other.name(),
                Caption.TOP,
                other.pen().faded(0.03),
                other.pen()));
    List<Object> plane = held(app.store().tuning().controller());
    for (Outcome outcome : app.results().shown()) {
      Pid.Parallel gains = outcome.tuning().controller().parallel();
      boolean here = plane.equals(held(outcome.tuning().controller()));
      // A tuning whose own limit is outlined is named there.
      if (!named.contains(outcome.pen())) {
        sketch.label(
            0,
            gains.kp(),
            gains.ki(),
            outcome.tuning().name() + (here ? "" : " (another plane)"),
            outcome.pen());
      }
      Pen pen = outcome.pen().wide(outcome.index() == app.store().selected() ? 6.5 : 4.5);
      sketch.dots(
          0,
          outcome.tuning().name(),
          new double[] {gains.kp()},
          new double[] {gains.ki()},
          pen.faded(here ? 1 : 0.4));
    }
    plot.draw(sketch);
    caption.text(
        regions == null
            ? answer.reasonOr("Mapping the plane…")
            : explanation(regions, !others.isEmpty()));
  }

  /** The search's answer, as a line that the Ms curve just touches. */
  private void markLargestKi(Sketch sketch, Regions found) {
    Double limit = largestKiLimit();
    Pick pick = Pick.of(app.store().tuning());
    Solution solution = limit == null || pick == null ? null : app.results().solution(pick).value();
    if (limit != null && solution != null && pick != null && !pick.options().has("noiseGain")) {
      double ki = solution.controller().parallel().ki();
      sketch.level(0, ki, Pen.GUIDE);
      sketch.label(
          0,
          found.window().kpTo(),
          ki,
          "largest ki for Ms " + Digits.of(limit) + ": " + Digits.of(ki, 3),
          Pen.INK);
    }
  }

  private Sketch axes(Collection<Regions> others) {
    Axis x = Axis.linear("Proportional gain kp");
    Axis y = Axis.linear("Integral gain ki (1/" + app.timeUnit() + ")");
    if (regions == null) {
      return new Sketch(x, y);
    }
    Pid.Parallel own = app.store().tuning().controller().parallel();

    double left = 1.08 * own.kp();
    double right = left;
    double bottom = Math.min(0, 1.08 * own.ki());
    double top = Math.max(0, 1.08 * own.ki());
    List<Regions> all = new ArrayList<>(others);
    all.add(regions);
    for (Regions found : all) {
      left = Math.min(left, found.window().kpFrom());
      right = Math.max(right, found.window().kpTo());
      bottom = Math.min(bottom, found.window().ki());
      top = Math.max(top, found.window().ki());
    }
    return new Sketch(x.range(left, right), y.range(bottom, top));
  }

  private static void drawRegions(Sketch sketch, Regions found) {
    draw(sketch, found.stable(), "Stability limit", Caption.TOP, Pen.GUIDE.faded(0.08), Pen.DANGER);
    double tallest = 0;
    for (List<Outline> level : found.levels()) {
      for (Outline outline : level) {
        for (double ki : outline.y()) {
          tallest = Math.max(tallest, Math.abs(ki));
        }
      }
    }
    Axis axis = sketch.panes().get(0);
    boolean cramped = tallest < CRAMPED * (axis.to() - axis.from());
    for (int i = 0; i < found.levels().size(); i++) {
      draw(
          sketch,
          found.levels().get(i),
          Digits.of(found.limits().get(i)),
          cramped ? Caption.NONE : Caption.FOOT,
          ROBUST.faded(0.11),
          ROBUST);
    }
    Pid.Parallel optimum = found.optimum();
    if (optimum != null) {
      sketch.dots(
          0,
          "Optimum",
          new double[] {optimum.kp()},
          new double[] {optimum.ki()},
          Pen.INK.wide(8).faded(0.35));
    }
  }

  /** An Ms curve is labelled at its foot, since the tunings crowd its top. */
  private static void draw(
      Sketch sketch, List<Outline> outlines, String label, Caption where, Pen fill, Pen edge) {
    boolean atFoot = where == Caption.FOOT;
    String name = where == Caption.TOP ? label : "Ms " + label;
    for (Outline outline : outlines) {
      double[] x = outline.x();
      double[] y = outline.y();
      sketch.area(0, "", x, y, fill);
      sketch.line(0, name, x, y, edge);
      int far = 0;
      int foot = 0;
      for (int i = 0; i < x.length; i++) {
        far = Math.abs(y[i]) > Math.abs(y[far]) ? i : far;
        foot = Math.abs(x[i]) > Math.abs(x[foot]) ? i : foot;
      }
      if (x.length > 12 && where != Caption.NONE) {
        sketch.label(0, x[atFoot ? foot : far], atFoot ? 0.12 * y[far] : y[far], label, edge);
      }
    }
  }

  private String explanation(Regions found, boolean outlined) {
    Controller controller = app.store().tuning().controller();
    Pid.Parallel gains = controller.parallel();
    String held =
        controller instanceof PredictivePi
            ? " with this predictor"
            : gains.kd() == 0
                ? ""
                : " with td held at "
                    + Digits.of(gains.kd() / gains.kp(), 3)
                    + " "
                    + app.timeUnit();
    if (found.stable().isEmpty()) {
      return "No kp and ki were found that make the loop stable" + held + ".";
    }
    List<String> limits = new ArrayList<>();
    found.limits().forEach(limit -> limits.add(Digits.of(limit)));
    return "Shaded: stable"
        + held
        + (outlined ? ". Outlined: under another prediction" : "")
        + ". Green: Ms below "
        + String.join(", ", limits)
        + ". Drag a tuning to retune it."
        + (found.optimum() != null
            ? " Grey disc: the optimum for " + Digits.of(GainPlaneQuery.LIMIT) + "."
            : "");
  }

  private void press(Plot.Press press, double kp, double ki) {
    if (press == Plot.Press.UP) {
      app.store().endDrag();
    } else if (regions != null && app.controls().allows("controller.gains")) {
      app.store().beginDrag();
      gripped = press == Plot.Press.DOWN ? grip(kp, ki) : gripped;
      // A press on a tuning only selects it, until the pointer leaves its dot.
      gripped &=
          isNear(
              kp,
              ki,
              app.store().tuning().controller().parallel(),
              press == Plot.Press.DOWN ? GRIP_PIXELS : 4);
      if (!gripped) {
        moveTo(regions, kp, ki);
      }
    }
  }

  private boolean grip(double kp, double ki) {
    List<Outcome> shown = app.results().shown();
    for (int i = shown.size() - 1; i >= 0; i--) {
      if (isNear(kp, ki, shown.get(i).tuning().controller().parallel(), GRIP_PIXELS)) {
        app.store().select(shown.get(i).index());
        return true;
      }
    }
    return false;
  }

  private boolean isNear(double kp, double ki, Pid.Parallel gains, double pixels) {
    return Math.abs(plot.pixelX(kp) - plot.pixelX(gains.kp())) < pixels
        && Math.abs(plot.pixelY(0, ki) - plot.pixelY(0, gains.ki())) < pixels;
  }

  private void moveTo(Regions found, double kp, double ki) {
    GainPlane.Window window = found.window();
    Pid.Parallel optimum = found.optimum();
    Pid.Parallel snap = optimum != null && isNear(kp, ki, optimum, 6) ? optimum : null;
    double newKp =
        snap != null ? snap.kp() : Digits.rounded(kp == 0 ? 1e-3 * window.kpTo() : kp, 3);
    double newKi =
        snap != null
            ? snap.ki()
            : Digits.rounded(Math.max(ki / window.ki(), 1e-3) * window.ki(), 3);
    app.store()
        .editTuning(
            tuning ->
                tuning.edited(GainPlane.moved(tuning.controller(), newKp, newKi)).withShown(true));
  }
}
