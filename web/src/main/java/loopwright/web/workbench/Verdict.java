package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.analysis.Figure;
import loopwright.analysis.Margins;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.simulation.Trace;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.apache.commons.math3.complex.Complex;

/** The selected tuning in plain words, with any remarks on it. */
public final class Verdict {
  /** The usual advice is an Ms from 1.2 to 2. */
  private static final double HIGHEST_SOUND_MS = 2;

  private final App app;
  private final El headline = El.of("strong");
  private final El explanation = El.of("span");
  private final El sentence = El.of("p.verdict", headline).addText(" ").add(explanation);
  private final El remarks = El.of("ul.remarks");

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
    if (refusal != null) {
      say("bad", "No answer.", refusal.reason());
    } else if (analysis == null || margins == null) {
      say("bad", "Unstable.", remedy(outcome));
    } else if (margins.ms() > HIGHEST_SOUND_MS) {
      say(
          "warn",
          "Stable, but with little margin.",
          reserve(margins, app.timeUnit()) + offset(analysis));
    } else {
      say("good", "Stable.", reserve(margins, app.timeUnit()) + offset(analysis));
    }
    List<String> sentences = new ArrayList<>(app.additions().remarksOn(outcome));
    sentences.addAll(outcome.cautions());
    if (refusal == null && app.tabs().current().equals("response")) {
      addRunRemarks(sentences, outcome);
    }
    remarks.list(sentences, i -> El.of("li", sentences.get(i)));
  }

  private void addRunRemarks(List<String> sentences, Outcome selected) {
    Trace trace = selected.trace();
    if (trace != null) {
      List<String> warnings = trace.warnings();
      // An unstable loop's first warning says so, as the verdict does.
      int first = selected.margins() == null ? Math.min(1, warnings.size()) : 0;
      sentences.removeAll(warnings);
      sentences.addAll(warnings.subList(first, warnings.size()));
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
    headline.text(first);
    explanation.text(rest);
  }

  /** What it would take to make the loop unstable. */
  static String reserve(Margins margins, String timeUnit) {
    List<String> ways = new ArrayList<>();
    if (margins.gainMargin() != null) {
      ways.add(Digits.of(margins.gainMargin(), 3) + "× the gain");
    }
    if (margins.gainMarginLower() != null) {
      ways.add("a gain down to " + Digits.of(margins.gainMarginLower(), 3) + "×");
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

  private String remedy(Outcome outcome) {
    TransferFunction plant = app.design().plant().transferFunction();
    boolean runsAway = false;
    for (Complex pole : plant.den().roots()) {
      runsAway |= pole.getReal() > 1e-9 * pole.abs();
    }
    if (runsAway) {
      return "The plant runs away by itself, so too little gain fails as well as too much. Try a method made for such plants.";
    }
    if (plant.lowFrequencyGain() * outcome.tuning().controller().parallel().kp() < 0) {
      return "The controller pushes the wrong way: its gain needs the same sign as the plant's.";
    }
    return "It will not settle. Lower the gain, lengthen the integral time, or pick a method.";
  }
}
