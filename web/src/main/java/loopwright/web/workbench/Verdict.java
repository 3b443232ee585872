package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import loopwright.analysis.Analysis;
import loopwright.analysis.Cautions;
import loopwright.analysis.Figure;
import loopwright.analysis.Margins;
import loopwright.design.editing.Reservation;
import loopwright.model.Refusal;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.simulation.Trace;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.app.Part;
import loopwright.web.app.Slot;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.ReservationsQuery;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** The selected tuning in plain words, with any remarks on it. */
public final class Verdict {

  private final App app;
  private final El headline = El.of("strong");
  private final El explanation = El.of("span");
  private final El sentence = El.of("p.verdict", headline).addText(" ").add(explanation);
  private final El remarks = El.of("ul.remarks");

  private @Nullable Reservation onRun;

  private Verdict(App app) {
    this.app = app;
  }

  public static void install(App app) {
    Verdict verdict = new Verdict(app);
    El both =
        El.of("div", verdict.sentence.attr("role", "status"), verdict.remarks).control("verdict");
    app.add(Slot.RESULTS, 10, View.of(both, verdict::update));
  }

  private void update() {
    Outcome outcome = app.results().selected();
    Analysis analysis = outcome.analysis();
    Margins margins = outcome.margins();
    Refusal refusal = outcome.refusal();
    List<String> cautions = outcome.cautions();
    List<String> sentences = new ArrayList<>();
    if (refusal != null) {
      say("bad", "No answer.", refusal.reason());
    } else if (analysis == null || margins == null) {
      say(
          "bad",
          "Unstable.",
          cautions.isEmpty() ? "" : cautions.get(0).replace(Cautions.UNSTABLE, ""));
    } else {
      List<Reservation> reservations = new ArrayList<>(Reservation.onCascade(cautions));
      reservations.addAll(reservations(outcome, margins));
      say(
          reservations.isEmpty() ? "good" : "warn",
          reservations.isEmpty() ? "Stable." : "Stable, but " + reservations.get(0).gist() + ".",
          reserve(margins, app.timeUnit()) + offset(analysis));
      reservations.forEach(reservation -> sentences.add(reservation.detail()));
      sentences.removeIf(String::isEmpty);
      sentences.addAll(cautions);
    }
    sentences.addAll(app.additions().remarksOn(outcome));
    if (refusal == null && app.tabs().current().equals("response")) {
      addRunRemarks(sentences, outcome, cautions);
    }
    remarks.list(sentences, i -> El.of("li", sentences.get(i)));
  }

  private List<Reservation> reservations(Outcome outcome, Margins margins) {
    LoopSpec loop = outcome.loop();
    Answer<List<Reservation>> own = app.scheduler().ask(new ReservationsQuery(loop, margins));
    List<Reservation> all = new ArrayList<>(Objects.requireNonNullElse(own.value(), List.of()));
    Trace trace = outcome.trace();
    // A run that is under way leaves the last word on it standing, so that nothing flickers.
    if (!outcome.running()) {
      onRun =
          trace == null
              ? null
              : Reservation.onRun(loop.setup(), loop.controller(), app.results().scenario(), trace);
    }
    if (onRun != null) {
      all.add(onRun);
    }
    all.addAll(app.additions().reservationsOn(outcome));
    return all;
  }

  private void addRunRemarks(List<String> sentences, Outcome selected, List<String> cautions) {
    Trace trace = selected.trace();
    if (trace != null && !selected.running()) {
      List<String> warnings = new ArrayList<>(trace.warnings());
      warnings.removeAll(cautions);
      sentences.addAll(warnings);
    }
    for (Outcome outcome : app.results().shown()) {
      Refusal refusal = outcome.traceRefusal();
      if (refusal != null) {
        sentences.add(outcome.tuning().name() + " is not plotted. " + refusal.reason());
      }
    }
  }

  private void say(String tone, String first, String rest) {
    sentence.attr("data-tone", tone);
    headline.text(
        app.store().part() == Part.INNER
            ? "Inner loop alone: " + first.toLowerCase(Locale.ROOT)
            : first);
    explanation.text(rest);
  }

  /** What it would take to make the loop unstable. */
  static String reserve(Margins margins, String timeUnit) {
    List<String> ways = new ArrayList<>();
    if (margins.gainMargin() != null) {
      ways.add(
          Digits.of(margins.gainMargin(), 3) + "× the gain" + Decibels.after(margins.gainMargin()));
    }
    if (margins.gainMarginLower() != null) {
      ways.add("a gain down to " + Decibels.withFactor(margins.gainMarginLower()));
    }
    Double delay = margins.delayMargin();
    if (delay != null) {
      ways.add(
          delay == 0
              ? "the least extra dead time"
              : Digits.of(delay, 3) + " " + timeUnit + " more dead time");
    }
    return ways.isEmpty()
        ? "No change of gain or dead time alone makes it unstable."
        : "It takes " + String.join(" or ", ways) + " to make it unstable.";
  }

  private static String offset(Analysis analysis) {
    Double setpoint = Figure.SETPOINT_OFFSET.in(analysis);
    Double load = Figure.LOAD_OFFSET.in(analysis);
    if (setpoint != null && setpoint != 0) {
      return " It misses a new set point by "
          + Digits.of(100 * Math.abs(setpoint), 3)
          + " % of the step.";
    }
    return load != null && load != 0 ? " A load leaves a lasting offset." : "";
  }
}
