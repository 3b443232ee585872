package loopwright.web.workbench;

import static loopwright.design.editing.ControllerSetting.B;
import static loopwright.design.editing.ControllerSetting.C;
import static loopwright.design.editing.ControllerSetting.DELAY;
import static loopwright.design.editing.ControllerSetting.KC;
import static loopwright.design.editing.ControllerSetting.KD;
import static loopwright.design.editing.ControllerSetting.KI;
import static loopwright.design.editing.ControllerSetting.KP;
import static loopwright.design.editing.ControllerSetting.KPRED;
import static loopwright.design.editing.ControllerSetting.LAG;
import static loopwright.design.editing.ControllerSetting.LEAD;
import static loopwright.design.editing.ControllerSetting.N;
import static loopwright.design.editing.ControllerSetting.TD;
import static loopwright.design.editing.ControllerSetting.TDF;
import static loopwright.design.editing.ControllerSetting.TF;
import static loopwright.design.editing.ControllerSetting.TI;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import loopwright.analysis.Margins;
import loopwright.design.editing.BlockTerms;
import loopwright.design.editing.CompensatorDesign;
import loopwright.design.editing.ControllerForm;
import loopwright.design.editing.ControllerSetting;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Setup;
import loopwright.numerics.Digits;
import loopwright.tuning.optimum.Family;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.LossesQuery;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.NumberField;
import loopwright.web.ui.Toast;
import loopwright.web.ui.View;
import org.teavm.jso.dom.html.HTMLElement;

/** The selected tuning's settings. Moving one makes the tuning the user's own. */
public final class ControllerPanel {

  private final App app;

  private ControllerPanel(App app) {
    this.app = app;
  }

  public static void install(App app) {
    ControllerPanel panel = new ControllerPanel(app);
    app.add(Slot.CONTROLLER, 50, panel.gains());
    app.add(Slot.CONTROLLER_MORE, 10, panel.details());
    El summary = El.wrap((HTMLElement) app.slot(Slot.CONTROLLER_MORE).node().getPreviousSibling());
    app.watch(() -> summary.text(panel.foldedSettings()));
  }

  /** The gains alone are not the whole controller, so the fold says what it hides. */
  private String foldedSettings() {
    if (form() == ControllerForm.PREDICTIVE) {
      return "Predictive PI form";
    }
    List<String> parts = new ArrayList<>();
    List<String> folded =
        controller().parallel().kd() != 0
            ? List.of("N", "Tdf", "b", "c", "Tf")
            : List.of("b", "Tf");
    for (String name : folded) {
      ControllerSetting setting = ControllerSetting.valueOf(name.toUpperCase(Locale.ROOT));
      if (setting.isSet(controller()) && offers(setting)) {
        parts.add(name + " " + Digits.of(setting.in(controller()), 3));
      }
    }
    if (controller().parallel().shaping().hasLeadLag() && offers(LEAD)) {
      parts.add("a lead-lag");
    }
    return form().label
        + " form"
        + (parts.isEmpty() ? "; filters, weights, lead-lag" : " with " + String.join(", ", parts));
  }

  private View gains() {

    return View.group(
        El.of("div.stack").control("controller.gains"),
        View.group(
                El.of("div.stack"),
                setting(KC, "Gain Kc")
                    .tip(
                        "The controller's gain. More is faster and less stable. It has the sign of the plant's gain."),
                optional(TI, "Integral Ti")
                    .unit(app::timeUnit)
                    .typical(() -> 4 * loopTime())
                    .tip(
                        "Integral time. Shorter removes an offset sooner, and oscillates more. Empty for no integral action."),
                optional(TD, "Derivative Td")
                    .unit(app::timeUnit)
                    .typical(() -> loopTime() / 3)
                    .tip(
                        "Derivative time. It damps the loop, and amplifies noise. Empty for no derivative action."))
            .when(this::usesTimes),
        View.group(
                El.of("div.stack"),
                setting(KP, "Gain Kp")
                    .reachesZero()
                    .typical(this::gainSize)
                    .tip("Output for each unit of error."),
                optional(KI, "Integral Ki")
                    .unit(this::perTime)
                    .typical(() -> gainSize() / (4 * loopTime()))
                    .tip("Output for each unit of error and time. Empty for no integral action."),
                optional(KD, "Derivative Kd")
                    .unit(app::timeUnit)
                    .typical(() -> gainSize() * loopTime() / 3)
                    .tip(
                        "Output for each unit of the error's rate of change. Empty for no derivative action.")
                    .when(() -> form() == ControllerForm.PARALLEL),
                View.group(
                        El.of("div.stack"),
                        setting(KPRED, "Prediction")
                            .reachesZero()
                            .unit(this::perTime)
                            .typical(() -> 1 / loopTime())
                            .tip(
                                "Kpred: how strongly the output of the last dead time is taken into account. 0 gives plain PI."),
                        setting(DELAY, "Its dead time")
                            .reachesZero()
                            .unit(app::timeUnit)
                            .typical(this::loopTime)
                            .tip(
                                "The dead time that the controller assumes. It may differ from the plant's."))
                    .when(() -> form() == ControllerForm.PREDICTIVE))
            .when(() -> !usesTimes()),
        new CompensatorFields(app).view());
  }

  private View details() {
    El formula = El.of("div.formula").attr("tabindex", "0");
    DoubleSupplier brief = () -> loopTime() / 10;
    return View.group(
        El.of("div.stack"),
        Inputs.choice(
            "controller.form",
            "Form",
            List.of(ControllerForm.values()),
            form -> form.label,
            this::form,
            form -> set(form.from(controller(), app.design().setup().roughPath()))),
        View.of(formula, () -> Formula.set(formula, form().tex)),
        optional(N, "D filter N")
            .typical(() -> Family.USUAL_N)
            .tip(
                "The derivative is filtered with the time Td/N. Usually 5 to 20. Empty for no filter.")
            .when(() -> usesTimes() && offers(N)),
        optional(TDF, "D filter Tdf")
            .unit(app::timeUnit)
            .typical(brief)
            .tip("The time constant of the derivative's filter.")
            .when(() -> form() == ControllerForm.PARALLEL && offers(TDF)),
        View.group(
                El.of("div.stack"),
                setting(B, "Weight b")
                    .linear(0, 1)
                    .tip(
                        "The share of the set point that the P term sees. Less gives less overshoot, and leaves loads and margins alone.")
                    .when(() -> offers(B)),
                setting(C, "Weight c")
                    .linear(0, 1)
                    .tip(
                        "The share of the set point that the D term sees. 0 avoids the kick at a step.")
                    .when(() -> offers(C)),
                optional(TF, "Filter Tf")
                    .unit(app::timeUnit)
                    .typical(brief)
                    .tip("A lag on the whole controller, against noise.")
                    .when(() -> offers(TF)),
                View.of(starts()).when(() -> offers(LEAD) && CompensatorFields.isAllowed(app)),
                optional(LEAD, "Lead")
                    .unit(app::timeUnit)
                    .typical(this::loopTime)
                    .tip("The whole controller is multiplied by (lead·s + 1)/(lag·s + 1).")
                    .when(() -> offers(LEAD)),
                optional(LAG, "Lead's lag")
                    .unit(app::timeUnit)
                    .typical(this::loopTime)
                    .tip("The whole controller is multiplied by (lead·s + 1)/(lag·s + 1).")
                    .when(() -> offers(LAG)))
            .when(() -> controller() instanceof Pid));
  }

  private El starts() {
    El row = El.of("div.row").control("controller.leadLag.start");
    for (CompensatorDesign kind : CompensatorDesign.values()) {
      row.add(
          El.button(kind.label + " compensator", () -> CompensatorFields.begin(app, kind))
              .tip(kind.use));
    }
    return row;
  }

  private NumberField setting(ControllerSetting setting, String label) {
    return app.number(
        "controller." + setting.id(),
        label,
        () -> setting.in(controller()),
        value -> change(setting, value));
  }

  private NumberField optional(ControllerSetting setting, String label) {
    return setting(setting, label).blankMeans(setting.off, "off");
  }

  private void change(ControllerSetting setting, double value) {
    Controller before = controller();
    Pid.Parallel gains = before.parallel();
    Controller after = setting.with(before, value);
    // A derivative that is switched on gets the filter that nearly every real controller has.
    if (setting == TD && gains.kd() == 0 && !N.isSet(before)) {
      after = N.with(after, Family.USUAL_N);
    } else if (setting == KD && gains.kd() == 0 && gains.tdf() == 0 && gains.kp() != 0) {
      double td = Math.max(Math.abs(value / gains.kp()), value == 0 ? 0 : loopTime() / 3);
      after = TDF.with(after, td / Family.USUAL_N);
    }
    // Only the integral makes up for a weight, which a method may have left in the fold.
    if (gains.ki() != 0
        && after.parallel().ki() == 0
        && B.isSet(after)
        && offers(B)
        && app.controls().allows("controller.b")) {
      after = B.with(after, 1);
      Toast.note(
          "The set-point weight b is 1 again: without an integral it would leave an offset.");
    }
    // A tuning that fits its block stays so: the block has its own filter, and few weights.
    Setup setup = app.design().setup();
    boolean fitted =
        List.of()
            .equals(app.scheduler().peek(new LossesQuery(new LoopSpec(setup, before))).value());
    set(
        fitted && app.controls().allows("controller.form")
            ? BlockTerms.conformed(setup, after)
            : after);
  }

  /** A filter or a weight that the block lacks has no field. */
  private boolean offers(ControllerSetting setting) {
    return BlockTerms.heeds(app.design().setup().device(), setting);
  }

  /** A time on the scale of the loop, for the sliders of settings that are off. */
  private double loopTime() {
    Margins margins = app.results().selected().margins();
    Double crossover = margins == null ? null : margins.crossover();
    double delay = app.design().setup().wholePlant().delay();
    return delay > 0 ? delay : crossover != null && crossover > 0 ? 1 / crossover : 1;
  }

  private double gainSize() {
    double kp = controller().parallel().kp();
    return kp != 0
        ? kp
        : 1 / app.design().setup().roughPath().transferFunction().lowFrequencyGain();
  }

  private String perTime() {
    return "/" + app.timeUnit();
  }

  private boolean usesTimes() {
    return form() == ControllerForm.IDEAL || form() == ControllerForm.SERIES;
  }

  private ControllerForm form() {
    return ControllerForm.of(controller());
  }

  private Controller controller() {
    return app.store().tuning().controller();
  }

  private void set(Controller controller) {
    app.store().editTuning(tuning -> tuning.edited(controller));
  }
}
