package loopwright.web.logs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogFindings;
import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.ModelKind;
import loopwright.identification.table.DateOrder;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.TypedNumber;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/**
 * The fields for identify's parameters. The seldom needed ones appear when the log asks for them.
 */
final class LogChoices {
  private final App app;
  private final LogSession log;
  private boolean showsAll;

  LogChoices(App app, LogSession log) {
    this.app = app;
    this.log = log;
  }

  View model() {
    return select("model", "Model", this::models)
        .when(() -> log.hasFit() || !log.choice("model").isEmpty());
  }

  View columns() {
    return View.group(
            El.of("div.stack"),
            select("sheet", "Sheet", this::sheets).when(() -> log.findings().sheets().size() > 1),
            select("input", "Input, sent", select -> columns(select, "input")),
            select("output", "Output, measured", select -> columns(select, "output")))
        .when(log::hasColumns);
  }

  View others() {
    El more =
        El.button(
                "",
                () -> {
                  showsAll = !showsAll;
                  app.redraw();
                })
            .withClass("link");
    El whole =
        El.button("Fit the whole log", () -> log.choose("from", "", "to", "")).withClass("link");
    return View.group(
            El.of("div.stack"),
            rare(select("time", "Time", select -> columns(select, "time")), "time", "sampleTime"),
            rare(number("sampleTime", "Seconds from row to row"), "sampleTime", "time"),
            rare(select("timeUnit", "Time unit", this::timeUnits), "timeUnit", "time"),
            rare(select("dateOrder", "Dates", this::dateOrders), "dateOrder"),
            rare(number("inputBefore", "Input before the first row"), "inputBefore"),
            rare(
                number("stepTime", "Step not logged: its time (s)"),
                "stepTime",
                "input",
                "inputBefore"),
            rare(
                number("stepSize", "Step not logged: its size"),
                "stepSize",
                "stepTime",
                "input",
                "inputBefore"),
            rare(number("from", "Fit from (s)"), "from", "to"),
            rare(number("to", "Fit to (s)"), "to", "from"),
            View.of(whole).when(() -> !(log.choice("from") + log.choice("to")).isEmpty()),
            toggle("glitches", "ignore", "Ignore glitches"),
            toggle("start", "free", "Do not assume rest at the start"),
            View.of(
                more,
                () ->
                    more.text(showsAll ? "Fewer choices" : "More choices")
                        .attr("aria-expanded", "" + showsAll)))
        .when(log::hasColumns);
  }

  /**
   * Shown on request, while it has a value, or when a question is about one of these parameters.
   */
  private View rare(View view, String... parameters) {
    return view.when(
        () -> {
          Refusal question = log.findings().question();
          return showsAll
              || !log.choice(parameters[0]).isEmpty()
              || (question != null && List.of(parameters).contains(question.field()));
        });
  }

  private View number(String parameter, String label) {
    View view =
        Inputs.text(
            "log." + parameter,
            label,
            () -> log.choice(parameter),
            text ->
                log.choose(
                    parameter,
                    text.trim().isEmpty() ? "" : Digits.of(TypedNumber.parse(text), 12)));
    view.element().withClass("short");
    return view;
  }

  private View toggle(String parameter, String on, String label) {
    return Inputs.toggle(
            "log." + parameter,
            label,
            () -> log.choice(parameter).equals(on),
            checked -> log.choose(parameter, checked ? on : ""))
        .when(() -> log.hasFit() || log.choice(parameter).equals(on));
  }

  /** Its options follow the findings. Choosing an input column withdraws a stated step. */
  private View select(String parameter, String label, Consumer<El> fill) {
    El select = El.of("select").attr("id", "log-" + parameter);
    select.on(
        "change",
        () -> {
          if (parameter.equals("input")) {
            log.choose("input", select.value(), "stepTime", "", "stepSize", "");
          } else {
            log.choose(parameter, select.value());
          }
        });
    El row =
        El.of("div.field.choice", El.of("label", label).attr("for", "log-" + parameter), select)
            .control("log." + parameter);
    return log.follower(
        row,
        () -> {
          fill.accept(select.clear());
          select.value(log.choice(parameter));
        });
  }

  private void models(El select) {
    FittedLog fit = log.fit();
    String best = "Recommended";
    List<El> options = new ArrayList<>();
    for (ModelKind kind : ModelKind.values()) {
      boolean isBest = log.choice("model").isEmpty() && fit != null && fit.kind() == kind;
      best = isBest ? kind.label() + " (advised)" : best;
      options.add(El.option(kind.id(), kind.label() + error(fit, kind)));
    }
    select.add(El.option("", best));
    options.forEach(select::add);
  }

  private static String error(@Nullable FittedLog fit, ModelKind kind) {
    for (Fit.Candidate candidate : fit == null ? List.<Fit.Candidate>of() : fit.candidates()) {
      if (candidate.kind() == kind) {
        return " (error " + Digits.of(candidate.rmse(), 3) + ")";
      }
    }
    return "";
  }

  private void columns(El select, String role) {
    LogFindings.Signals signals = log.findings().signals();
    int chosen =
        signals != null && log.choice(role).isEmpty()
            ? signals.columns().getOrDefault(role, -1)
            : -1;
    String detected = chosen != 0 ? "Detect" : role.equals("time") ? "None" : "The stated step";
    List<El> options = new ArrayList<>();
    for (LogFindings.Preview column : log.findings().columns()) {
      detected = column.number() == chosen ? column.name() + " (detected)" : detected;
      if (role.equals("time") || !column.holdsStamps()) {
        options.add(El.option("" + column.number(), column.name()));
      }
    }
    select.add(El.option("", detected));
    options.forEach(select::add);
    if (role.equals("time")) {
      select.add(El.option("none", "None: count the rows"));
    }
  }

  private void sheets(El select) {
    select.add(El.option("", "The largest"));
    log.findings().sheets().forEach(name -> select.add(El.option(name, name)));
  }

  private void timeUnits(El select) {
    select.add(El.option("", "Detect"));
    for (TimeUnit unit : TimeUnit.values()) {
      select.add(El.option(unit.symbol(), unit.symbol()));
    }
  }

  private void dateOrders(El select) {
    select.add(El.option("", "Detect"));
    for (DateOrder order : DateOrder.values()) {
      select.add(El.option(order.id(), order.label()));
    }
  }
}
