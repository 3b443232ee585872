package loopwright.web.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.analysis.Robustness;
import loopwright.design.editing.Reservation;
import loopwright.model.Uncertainty;
import loopwright.numerics.Digits;
import loopwright.tuning.optimum.WhatIf;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.WorstCaseQuery;
import loopwright.web.compute.queries.WorstCaseQuery.Spread;
import loopwright.web.plot.Sketch;
import org.jspecify.annotations.Nullable;

/** The selected tuning under the design's uncertainty: its band of responses and its worst case. */
final class WrongModel {
  private static final int BAND_POINTS = 401;
  private static final List<String> PARTS = List.of("the gain", "the lags", "the dead time");

  /** A worst Ms that is no further than this from the model's own warns of nothing. */
  private static final double HARMLESS_RISE = 0.05;

  private final App app;
  private boolean hadRemark;
  private List<Reservation> reservations = List.of();

  WrongModel(App app) {
    this.app = app;
    app.additions().addOverlay("response", this::drawBand);
    app.additions().addRemarks(this::remarks);
    app.additions().addReservations(this::reservations);
  }

  /** While the worst case is sought anew, the last one stands. */
  private List<Reservation> reservations(Outcome outcome) {
    if (!applies(outcome)) {
      reservations = List.of();
      return reservations;
    }
    Answer<Spread> answer = app.scheduler().ask(query(outcome));
    Spread spread = answer.value();
    if (!answer.isPending()) {
      reservations =
          spread == null || spread.worst().ms() <= Robustness.FRAGILE_MS
              ? List.of()
              : List.of(
                  new Reservation(
                      (spread.worst().stable() ? "fragile" : "not") + " if the model is wrong",
                      ""));
    }
    return reservations;
  }

  private boolean applies(Outcome outcome) {
    return !app.design().uncertainty().equals(Uncertainty.NONE) && outcome.margins() != null;
  }

  private WorstCaseQuery query(Outcome outcome) {
    return new WorstCaseQuery(
        outcome.loop(),
        app.design().uncertainty(),
        app.results().scenario().withPoints(BAND_POINTS));
  }

  WhatIf.@Nullable Case worst() {
    Outcome selected = app.results().selected();
    Spread spread = applies(selected) ? app.scheduler().ask(query(selected)).value() : null;
    return spread == null ? null : spread.worst();
  }

  void drawBand(Sketch sketch) {
    Outcome selected = app.results().selected();
    Spread spread =
        applies(selected) && selected.tuning().shown()
            ? app.scheduler().live("band", query(selected)).value()
            : null;
    WhatIf.Band band = spread == null ? null : spread.band();
    if (spread != null && band != null) {
      double[] lower = band.lower().clone();
      double[] upper = band.upper().clone();
      double[] nominal = selected.trace() == null ? lower : selected.trace().output();
      double size = 0;
      for (double value : nominal) {
        size = Math.max(size, Math.abs(value));
      }
      // A response that runs away would flatten all the others.
      double most = spread.worst().stable() ? Double.POSITIVE_INFINITY : 3 * size;
      double rest = app.design().units().measurement().rest();
      for (int i = 0; i < lower.length; i++) {
        lower[i] = rest + Math.max(lower[i], -most);
        upper[i] = rest + Math.min(upper[i], most);
      }
      sketch.band(
          0, "If the model is wrong", band.time(), lower, upper, selected.pen().faded(0.18));
    }
  }

  /** While the worst case is sought anew, a remark keeps its place, and none appears. */
  private List<String> remarks(Outcome outcome) {
    if (!applies(outcome)) {
      return List.of();
    }
    Answer<Spread> answer = app.scheduler().ask(query(outcome));
    Spread spread = answer.value();
    if (!answer.isPending()) {
      hadRemark = spread == null || warns(spread, Objects.requireNonNull(outcome.margins()).ms());
    }
    return hadRemark ? List.of(sentence(answer)) : List.of();
  }

  /** A rise that makes the loop fragile is named in the verdict, so it is told however small. */
  private static boolean warns(Spread spread, double ms) {
    double worst = spread.worst().ms();
    return !spread.worst().stable()
        || spread.band() == null
        || worst > ms + HARMLESS_RISE
        || (worst > Robustness.FRAGILE_MS && ms <= Robustness.FRAGILE_MS);
  }

  private static String sentence(Answer<Spread> answer) {
    Spread spread = answer.value();
    if (spread == null) {
      return answer.reasonOr("If the model is wrong: looking for the worst case…");
    }
    WhatIf.Case worst = spread.worst();
    double[] factors = {worst.gain(), worst.lag(), worst.delay()};
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < factors.length; i++) {
      if (Math.abs(factors[i] - 1) > 5e-4) {
        parts.add(
            PARTS.get(i)
                + (factors[i] > 1 ? " +" : " −")
                + Digits.of(100 * Math.abs(factors[i] - 1), 2)
                + "\u00a0%");
      }
    }
    String cause = parts.isEmpty() ? "as modelled" : "with " + String.join(", ", parts);
    String noBand = spread.band() != null ? "" : " There is no band: " + spread.whyNot();
    return (!worst.stable()
            ? "If the model is wrong, the loop can be unstable: " + cause + "."
            : "If the model is wrong, Ms is "
                + Digits.of(worst.ms(), 3)
                + " at worst, "
                + cause
                + ".")
        + noBand;
  }
}
