package loopwright.web.classroom;

import loopwright.numerics.Digits;
import loopwright.simulation.Trace;
import loopwright.web.app.App;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.CheckQuery;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;

/**
 * The robot arm in motion, beside the plot of its angle and torque. It plays once after a change.
 */
final class ArmTab {
  static final String ID = "arm";

  private final App app;
  private final LessonRun run;
  private final Plot plot;
  private final El rod = El.of("div.arm-rod");
  private final El wanted = El.of("div.arm-wanted");
  private final El clock = El.of("span.hint.numeric").attr("aria-hidden", "true");
  private final El play = El.button("Replay", this::playOrStop);
  private final El outcome = El.of("p.arm-outcome");
  private @Nullable Trace shown;
  private double startedAt = Double.NaN;
  private int frame;
  private int shownStep;

  private ArmTab(App app, LessonRun run) {
    this.app = app;
    this.run = run;
    plot = app.newPlot("The arm's angle and the motor's torque");
  }

  static void install(App app, LessonRun run) {
    ArmTab tab = new ArmTab(app, run);
    El picture =
        El.of("div.arm-picture", tab.wanted, tab.rod)
            .attr("role", "img")
            .label("The arm, and as a dashed line the angle that it should reach");
    El side =
        El.of("div.arm-side", picture, tab.outcome, El.of("div.row.ends", tab.play, tab.clock));
    View view = View.of(El.of("div.arm", side, tab.plot.element()), tab::update);
    El button = app.tabs().add(ID, "Robot arm", 1, view.when(tab::hasArm));
    app.watch(() -> button.shown(tab.hasArm()));
  }

  private boolean hasArm() {
    return run.step() != null && run.lesson().arm() != null;
  }

  @SuppressWarnings("ReferenceEquality") // The cache keeps a run, so another object is another run.
  private void update() {
    Answer<Trace> answer =
        app.scheduler().ask(CheckQuery.armRun(app.design(), app.store().tuning().controller()));
    Trace trace = answer.value();
    if (trace == null) {
      outcome.text(answer.reasonOr(""));
      return;
    }
    Sketch sketch =
        new Sketch(
            Axis.linear("Time (s)").range(0, app.design().test().duration()),
            Axis.linear("Angle (rad)").weighted(1.8),
            Axis.linear("Torque (N·m)"));
    sketch.line(0, "Set point", trace.time(), trace.setpoint(), Pen.GUIDE);
    sketch.line(0, "Angle", trace.time(), trace.output(), Pen.tuning(0));
    sketch.line(1, "Torque", trace.time(), trace.control(), Pen.tuning(0));
    plot.draw(sketch);
    if (trace != shown || run.version() != shownStep) {
      shown = trace;
      shownStep = run.version();
      outcome.text(describe(trace));
      stop();
      if (!prefersStillness()) {
        playOrStop();
      }
    }
  }

  private static String describe(Trace trace) {
    double[] angle = trace.output();
    int last = angle.length - 1;
    double swing = 0;
    for (int i = last * 9 / 10; i < last; i++) {
      swing = Math.max(swing, Math.abs(angle[i] - angle[last]));
    }
    if (trace.diverged()) {
      return "The arm spins out of control.";
    }
    String at = Digits.of(angle[last], 3) + " rad";
    return swing < 0.005
        ? "It rests at " + at + "."
        : "It is still moving at the end, at " + at + ".";
  }

  private void playOrStop() {
    if (frame != 0) {
      stop();
    } else {
      startedAt = Double.NaN;
      play.text("Skip to the end");
      frame = Window.requestAnimationFrame(this::animate);
    }
  }

  private void stop() {
    Window.cancelAnimationFrame(frame);
    frame = 0;
    play.text("Replay");
    pose(Double.POSITIVE_INFINITY);
  }

  private void animate(double milliseconds) {
    startedAt = Double.isNaN(startedAt) ? milliseconds : startedAt;
    if (pose((milliseconds - startedAt) / 1000) && hasArm()) {
      frame = Window.requestAnimationFrame(this::animate);
    } else {
      stop();
    }
  }

  /** Shows the arm at this time, and tells whether the run goes on. */
  private boolean pose(double seconds) {
    if (shown == null) {
      return false;
    }
    double[] time = shown.time();
    int point = 0;
    while (point < time.length - 1 && time[point] < seconds) {
      point++;
    }
    rod.style("transform", "rotate(" + -shown.output()[point] + "rad)");
    wanted.style("transform", "rotate(" + -shown.setpoint()[point] + "rad)");
    clock.text(Digits.of(Math.floor(10 * time[point]) / 10) + " s");
    return point < time.length - 1;
  }

  @JSBody(script = "return matchMedia('(prefers-reduced-motion: reduce)').matches;")
  private static native boolean prefersStillness();
}
