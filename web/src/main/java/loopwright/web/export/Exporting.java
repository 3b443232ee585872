package loopwright.web.export;

import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** The buttons that lead to the Export dialog, to today's settings and to the report. */
public final class Exporting {
  private Exporting() {}

  public static void install(App app) {
    TodayDialog today = new TodayDialog(app);
    PrintedReport report = new PrintedReport(app);
    ExportDialog export = new ExportDialog(app, today::open, report::open);
    app.add(
        Slot.HEADER_END,
        40,
        View.of(El.button("Export", export::open).withClass("primary").control("export")));
    app.add(
        Slot.CONTROLLER_ACTIONS,
        50,
        View.of(
            El.button("My settings…", today::open)
                .tip(
                    "Type the settings that your controller has now, in its own terms, to compare them.")
                .control("today")));
    app.add(Slot.MENU, 34, View.of(El.button("My settings…", today::open).control("today")));
    app.add(Slot.MENU, 35, View.of(El.button("Print a report…", report::open).control("report")));
  }
}
