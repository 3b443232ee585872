package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.analysis.Analysis;
import loopwright.analysis.Figure;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Units;
import loopwright.design.editing.AutomaticScenario;
import loopwright.design.editing.LoadDip;
import loopwright.design.editing.SetPoint;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.simulation.Event;
import loopwright.simulation.FirstStep;
import loopwright.simulation.RunFigures;
import loopwright.simulation.Scenario;
import loopwright.simulation.SineFigures;
import loopwright.simulation.Trace;
import loopwright.web.app.Additions.Column;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import org.jspecify.annotations.Nullable;

/** The figures of the plotted run, in the user's units. */
public enum RunColumn {
  OVERSHOOT(
      "run.overshoot",
      "Overshoot",
      "How far the plotted measurement passes the set point after the first step, in percent of that step. Where an offset stays, the brackets count from the final value instead."),
  SETTLING_TIME(
      "run.settlingTime",
      "Settling time",
      "The time until the plotted measurement stays within 2 % of the first step from the set point. Where an offset stays, the brackets count from the final value instead."),
  DIP(
      "run.dip",
      "Dip under load",
      "The largest error in the plot after its first load or disturbance."),
  IAE(
      "run.iae",
      "IAE",
      "The area between set point and measurement over the whole plot. Less is better."),
  RAMP_ERROR(
      "run.rampError",
      "Behind the ramp",
      "The set point less the measurement as this ramp ends. Poles gives the ramp error for a slope of 1."),
  AMPLITUDE_RATIO(
      "run.amplitudeRatio",
      "Amplitude ratio",
      "The measurement's swing over the sine's, once it is steady. If it is not, lengthen the test."),
  PHASE(
      "run.phase",
      "Phase",
      "How far the measurement's swing is ahead of the sine, from −180° to 180°.");

  public final String path;
  public final String label;
  public final String meaning;

  RunColumn(String path, String label, String meaning) {
    this.path = path;
    this.label = label;
    this.meaning = meaning;
  }

  /** Those that a test has something to show in. */
  static List<RunColumn> of(TestPlan test) {
    List<Event> events = Objects.requireNonNullElse(test.events(), List.of());
    FirstStep first = FirstStep.of(events);
    List<RunColumn> columns = new ArrayList<>(List.of(OVERSHOOT, SETTLING_TIME, DIP, IAE));
    if (SineFigures.sineIn(events) != null) {
      columns.removeAll(
          first == null
              ? List.of(OVERSHOOT, SETTLING_TIME, DIP)
              : events.size() == 2 ? List.of(DIP) : List.of());
      columns.addAll(List.of(AMPLITUDE_RATIO, PHASE));
    }
    if (first != null && first.rampTime() > 0) {
      columns.add(RAMP_ERROR);
    }
    return columns;
  }

  public Column column(App app) {
    return new Column(path, label, meaning, true, outcome -> text(app, outcome));
  }

  /** An unstable loop has no figures, even where its limits keep the run in sight. */
  private String text(App app, Outcome outcome) {
    Trace trace = outcome.margins() == null ? null : outcome.trace();
    if (trace == null || outcome.running()) {
      return outcome.margins() != null && outcome.running() ? "…" : "–";
    }
    Scenario scenario = app.results().scenario();
    RunFigures run = RunFigures.of(trace, scenario);
    if (run == null) {
      return "–";
    }
    Units.Signal measured = app.design().units().measurement();
    String unit = measured.unit();
    Analysis offset = withOffset(app, outcome, scenario);
    Double overFinal = offset == null ? null : Figure.OVERSHOOT.in(offset);
    Double toFinal = offset == null ? null : Figure.SETTLING_TIME.in(offset);
    return switch (this) {
      case OVERSHOOT ->
          overFinal == null || overFinal < 0.005
              ? overshoot(run.overshoot(), SetPoint.step(app.design().test()), unit)
              : overshoot(run.overshoot(), 0, "")
                  + " ("
                  + overshoot(overFinal, 0, "")
                  + " over final)";
      case SETTLING_TIME ->
          Double.isInfinite(run.settlingTime())
              ? "not settled"
                  + (toFinal == null ? "" : " (" + amount(toFinal, app.timeUnit()) + " to final)")
              : amount(run.settlingTime(), app.timeUnit());
      case DIP -> amount(LoadDip.of(trace, scenario), unit);
      case RAMP_ERROR -> amount(RunFigures.behindRamp(trace, scenario), unit);
      case AMPLITUDE_RATIO, PHASE -> swing(SineFigures.of(trace, scenario));
      case IAE ->
          amount(
              run.iae(),
              unit.isEmpty()
                  ? ""
                  : (unit.contains("/") ? "(" + unit + ")" : unit) + "·" + app.timeUnit());
    };
  }

  /** The analysis, if the plot is its step response and that ends off the set point; else null. */
  private static @Nullable Analysis withOffset(App app, Outcome outcome, Scenario scenario) {
    Analysis analysis = outcome.analysis();
    FirstStep step = FirstStep.of(scenario.events());
    Double offset = analysis == null ? null : Figure.SETPOINT_OFFSET.in(analysis);
    return offset == null
            || Math.abs(offset) < 0.005
            || step == null
            || step.rampTime() > 0
            || AutomaticScenario.isLimited(app.design())
        ? null
        : analysis;
  }

  private String swing(@Nullable SineFigures sine) {
    return sine == null
        ? "not steady"
        : this == PHASE
            ? Digits.of(sine.phase(), 3) + "°"
            : Decibels.withFactor(sine.amplitudeRatio());
  }

  private static String overshoot(double percent, double step, String unit) {
    if (percent < 0.005) {
      return "0 %";
    }
    return Double.isNaN(percent)
        ? "–"
        : Digits.of(percent, percent < 0.1 ? 1 : percent < 1 ? 2 : 3)
            + " %"
            + (unit.isEmpty()
                ? ""
                : " (" + Digits.of(Math.abs(step) * percent / 100, 2) + " " + unit + ")");
  }

  private static String amount(double value, String unit) {
    return Double.isNaN(value) ? "–" : (Digits.of(value, 3) + " " + unit).trim();
  }
}
