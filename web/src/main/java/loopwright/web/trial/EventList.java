package loopwright.web.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import loopwright.design.document.DisturbanceDesign;
import loopwright.design.document.InnerDesign;
import loopwright.design.editing.AutomaticScenario;
import loopwright.design.editing.SetPoint;
import loopwright.design.editing.StandardTest;
import loopwright.simulation.Event;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.NumberField;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** Edits the test's events. The first edit turns the automatic events into the user's own. */
final class EventList {

  private final App app;

  EventList(App app) {
    this.app = app;
  }

  View view() {
    El automatic =
        El.button(
                "Automatic",
                () -> TestPanel.edit(app, plan -> plan.withEvents(null).withDuration(0)))
            .tip("A set-point step and a load step, timed to suit the tunings.");
    return View.group(
        El.of("div.stack"),
        View.of(standardTests()),
        View.rebuilt(
            El.of("div"),
            this::kinds,
            () -> List.of(View.rows(El.of("div.stack"), () -> events().size(), this::card))),
        View.of(
            El.of("div.row", El.button("+ Step", this::add), automatic),
            () ->
                automatic.flag(
                    "disabled",
                    TestPanel.plan(app).events() == null && TestPanel.plan(app).duration() == 0)),
        app.number(
                "test.duration",
                "Duration",
                () -> TestPanel.plan(app).duration(),
                length -> TestPanel.edit(app, plan -> plan.withDuration(length)))
            .blankMeans(0, "auto")
            .typical(this::duration)
            .unit(app::timeUnit));
  }

  private El standardTests() {
    El row = El.of("div.row", El.of("span.hint", "Test with")).control("test.standard");
    for (StandardTest test : StandardTest.values()) {
      row.add(
          El.button(
                  test.label,
                  () ->
                      TestPanel.edit(
                          app,
                          plan ->
                              test.on(
                                  app.design(),
                                  app.results().selected().loop().close(),
                                  app.results().settling())))
              .tip(test.meaning));
    }
    return row;
  }

  private View card(int index) {
    Supplier<Event.Shape> shape = () -> events().get(index).shape();
    Supplier<Event.Kind> kind = () -> events().get(index).kind();
    View choice =
        Inputs.choice(
            "test.event" + index + ".kind",
            "Event " + (index + 1),
            kinds(),
            this::describe,
            kind,
            other -> {
              Event old = events().get(index);
              replace(
                  index,
                  new Event(old.at(), other, old.size(), 0, 0, 0, old.shape(), old.frequency()));
            });
    choice
        .element()
        .add(
            El.button("×", () -> replace(index, null))
                .withClass("quiet")
                .label("Remove event " + (index + 1)));
    return View.group(
        El.of("div.stack.event"),
        choice,
        time(index, "at", "At", Event::at),
        number(index, "size", "Size", Event::size)
            .signed()
            .named(() -> sizeOf(shape.get()))
            .unit(() -> unit(kind.get(), shape.get())),
        number(index, "frequency", "Frequency", Event::frequency)
            .unit(() -> "rad/" + app.timeUnit())
            .when(() -> shape.get() == Event.Shape.SINE),
        time(index, "rampTime", "Ramp over", Event::rampTime)
            .blankMeans(0, "step")
            .when(() -> kind.get() == Event.Kind.SETPOINT && shape.get() == Event.Shape.STEP),
        time(index, "lag", "Its lag", Event::lag)
            .blankMeans(0, "none")
            .when(() -> kind.get() == Event.Kind.OUTPUT && shape.get() == Event.Shape.STEP),
        time(index, "delay", "Its dead time", Event::delay)
            .blankMeans(0, "none")
            .when(() -> kind.get() == Event.Kind.OUTPUT && shape.get() == Event.Shape.STEP));
  }

  private NumberField time(int index, String name, String label, ToDoubleFunction<Event> value) {
    return number(index, name, label, value)
        .reachesZero()
        .unit(app::timeUnit)
        .typical(() -> duration() / 10);
  }

  private NumberField number(int index, String name, String label, ToDoubleFunction<Event> value) {
    return app.number(
        "test.event" + index + "." + name,
        label,
        () -> value.applyAsDouble(events().get(index)),
        number -> change(index, name, number));
  }

  private void change(int index, String name, double value) {
    Event old = events().get(index);
    replace(
        index,
        new Event(
            name.equals("at") ? value : old.at(),
            old.kind(),
            name.equals("size") ? value : old.size(),
            name.equals("lag") ? value : old.lag(),
            name.equals("delay") ? value : old.delay(),
            name.equals("rampTime") ? value : old.rampTime(),
            old.shape(),
            name.equals("frequency") ? value : old.frequency()));
  }

  /** Puts an event at the index, which may be just past the last; null removes the one there. */
  private void replace(int index, @Nullable Event event) {
    List<Event> events = new ArrayList<>(events());
    if (index < events.size()) {
      events.remove(index);
    }
    if (event != null) {
      events.add(index, event);
    }
    TestPanel.edit(app, plan -> plan.withEvents(events));
  }

  /** A new step comes where there is room for it: at the end, unless the duration is fixed. */
  private void add() {
    double at = TestPanel.plan(app).withEvents(events()).roomForEvent(duration());
    double first = SetPoint.step(TestPanel.plan(app));
    double size = first == 0 ? 1 : -first;
    replace(events().size(), Event.step(at, Event.Kind.SETPOINT, size));
  }

  private List<Event.Kind> kinds() {
    List<Event.Kind> kinds = new ArrayList<>(List.of(Event.Kind.values()));
    if (app.design().section(DisturbanceDesign.SECTION) == null) {
      kinds.remove(Event.Kind.DISTURBANCE);
    }
    return kinds;
  }

  private String describe(Event.Kind kind) {
    return switch (kind) {
      case SETPOINT -> "Set point";
      case LOAD ->
          app.design().section(InnerDesign.SECTION) == null
              ? "Load at the plant's input"
              : "Load at the inner plant's input";
      case OUTPUT -> "Disturbance at its output";
      case DISTURBANCE -> "Measured disturbance";
    };
  }

  private static String sizeOf(Event.Shape shape) {
    return switch (shape) {
      case STEP -> "Size";
      case SINE -> "Amplitude";
      case IMPULSE -> "Impulse's area";
    };
  }

  private String unit(Event.Kind kind, Event.Shape shape) {
    String unit = AutomaticScenario.signalOf(app.design(), kind).unit();
    return shape != Event.Shape.IMPULSE || unit.isEmpty() ? unit : unit + "·" + app.timeUnit();
  }

  private double duration() {
    return app.results().scenario().duration();
  }

  private List<Event> events() {
    return app.results().scenario().events();
  }
}
