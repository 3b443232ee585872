package loopwright.web.logs;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.ChosenLog;
import loopwright.design.document.FitBasis;
import loopwright.design.editing.Reservation;
import loopwright.design.logs.DesignFit;
import loopwright.identification.running.Trust;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** Tells the rest of the page what the plant owes to a log, and how far that can be trusted. */
final class FitStanding {
  private final App app;
  private final LogSession log;

  private FitStanding(App app, LogSession log) {
    this.app = app;
    this.log = log;
  }

  static void install(App app, LogSession log) {
    FitStanding standing = new FitStanding(app, log);
    app.additions().addReservations(outcome -> standing.reservations());
    app.additions().addRemarks(standing::remarks);
    app.add(Slot.PLANT, 20, standing.summary());
    app.add(Slot.RESULTS, 0, standing.withheldResults());
  }

  private boolean isUnused() {
    return log.isUnused() && app.controls().allows(Logs.CONTROL);
  }

  /** Whether the open log was refused, or its fit is unusable. */
  private boolean gaveNoPlant() {
    return isUnused() && (log.isUnusable() || log.findings().question() != null);
  }

  /** Whether the design has a fit to the open log, with other choices. */
  private boolean keepsEarlierFit() {
    FitBasis basis = DesignFit.inForce(app.design());
    ChosenLog open = app.store().log();
    return basis != null && open != null && !log.isNew() && basis.log().isSameFile(open);
  }

  private List<Reservation> reservations() {
    Trust trust = DesignFit.trust(app.design());
    if (gaveNoPlant()) {
      String gist = keepsEarlierFit() ? "on the log's earlier fit" : "not tuned on your log";
      return List.of(new Reservation(gist, ""));
    }
    return trust == Trust.GOOD
        ? List.of()
        : List.of(new Reservation("the fit is " + trust.id(), ""));
  }

  /** They hold for every tuning, so they are said once, of the selected one. */
  private List<String> remarks(Outcome outcome) {
    List<String> remarks = new ArrayList<>();
    if (outcome.index() == app.store().selected()) {
      remarks.add(gaveNoPlant() ? unused() : "");
      remarks.add(DesignFit.caveat(app.design()));
      remarks.removeIf(String::isEmpty);
    }
    return remarks;
  }

  private String unused() {
    String name = app.design().name();
    return keepsEarlierFit()
        ? "Nothing is tuned on the log's latest choices. The plant and the settings are still those of its earlier fit."
        : "Nothing is tuned on "
            + log.name()
            + ". The plant and the settings are still those of "
            + (name.isBlank() ? "the design before it." : "“" + name + "”.");
  }

  /** Under a log, figures would be read as that log's. */
  private View withheldResults() {
    El line = El.of("p.log-unused").attr("role", "status").control("log.unused");
    return View.of(
        line,
        () -> {
          boolean withheld = isUnused() && app.tabs().current().equals(Logs.TAB);
          app.slot(Slot.RESULTS).toggle("withheld", withheld);
          line.shown(withheld)
              .text(!withheld ? "" : log.isNew() ? "Waiting for the fit…" : unused());
        });
  }

  private View summary() {
    El text = El.button("", this::openLog).withClass("link");
    El badge = El.of("span.badge");
    El line = El.of("p.log-summary", text, badge);
    return View.of(
        line,
        () -> {
          FitBasis basis = DesignFit.inForce(app.design());
          Trust trust = DesignFit.trust(app.design());
          boolean isOfOther = gaveNoPlant() && !keepsEarlierFit();
          boolean isFitted = basis != null && DesignFit.logOf(app.design()) != null;
          line.shown(isOfOther || isFitted || log.isThePlant());
          text.text(
              isOfOther
                  ? "Not from " + log.name()
                  : "Fitted to " + (basis == null ? log.name() : basis.log().name()));
          badge
              .text(
                  isOfOther
                      ? "no usable fit"
                      : gaveNoPlant()
                          ? "earlier fit"
                          : trust == Trust.GOOD ? "" : trust.id() + " fit")
              .toggle("bad", isOfOther || trust == Trust.UNUSABLE)
              .toggle("warn", !isOfOther && trust != Trust.UNUSABLE);
        });
  }

  private void openLog() {
    if (!log.isOpen()) {
      log.show(DesignFit.logOf(app.design()));
    }
    app.tabs().open(Logs.TAB);
  }
}
