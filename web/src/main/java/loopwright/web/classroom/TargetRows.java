package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import loopwright.analysis.Figure;
import loopwright.design.classroom.Bounds;
import loopwright.design.classroom.Check;
import loopwright.design.classroom.Measure;
import loopwright.design.classroom.Target;
import loopwright.design.document.Design;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.compute.queries.CheckQuery;
import loopwright.web.ui.El;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** The editor's list of targets: a figure, its least and its most. */
final class TargetRows {
  private final App app;
  private final AssignmentDraft draft;

  TargetRows(App app, AssignmentDraft draft) {
    this.app = app;
    this.draft = draft;
  }

  View view() {
    return View.group(
        El.of("div.stack"),
        View.rows(El.of("div.stack"), () -> targets().size(), this::row),
        View.of(El.of("div.row", El.button("+ Target", this::add))));
  }

  private View row(int index) {
    String id = "assignment.target" + index;
    Supplier<Target> now = () -> targets().get(index);
    Supplier<String> unit = () -> now.get().measure().unitIn(draft.design()).trim();
    Consumer<Bounds> bound =
        bounds -> set(index, new Target(now.get().measure(), bounds, now.get().everyPlant()));
    El remove =
        El.button("×", () -> edit(all -> all.remove(index)))
            .withClass("quiet")
            .label("Remove target " + (index + 1));
    return View.group(
        El.of("div.target-row").attr("role", "group").label("Target " + (index + 1)),
        Inputs.choice(
            id + ".figure",
            "Figure",
            Measure.all(),
            Measure::label,
            () -> now.get().measure(),
            measure -> suggest(measure, target -> set(index, target))),
        app.number(
                id + ".atLeast",
                "At least",
                () -> now.get().bounds().atLeast(),
                least -> bound.accept(new Bounds(least, now.get().bounds().atMost())))
            .blankMeans(Double.NEGATIVE_INFINITY, "any")
            .withoutSlider()
            .unit(unit),
        app.number(
                id + ".atMost",
                "At most",
                () -> now.get().bounds().atMost(),
                most -> bound.accept(new Bounds(now.get().bounds().atLeast(), most)))
            .blankMeans(Double.POSITIVE_INFINITY, "any")
            .withoutSlider()
            .unit(unit),
        View.of(remove),
        Inputs.toggle(
                id + ".everyPlant",
                "Also on the other plants",
                () -> now.get().everyPlant(),
                on -> set(index, new Target(now.get().measure(), now.get().bounds(), on)))
            .when(() -> !app.whole().otherPlants().isEmpty()));
  }

  private void suggest(Measure measure, Consumer<Target> then) {
    Design design = AssignmentDraft.withFixedTest(app, app.whole());
    CheckQuery query =
        CheckQuery.of(
            design, app.store().tuning().controller(), new Target(measure, Bounds.upTo(1)));
    app.scheduler()
        .then(query, answer -> El.guarded(() -> then.accept(near(measure, answer.value()))));
  }

  /** A little looser than what the selected tuning achieves. */
  private static Target near(Measure measure, @Nullable Check achieved) {
    double value = achieved == null ? Double.NaN : achieved.value();
    if (measure.equals(Measure.SYSTEM_TYPE)) {
      return new Target(measure, Bounds.from(value >= 1 ? value : 1));
    }
    boolean moreIsBetter =
        measure.path().endsWith("Margin")
            || measure.path().equals("crossover")
            || measure.path().startsWith("poles.");
    double limit =
        Double.isFinite(value) && value > 0
            ? Digits.rounded(value * (moreIsBetter ? 0.9 : 1.1), 2)
            : measure.path().endsWith("offset") ? 0.01 : measure.equals(Measure.DAMPING) ? 0.5 : 2;
    return new Target(measure, moreIsBetter ? Bounds.from(limit) : Bounds.upTo(limit));
  }

  private void add() {
    suggest(Measure.of(Figure.SETTLING_TIME), target -> edit(all -> all.add(target)));
  }

  private void set(int index, Target target) {
    edit(all -> all.set(index, target));
  }

  private void edit(Consumer<List<Target>> change) {
    List<Target> all = new ArrayList<>(targets());
    change.accept(all);
    draft.change(terms -> terms.withTargets(all));
  }

  private List<Target> targets() {
    return draft.terms().targets();
  }
}
