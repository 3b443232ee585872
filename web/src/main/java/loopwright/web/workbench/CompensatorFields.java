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
import loopwright.web.ui.Formula;
import loopwright.web.ui.Toast;
import loopwright.web.ui.View;

/**
 * A lead or lag compensator: its start, its zero and pole, and the phase margin to place it for.
 */
public final class CompensatorFields {
  private final App app;

  /** The K that was last given. While the controller has it, a new zero or pole keeps it. */
  private double givenK = Double.NaN;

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
    El atRest = El.of("span.formula");
    El byRoots = El.of("span.formula");
    El forms = El.of("div.row", atRest, byRoots).control("controller.leadLag.forms");
    return View.group(
            El.of("div.stack").control("controller.leadLag"),
            app.number("controller.rootGain", "Gain K", this::rootGain, this::giveK)
                .tip(
                    "The K of K(s + zero)/(s + pole). Once you give it, it stays as you move the zero and the pole.")
                .when(this::offersK),
            corner("zero", "Zero", Compensator::zero, ControllerSetting.LEAD),
            corner("pole", "Pole", Compensator::pole, ControllerSetting.LAG),
            View.of(forms, () -> typeset(atRest, byRoots)),
            app.number("controller.phaseMargin", "Phase margin", this::margin, this::place)
                .blankMeans(Double.NaN, "none")
                .withoutSlider()
                .unit(() -> "°")
                .tip("Type one, and the zero and the pole are placed for it. The gain stays.")
                .when(() -> isAllowed(app) && app.controls().allows("method")),
            View.of(
                facts,
                () ->
                    facts.text(
                        gainsInWords() + "Largest phase " + now().peak(app.timeUnit()) + ".")))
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
              Controller moved = time.with(app.store().tuning().controller(), 1 / value);
              set(
                  offersK() && Math.abs(rootGain() / givenK - 1) < 1e-9
                      ? withK(moved, givenK)
                      : moved);
            })
        .unit(() -> "/" + app.timeUnit())
        .tip(
            "The controller is multiplied by (s/zero + 1)/(s/pole + 1). It leads if the zero is the smaller.")
        .when(() -> isAllowed(app));
  }

  private boolean isGainAlone() {
    Pid.Parallel gains = app.store().tuning().controller().parallel();
    return gains.ki() == 0 && gains.kd() == 0 && gains.shaping().tf() == 0;
  }

  private boolean offersK() {
    return isGainAlone()
        && isAllowed(app)
        && app.controls().allows("controller.kc")
        && app.controls().allows("controller.kp");
  }

  private double rootGain() {
    return now().rootGain(app.store().tuning().controller().parallel().kp());
  }

  private void giveK(double k) {
    Require.notZero("controller.leadLag", "gain K", k, "Give a gain with the sign of the plant's.");
    set(withK(app.store().tuning().controller(), k));
    givenK = k;
  }

  private static Controller withK(Controller controller, double k) {
    Pid.Parallel gains = controller.parallel();
    Compensator factor = new Compensator(gains.shaping().lead(), gains.shaping().lag());
    return controller.times(k / factor.rootGain(gains.kp()));
  }

  private String gainsInWords() {
    String name = app.store().tuning().controller() instanceof Pid.Parallel ? "Kp" : "Kc";
    return isGainAlone()
        ? name + " is the gain at rest, of the first form; K is that of the second. "
        : "";
  }

  private void typeset(El atRest, El byRoots) {
    String zero = tex(now().zero());
    String pole = tex(now().pole());
    String pid = "\\mathrm{PID}(s)";
    String first = isGainAlone() ? tex(app.store().tuning().controller().parallel().kp()) : pid;
    String second = isGainAlone() ? tex(rootGain()) : tex(now().rootGain(1)) + "\\," + pid;
    Formula.set(atRest, "C(s) = " + first + "\\,\\frac{s/" + zero + " + 1}{s/" + pole + " + 1}");
    Formula.set(byRoots, "= " + second + "\\,\\frac{s + " + zero + "}{s + " + pole + "}");
  }

  private static String tex(double value) {
    String digits = Digits.of(value, 4);
    return digits.contains("e") ? "\\text{" + digits + "}" : digits;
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
