package loopwright.web.logs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import loopwright.design.document.InnerDesign;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogFindings;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** The Log tab: the plot, and beside it the verdict, the findings and the choices. */
final class LogTab {
  private static final String DRAG = "Drag across the plot to fit a part.";
  private static final Map<String, String> ROLES =
      Map.of(
          "time",
          "time",
          "input",
          "controller's output",
          "output",
          "measurement",
          "setpoint",
          "set point",
          "disturbance",
          "disturbance",
          "innerInput",
          "inner output",
          "innerOutput",
          "inner measurement");

  private final LogSession log;

  private LogTab(LogSession log) {
    this.log = log;
  }

  static View of(App app, LogSession log, View missing) {
    LogTab tab = new LogTab(log);
    LogChoices choices = new LogChoices(app, log);
    FitFigures figures = new FitFigures(log, log::findings);
    LogPlot plot = new LogPlot(app, log);
    BooleanSupplier hasNumbers = () -> log.hasFit() && (!log.isUnusable() || log.isThePlant());
    View side =
        View.group(
            El.of("div.log-side.stack").control("log.fit"),
            tab.question(),
            FitVerdict.of(log),
            View.group(
                    El.of("div.stack.log-lead"),
                    figures.disturbance(),
                    View.of(El.button("Use this way anyway", log::adoptWay).withClass("log-insist"))
                        .when(log::withholdsWay))
                .when(() -> hasNumbers.getAsBoolean() && log.hasWay()),
            View.of(
                    El.of(
                        "p.hint",
                        "The design's plant is no longer this fit: it was changed or converted since, or another version of Loopwright fitted it."))
                .when(
                    () ->
                        log.hasFit() && !log.busy() && log.isTheDesignsOwn() && !log.isThePlant()),
            View.of(El.button("Make this fit the plant", log::adopt).withClass("primary"))
                .when(() -> log.hasFit() && !log.isUnusable() && !log.busy() && !log.isThePlant()),
            tab.warnings(),
            View.group(El.of("div"), figures.today("log.today", log::design))
                .when(() -> log.hasFit() && log.findings().inner() == null),
            choices.columns(),
            OtherLoops.of(log),
            View.group(
                    El.of("div.stack"),
                    tab.plantName("Outer", "innerOutput", "output"),
                    new FitFigures(log, log::findings).today("log.outerToday", log::design))
                .when(() -> log.findings().inner() != null),
            choices.model(),
            View.group(El.of("div"), figures.ranges()).when(hasNumbers),
            tab.innerFit(app, choices),
            choices.others(),
            tab.preview().when(log::hasColumns));
    return View.group(
        El.of("div.log"),
        tab.heading(plot.parts()),
        plot,
        side.when(() -> !log.lacksFile()),
        missing.when(log::lacksFile));
  }

  private View innerFit(App app, LogChoices choices) {
    FitFigures figures = new FitFigures(log, () -> log.findings().ofInner());
    El notes = El.of("p.hint");
    return View.group(
            El.of("div.stack").control("log.inner"),
            plantName("Inner", "innerInput", "innerOutput"),
            figures.today(
                "log.innerToday",
                () -> Objects.requireNonNullElse(InnerDesign.of(app.whole()), app.whole())),
            choices.innerModel(),
            figures.ranges(),
            log.follower(
                notes,
                () ->
                    notes.text(
                        String.join(
                            " ", Objects.requireNonNull(log.findings().ofInner().fit()).noted()))))
        .when(() -> log.findings().inner() != null);
  }

  /** In a cascade, which plant the lines below are of. */
  private View plantName(String which, String from, String to) {
    El line = El.of("p.log-plant");
    return log.follower(
        line,
        () ->
            line.text(
                which
                    + " plant: "
                    + log.findings().nameOf(from)
                    + " → "
                    + log.findings().nameOf(to)));
  }

  private View heading(View parts) {
    El name = El.of("strong");
    El facts = El.of("span.hint").attr("title", DRAG);
    El bar = El.of("progress").label("Reading and fitting the log");
    El close = El.button("Close log", log::close).withClass("link").control("log.close");
    return View.of(
        El.of("div.log-heading.row", name, facts, bar, parts.element(), close),
        () -> {
          FittedLog fit = log.fit();
          name.text(log.name());
          facts.text(
              log.busy()
                  ? "Reading and fitting…"
                  : fit == null || !log.showsFit()
                      ? ""
                      : fit.rowsUsed()
                          + " of "
                          + fit.rows()
                          + " rows."
                          + (fit.appraisal().stretches().size() > 1 ? "" : " " + DRAG));
          bar.shown(log.busy()).attr("value", "" + log.progress());
          parts.update();
        });
  }

  private View question() {
    El notice = El.of("div.notice.problem.log-lead").attr("role", "alert");
    return log.follower(
        notice,
        () -> {
          Refusal question = log.findings().question();
          notice
              .clear()
              .shown(question != null)
              .add(El.of("p", question == null ? "" : question.reason()));
          if (question != null && question.field().equals("input")) {
            notice.add(
                FitVerdict.nextTest(
                    "Log the controller's output beside the measurement. Step it, or the set point, well clear of the noise; hold that until the measurement has settled, then step back."));
          }
        });
  }

  private View warnings() {
    El summary = El.of("summary");
    El list = El.of("div.stack");
    El fold = El.of("details.log-warnings", summary, list).control("log.warnings");
    return log.follower(
        fold,
        () -> {
          FittedLog fit = log.fit();
          List<String> warnings = fit == null ? List.of() : fit.furtherWarnings();
          fold.shown(!warnings.isEmpty());
          summary
              .text(warnings.size() == 1 ? "1 note" : warnings.size() + " notes")
              .addText(" on the log and the fit");
          list.list(warnings, i -> El.of("p.notice", warnings.get(i)));
        });
  }

  /** It unfolds by itself where the log raises a question. */
  private View preview() {
    El frame =
        El.of("div.table-frame.log-preview")
            .attr("tabindex", "0")
            .attr("role", "region")
            .label("The first rows");
    El fold = El.of("details", El.of("summary", "The columns and their first cells"), frame);
    boolean[] asked = {false};
    return log.follower(
        fold.control("log.preview"),
        () -> {
          if (asked[0] != (log.findings().question() != null)) {
            asked[0] = !asked[0];
            fold.flag("open", asked[0]);
          }
          El body = El.of("tbody");
          LogFindings.Signals signals = log.findings().signals();
          Map<Integer, String> roles = new HashMap<>();
          if (signals != null) {
            signals
                .columns()
                .forEach((role, number) -> roles.put(number, ROLES.getOrDefault(role, "")));
          }
          for (LogFindings.Preview column : log.findings().columns()) {
            El row =
                El.of(
                    "tr",
                    El.of("th", column.name() + " ")
                        .attr("scope", "row")
                        .add(El.of("span.badge", roles.getOrDefault(column.number(), ""))));
            column.cells().forEach(cell -> row.add(El.of("td.numeric", cell)));
            body.add(row);
          }
          frame.clear().add(El.of("table", body));
        });
  }
}
