package loopwright.web.logs;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogFindings;
import loopwright.identification.fitting.Caution;
import loopwright.identification.fitting.Estimate;
import loopwright.identification.fitting.ModelKind;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** The Log tab: the plot, and beside it the findings and the choices. */
final class LogTab {
  private static final Map<String, String> PARAMETER_NAMES =
      Map.of(
          "gain",
          "Gain",
          "lag",
          "Lag (s)",
          "lag2",
          "Second lag (s)",
          "damping",
          "Damping",
          "delay",
          "Dead time (s)");

  private final LogSession log;

  private LogTab(LogSession log) {
    this.log = log;
  }

  static View of(App app, LogSession log) {
    LogTab tab = new LogTab(log);
    LogChoices choices = new LogChoices(app, log);
    View side =
        View.group(
            El.of("div.log-side.stack").control("log.fit"),
            tab.question(),
            View.of(El.button("Make this fit the plant", log::adopt).withClass("primary"))
                .when(() -> log.hasFit() && !log.busy() && !log.isThePlant()),
            choices.model(),
            tab.ranges().when(log::hasFit),
            tab.warnings(),
            choices.columns(),
            choices.others(),
            tab.preview().when(log::hasColumns));
    return View.group(El.of("div.log"), tab.heading(), new LogPlot(app, log), side);
  }

  private View heading() {
    El name = El.of("strong");
    El facts = El.of("span.hint");
    El bar = El.of("progress").label("Reading and fitting the log");
    El close = El.button("Close log", log::close).withClass("link").control("log.close");
    return View.of(
        El.of("div.log-heading.row", name, facts, bar, close),
        () -> {
          FittedLog fit = log.fit();
          name.text(log.name());
          facts.text(
              log.busy()
                  ? "Reading and fitting…"
                  : fit == null
                      ? ""
                      : fit.rowsUsed()
                          + " of "
                          + fit.rows()
                          + " rows. Drag across the plot to fit a part.");
          bar.shown(log.busy()).attr("value", "" + log.progress());
        });
  }

  private View question() {
    El notice = El.of("p.notice.problem").attr("role", "alert");
    return log.follower(
        notice,
        () -> {
          Refusal question = log.findings().question();
          notice.shown(question != null).text(question == null ? "" : question.reason());
        });
  }

  private View ranges() {
    El body = El.of("tbody");
    El range =
        El.of("th.numeric", "95 % range")
            .tip(
                "The true value lies in this range about 19 times in 20, if the model is of the right kind.");
    El table =
        El.of(
            "table.log-ranges",
            El.of("thead", El.of("tr", El.of("td"), El.of("th.numeric", "Fit"), range)),
            body);
    return log.follower(
        table,
        () -> {
          body.clear();
          FittedLog fit = Objects.requireNonNull(log.fit());
          for (Estimate estimate : fit.estimates()) {
            boolean isPeriod = estimate.name().equals("lag") && fit.kind() == ModelKind.OSCILLATING;
            body.add(
                row(
                    isPeriod ? "1/ω₀ (s)" : PARAMETER_NAMES.getOrDefault(estimate.name(), ""),
                    estimate.name(),
                    estimate.value(),
                    range(estimate.low(), estimate.high())));
          }
          body.add(row("RMS error", "rmse", fit.rmse(), ""));
        });
  }

  private static String range(double low, double high) {
    int digits = high - low > 0.05 * Math.abs(high) ? 3 : 4;
    return Digits.of(low, digits) + " to " + Digits.of(high, digits);
  }

  private static El row(String label, String id, double value, String range) {
    return El.of(
        "tr",
        El.of("th", label).attr("scope", "row"),
        El.of("td.numeric", Digits.of(value)).attr("data-fit", id),
        El.of("td.numeric", range));
  }

  private View warnings() {
    El list = El.of("div.stack.log-warnings").attr("role", "status");
    return log.follower(
        list,
        () -> {
          FittedLog fit = log.fit();
          list.clear().shown(fit != null && !fit.warnings().isEmpty());
          if (fit != null) {
            fit.cautions().forEach(caution -> list.add(doubt(caution)));
            fit.notes().forEach(note -> list.add(El.of("p.notice", note)));
          }
        });
  }

  private El doubt(Caution caution) {
    El notice = El.of("p.notice.warning", caution.sentence() + " ");
    return caution.topic() == Caution.Topic.GLITCHES && log.choice("glitches").isEmpty()
        ? notice.add(
            El.button("Ignore them", () -> log.choose("glitches", "ignore")).withClass("link"))
        : notice;
  }

  private View preview() {
    El frame =
        El.of("div.table-frame.log-preview")
            .attr("tabindex", "0")
            .attr("role", "region")
            .label("The first rows");
    return log.follower(
        frame,
        () -> {
          El body = El.of("tbody");
          LogFindings.Signals signals = log.findings().signals();
          Map<Integer, String> roles = new HashMap<>();
          if (signals != null) {
            signals.columns().forEach((role, number) -> roles.put(number, role));
          }
          for (LogFindings.Preview column : log.findings().columns()) {
            El row =
                El.of(
                    "tr",
                    El.of("th", column.name() + " ")
                        .attr("scope", "row")
                        .add(El.of("span.badge.good", roles.getOrDefault(column.number(), ""))));
            column.cells().forEach(cell -> row.add(El.of("td.numeric", cell)));
            body.add(row);
          }
          frame
              .clear()
              .add(El.of("table", El.of("caption", "The columns and their first cells"), body));
        });
  }
}
