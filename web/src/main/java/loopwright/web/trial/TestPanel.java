package loopwright.web.trial;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import loopwright.design.document.DeviceChoice;
import loopwright.design.document.TestPlan;
import loopwright.design.editing.Cascades;
import loopwright.design.editing.SetPoint;
import loopwright.model.Refusal;
import loopwright.simulation.Flaws;
import loopwright.simulation.Trace;
import loopwright.web.app.Additions;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.NumberField;
import loopwright.web.ui.View;

/** The test that the Response plot shows: its steps, the real controller, and a poor valve. */
public final class TestPanel {
  private TestPanel() {}

  public static void install(App app) {
    EventList timeline = new EventList(app);
    HardwareFields hardware = new HardwareFields(app);
    RunOverlay overlay = new RunOverlay(app);
    TestPlan plain = TestPlan.AUTOMATIC;
    app.add(Slot.TEST, 10, new SetPointField(app).withSlider());
    app.add(
        Slot.TEST,
        20,
        View.group(
            El.of("div.folds"),
            fold(
                "test.steps",
                () -> plan(app).events() != null || plan(app).duration() > 0,
                View.folded("Steps, sine", timeline.view())),
            fold(
                    "test.hardware",
                    () -> !plan(app).hardware().equals(plain.hardware()),
                    View.folded("Limits, sampling", hardware.all()))
                .when(() -> app.design().section(DeviceChoice.SECTION) == null),
            fold(
                "test.flaws",
                () -> !plan(app).flaws().equals(plain.flaws()),
                View.folded("Noise, valve", flaws(app))),
            overlay.termsSwitch()));
    app.additions().addOverlay("response", overlay::draw);
    app.additions()
        .addRemarks(
            outcome -> outcome.index() == app.store().selected() ? remarks(app) : List.of());
    app.additions()
        .addColumn(
            new Additions.Column(
                "movement",
                "Movement",
                "The total distance that the output which drives the valve travels in the test: a measure of wear on the valve.",
                false,
                outcome -> movement(app, outcome)));
  }

  private static String movement(App app, Outcome outcome) {
    Trace trace = outcome.trace();
    return trace == null || trace.diverged()
        ? "–"
        : Cascades.valve(app.design()).amount(trace.valveMovement());
  }

  static TestPlan plan(App app) {
    return app.design().test();
  }

  static void edit(App app, UnaryOperator<TestPlan> change) {
    app.store().edit(design -> design.withTest(change.apply(design.test())));
  }

  /** A dot on the fold shows that something inside it is in use. */
  private static View fold(String control, Supplier<Boolean> inUse, View folded) {
    return View.of(
        folded.element().control(control),
        () -> {
          folded.element().toggle("in-use", inUse.get());
          folded.update();
        });
  }

  private static View flaws(App app) {
    Supplier<Flaws> now = () -> plan(app).flaws();
    Supplier<String> outputUnit = () -> Cascades.valve(app.design()).unit();
    return View.group(
        El.of("div.stack"),
        noise(app),
        app.number(
                "test.seed",
                "Seed",
                () -> now.get().seed(),
                seed -> edit(app, plan -> plan.with(reseeded(plan.flaws(), seed))))
            .withoutSlider()
            .tip("The same seed always gives the same noise.")
            .when(() -> now.get().noise() > 0),
        flaw(
                app,
                "stiction",
                "Stiction",
                Flaws::stiction,
                size -> new Flaws(now.get().noise(), now.get().seed(), size, now.get().backlash()))
            .unit(outputUnit)
            .tip("The valve sticks until the output is this far from it, then jumps there."),
        flaw(
                app,
                "backlash",
                "Backlash",
                Flaws::backlash,
                size -> new Flaws(now.get().noise(), now.get().seed(), now.get().stiction(), size))
            .unit(outputUnit)
            .tip("The play that the output must take up whenever it turns round."));
  }

  public static View noise(App app) {
    Supplier<Flaws> now = () -> plan(app).flaws();
    return flaw(
            app,
            "noise",
            "Noise",
            Flaws::noise,
            size -> new Flaws(size, now.get().seed(), now.get().stiction(), now.get().backlash()))
        .unit(() -> app.design().units().measurement().unit())
        .tip("The standard deviation of the noise on the measurement.");
  }

  private static NumberField flaw(
      App app, String id, String label, ToDoubleFunction<Flaws> size, DoubleFunction<Flaws> with) {
    return app.number(
            "test." + id,
            label,
            () -> size.applyAsDouble(plan(app).flaws()),
            value -> edit(app, plan -> plan.with(with.apply(value))))
        .blankMeans(0, "none")
        .typical(() -> 0.05);
  }

  private static Flaws reseeded(Flaws flaws, double seed) {
    if (seed != Math.floor(seed) || seed < 0 || seed > Integer.MAX_VALUE) {
      throw new Refusal(
          "scenario.seed",
          "The seed is " + Refusal.quote(seed) + ", but it must be a whole number. Try 1.");
    }
    return new Flaws(flaws.noise(), (int) seed, flaws.stiction(), flaws.backlash());
  }

  private static List<String> remarks(App app) {
    String reason = SetPoint.whyOutOfReach(app.design());
    return reason == null ? List.of() : List.of(reason);
  }
}
