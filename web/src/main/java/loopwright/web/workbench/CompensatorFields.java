package loopwright.web.workbench;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import loopwright.analysis.Margins;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Compensator;
import loopwright.design.editing.CompensatorDesign;
import loopwright.design.editing.ControllerSetting;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Require;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.Toast;
import loopwright.web.ui.View;

/**
 * A lead or lag compensator: its start, its zero and pole, and the phase margin to place it for.
 */
public final class CompensatorFields {
  private final App app;

  CompensatorFields(App app) {
    this.app = app;
  }

  /** Whether the user may give the controller a lead or a lag. */
  public static boolean isAllowed(App app) {
    return app.controls().allows("controller.lead") && app.controls().allows("controller.lag");
  }

  /** Makes the selected tuning a gain with a compensator; beside it, if the user's PID would go. */
  public static void begin(App app, CompensatorDesign kind) {
    Tuning old = app.store().tuning();
    for (String needed :
        List.of("method", "controller.kc", "controller.ti", "controller.td", "controller.form")) {
      if (!app.controls().allows(needed)) {
        // An assignment leaves the design to the student, or holds some of the settings.
        Controller added = kind.addedTo(app.design().setup(), old.controller());
        app.store().editTuning(tuning -> tuning.edited(added));
        return;
      }
    }
    Pid.Parallel gains = old.controller().parallel();
    boolean isGain = old.method() == null && gains.ki() == 0 && gains.kd() == 0;
    Controller start = kind.start(app.design().setup(), isGain ? gains.kp() : 0);
    Tuning fresh = new Tuning(kind.label + " compensator", start, true, null, Tuning.Origin.EDITED);
    if (old.isKept() && app.mayAddTuning()) {
      app.store().addTuning(fresh);
    } else {
      app.store().editTuning(tuning -> old.isKept() ? old.edited(start) : fresh);
    }
    Toast.note(
        "This is a start, with a gain of "
            + Digits.of(start.parallel().kp())
            + ". Set the gain for the error that you can allow, then type the phase margin.");
  }

  View view() {
    El facts = El.of("p.hint").control("controller.leadLag.peak");
    return View.group(
            El.of("div.stack").control("controller.leadLag"),
            corner("zero", "Zero", Compensator::zero, ControllerSetting.LEAD),
            corner("pole", "Pole", Compensator::pole, ControllerSetting.LAG),
            app.number("controller.phaseMargin", "Phase margin", this::margin, this::place)
                .blankMeans(Double.NaN, "none")
                .withoutSlider()
                .unit(() -> "°")
                .tip("Type one, and the zero and the pole are placed for it. The gain stays.")
                .when(() -> isAllowed(app) && app.controls().allows("method")),
            View.of(facts, () -> facts.text("Largest phase " + now().peak(app.timeUnit()) + ".")))
        .when(() -> Compensator.of(app.store().tuning()) != null);
  }

  private View corner(
      String id, String label, ToDoubleFunction<Compensator> rate, ControllerSetting time) {
    return app.number(
            "controller." + id,
            label + " at s = −",
            () -> rate.applyAsDouble(now()),
            value -> {
              Require.positive("controller.leadLag", id, value, "Give it without its sign.");
              set(time.with(app.store().tuning().controller(), 1 / value));
            })
        .unit(() -> "/" + app.timeUnit())
        .tip(
            "The controller is multiplied by (s/zero + 1)/(s/pole + 1). It leads if the zero is the smaller.")
        .when(() -> isAllowed(app));
  }

  private double margin() {
    Margins margins = app.results().selected().margins();
    Double margin = margins == null ? null : margins.phaseMargin();
    return margin == null ? Double.NaN : Digits.rounded(margin, 3);
  }

  private void place(double margin) {
    if (!Double.isNaN(margin)) {
      Require.within("controller.leadLag", "phase margin", margin, 1, 179);
      CompensatorDesign kind = now().leads() ? CompensatorDesign.LEAD : CompensatorDesign.LAG;
      set(kind.placed(app.design().setup(), app.store().tuning().controller(), margin));
    }
  }

  private Compensator now() {
    return Objects.requireNonNull(Compensator.of(app.store().tuning()));
  }

  private void set(Controller controller) {
    app.store().editTuning(tuning -> tuning.edited(controller));
  }
}
