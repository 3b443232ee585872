package loopwright.web.methods;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** How the selected tuning came about: its formula, the picture behind its method, and a sweep. */
final class MethodTab {
  private static final String ID = "method";

  private final App app;
  private final El buttons = El.of("div.row.method-parts").attr("role", "group").label("Parts");
  private final El element = El.of("div.method-tab", buttons);
  private final Map<String, Runnable> parts = new LinkedHashMap<>();
  private String open = "formula";

  private MethodTab(App app) {
    this.app = app;
  }

  static void install(App app) {
    MethodTab tab = new MethodTab(app);
    IterationsView iterations = new IterationsView(app);
    KnobSweep sweep = new KnobSweep(app);
    FlatnessView flatness = new FlatnessView(app);
    PredictionView prediction = new PredictionView(app);
    tab.add("formula", "Formula", new WorkingView(app), () -> true);
    tab.add("iterations", "Iterations", iterations, iterations::applies);
    tab.add("flatness", "Closed-loop gain", flatness, flatness::applies);
    tab.add("prediction", "Prediction filter", prediction, prediction::applies);
    tab.add("modes", "Modes", new ModesView(app), () -> true);
    tab.add("sweep", "Sweep a knob", sweep, sweep::applies);
    app.tabs().add(ID, "Method", 60, View.of(tab.element, tab::update));
  }

  private void add(String id, String label, View view, BooleanSupplier applies) {
    El button =
        El.button(
            label,
            () -> {
              open = id;
              app.redraw();
            });
    buttons.add(button.control("method.part." + id));
    element.add(view.element());
    View shown = view.when(() -> open.equals(id));
    parts.put(
        id,
        () -> {
          boolean offered = applies.getAsBoolean();
          if (!offered && open.equals(id)) {
            open = "formula";
            app.redraw();
          }
          button.shown(offered).attr("aria-pressed", "" + open.equals(id));
          shown.update();
        });
  }

  private void update() {
    String asked = app.tabs().takePart();
    open = parts.containsKey(asked) ? asked : open;
    parts.values().forEach(Runnable::run);
  }
}
