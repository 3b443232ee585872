package loopwright.web.workbench;

import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.PlotView.Extra;
import loopwright.design.document.Units;
import loopwright.design.editing.AutomaticScenario;
import loopwright.design.editing.Cascades;
import loopwright.simulation.Event;
import loopwright.simulation.OpenLoopStep;
import loopwright.simulation.Scenario;
import loopwright.simulation.Trace;
import loopwright.web.app.App;
import loopwright.web.app.Extras;
import loopwright.web.app.Outcome;
import loopwright.web.app.Part;
import loopwright.web.compute.queries.OpenLoopQuery;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.PlotSeries;
import loopwright.web.plot.Sketch;
import loopwright.web.plot.Spikes;
import loopwright.web.ui.View;

/** The test's run: set point and measurement, and below them the controller's output. */
public final class ResponseTab {
  private ResponseTab() {}

  public static void install(App app) {
    Plot plot = app.newPlot("Response");
    app.tabs()
        .add(
            "response",
            "Response",
            10,
            View.of(
                plot.element(),
                () -> {
                  plot.draw(sketch(app));
                  boolean waiting = false;
                  for (Outcome outcome : app.results().shown()) {
                    waiting |= outcome.running();
                  }
                  plot.element().toggle("waiting", waiting);
                }));
  }

  public static Sketch sketch(App app) {
    Units units = app.design().units();
    Scenario scenario = app.results().scenario();
    Sketch sketch = axes(app, scenario);
    List<Outcome> shown = app.results().shown();

    boolean anyStable = false;
    Trace longest = null;
    for (Outcome outcome : shown) {
      Trace trace = outcome.trace();
      anyStable |= trace != null && outcome.margins() != null;
      if (trace != null && (longest == null || longest.diverged())) {
        longest = trace;
      }
    }
    if (longest != null) {
      sketch.line(
          0,
          "Set point",
          longest.time(),
          units.measurement().values(longest.setpoint()),
          Pen.GUIDE);
    }
    markDisturbances(sketch, scenario, app.design());
    app.additions().overlay("response", sketch);
    if (Extras.shows(app, Extra.PLANT)) {
      drawPlant(app, sketch, scenario);
    }
    for (Outcome outcome : shown) {
      Trace trace = outcome.trace();
      if (trace == null) {
        continue;
      }
      List<PlotSeries> lines = draw(sketch, app.design(), outcome, trace);
      if (outcome.margins() == null) {
        // A run that grows without end would flatten the others, and its own start.
        int count = anyStable ? 0 : beforeRunaway(trace);
        lines.forEach(line -> line.rangedBy(count));
      }
    }
    return Spikes.cut(sketch, sketch.panes().size() - 1);
  }

  /** In a cascade that is both plants, from the inner output. */
  private static void drawPlant(App app, Sketch sketch, Scenario scenario) {
    Design design = app.design();
    OpenLoopStep step =
        app.scheduler().ask(new OpenLoopQuery(design.setup().wholePlant(), scenario)).value();
    if (step == null) {
      return;
    }
    double[] values = design.units().measurement().values(step.output());
    String name = "Plant alone, after a step of " + Cascades.valve(design).amount(step.size());
    sketch.line(0, name, step.time(), values, Pen.PLANT).rangedBy(step.inView());
    int last = step.inView() - 1;
    sketch.label(0, Math.min(step.time()[last], scenario.duration()), values[last], name, Pen.INK);
  }

  private static Sketch axes(App app, Scenario scenario) {
    Design design = app.design();
    Units units = design.units();
    Axis time = Axis.linear("Time (" + app.timeUnit() + ")").range(0, scenario.duration());
    boolean isInner = app.store().part() == Part.INNER;
    Axis measurement =
        Axis.linear(units.measurement().title(isInner ? "Inner measurement" : "Measurement"))
            .weighted(1.8);
    return design.section(InnerDesign.SECTION) == null
        ? new Sketch(
            time,
            measurement,
            Axis.linear(units.control().title(isInner ? "Inner output" : "Controller output")))
        : new Sketch(
            time,
            measurement,
            Axis.linear(units.control().title("Inner loop")),
            Axis.linear(Cascades.valve(design).title("Inner output")));
  }

  /** In a cascade the outer output is a thin line, beside the inner measurement that follows it. */
  private static List<PlotSeries> draw(Sketch sketch, Design design, Outcome outcome, Trace trace) {
    Units units = design.units();
    String name = outcome.tuning().name();
    Pen pen = outcome.pen();
    double[] time = trace.time();
    double[] control = units.control().values(trace.control());
    PlotSeries upper = sketch.line(0, name, time, units.measurement().values(trace.output()), pen);
    if (!trace.isCascade() || sketch.panes().size() < 3) {
      return List.of(upper, sketch.line(1, name, time, control, pen));
    }
    return List.of(
        upper,
        sketch.line(1, name + ", inner set point", time, control, pen.wide(1).faded(0.6)),
        sketch.line(1, name, time, units.control().values(trace.innerOutput()), pen),
        sketch.line(2, name, time, Cascades.valve(design).values(trace.innerControl()), pen));
  }

  private static void markDisturbances(Sketch sketch, Scenario scenario, Design design) {
    for (Event event : scenario.events()) {
      if ((event.kind() != Event.Kind.SETPOINT || event.shape() == Event.Shape.IMPULSE)
          && event.size() != 0) {
        sketch.upright(0, event.at(), Pen.GUIDE.faded(0.5));
        Units.Signal signal = AutomaticScenario.signalOf(design, event.kind());
        String what =
            event.shape() != Event.Shape.STEP
                ? shaped(event)
                : event.kind() == Event.Kind.LOAD
                    ? "load of "
                    : event.kind() == Event.Kind.OUTPUT
                        ? "disturbance of "
                        : (signal.name().isEmpty() ? "disturbance" : signal.name())
                            + (event.size() > 0 ? " +" : " ");
        sketch.label(
            0,
            event.at(),
            design.units().measurement().rest(),
            what
                + signal.amount(event.size())
                + (event.shape() == Event.Shape.IMPULSE && !signal.unit().isEmpty()
                    ? "·" + design.timeUnit().symbol()
                    : ""),
            Pen.GUIDE);
      }
    }
  }

  private static String shaped(Event event) {
    return (event.kind() == Event.Kind.SETPOINT
            ? "set point"
            : event.kind() == Event.Kind.LOAD ? "load" : "disturbance")
        + ": "
        + event.shape().id()
        + " of ";
  }

  /** The number of samples until the measurement is at five times the largest set point. */
  private static int beforeRunaway(Trace trace) {
    double largest = 0;
    for (double setpoint : trace.setpoint()) {
      largest = Math.max(largest, Math.abs(setpoint));
    }
    double[] output = trace.output();
    int count = 0;
    while (count < output.length && (largest == 0 || Math.abs(output[count]) < 5 * largest)) {
      count++;
    }
    return Math.min(output.length, count + 1);
  }

  /** An empty plot of the measurement over a test. */
  public static Sketch measurementAxes(Design design, Scenario scenario) {
    return new Sketch(
        Axis.linear("Time (" + design.timeUnit().symbol() + ")").range(0, scenario.duration()),
        Axis.linear(design.units().measurement().title("Measurement")));
  }
}
