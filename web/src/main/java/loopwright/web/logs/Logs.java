package loopwright.web.logs;

import java.util.function.Consumer;
import java.util.function.Supplier;
import loopwright.identification.SampleLog;
import loopwright.identification.table.LogLimits;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** Logs: dropped, picked or pasted, fitted in the worker, and never sent anywhere. */
public final class Logs {
  static final String TAB = "log";
  static final String CONTROL = "plant.log";
  private static final int AFTER_OTHER_READERS = 100;

  private final App app;
  private final FitIntake intake;
  private final LogSession log;
  private Supplier<@Nullable Runnable> kept = () -> null;

  public Logs(App app) {
    this.app = app;
    intake = new FitIntake(app);
    log = new LogSession(app, intake);
  }

  /** Adds the button, the tab and the reader of dropped files. */
  public Logs install() {
    app.intake().add(AFTER_OTHER_READERS, this::take);
    app.add(
        Slot.PLANT_ACTIONS, 10, View.of(El.button("From a log", dialog()::open).control(CONTROL)));
    FitStanding.install(app, log);
    LogReload.install(app, log);
    app.add(Slot.BANNER, 10, LogCard.of(app, log, intake));
    El tab =
        app.tabs()
            .add(TAB, "Log", 5, LogTab.of(app, log, MissingLog.of(app, log, () -> kept.get())));
    app.watch(
        () -> {
          tab.shown(log.isOpen());
          // The page counts as busy until the browser has looked for the file.
          if (log.isSeeking()) {
            app.redraw();
          }
          if (!log.isOpen() && app.tabs().current().equals(TAB)) {
            app.tabs().open("response");
          }
        });
    return this;
  }

  /** The log that is open, if any. */
  public Files.@Nullable Upload file() {
    return log.file();
  }

  /** Shows a log and its fit, and leaves the design as it is. */
  public void view(Files.Upload file) {
    log.view(file);
    app.tabs().open(TAB);
  }

  /** Names the way to fetch the log that is kept with the design; it gives null where none is. */
  public void setKept(Supplier<@Nullable Runnable> fetching) {
    kept = fetching;
  }

  public void close() {
    log.close();
  }

  /** A word that is pasted by accident is not taken for a log. */
  private boolean take(Files.Upload file) {
    int lines = 0;
    for (int i = 0; i < file.bytes().length && lines < 2; i++) {
      lines += file.bytes()[i] == '\n' || file.bytes()[i] == '\r' ? 1 : 0;
    }
    if (!app.controls().allows(CONTROL)
        || !app.controls().allows("plant")
        || (file.isPasted() && lines < 2)) {
      return false;
    }
    log.open(file);
    app.tabs().open(TAB);
    return true;
  }

  private Dialog dialog() {
    El pasted =
        El.of("textarea")
            .attr("rows", "4")
            .attr("placeholder", "Or paste the cells from a spreadsheet here")
            .label("Pasted log");
    Dialog dialog =
        new Dialog(
            "A plant from a log",
            El.of(
                "div.stack",
                El.of(
                    "p",
                    "Use the log that you have: yesterday's trend, a thermostat cycling, your printer's log, or a step test. It needs the measurement and the controller's output, and somewhere a change of the set point or of the output. Drop the file anywhere on this page, or choose it here."),
                El.of(
                    "p.hint",
                    "CSV, a spreadsheet, a trend export or a firmware's log, up to "
                        + (LogLimits.MOST_BYTES >> 20)
                        + " MB. It is not uploaded: this browser reads it, and keeps it until you close the log. The sample is a simulated oven."),
                pasted));
    Consumer<Files.Upload> open =
        file -> {
          app.intake().take(file);
          dialog.close();
        };
    pasted.on(
        "input",
        () -> {
          String text = pasted.value();
          if (text.trim().indexOf('\n') > 0) {
            pasted.value("");
            open.accept(Files.Upload.pasted(text));
          }
        });
    app.watch(
        () -> {
          if (log.busy() && !log.isSeeking() && dialog.isOpen()) {
            dialog.close();
          }
        });
    return dialog.actions(
        El.button(
            "Try a sample", () -> open.accept(new Files.Upload(SampleLog.NAME, SampleLog.bytes()))),
        El.button("Choose a file", () -> Files.pick("", false, open)).withClass("primary"));
  }
}
