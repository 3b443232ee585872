package loopwright.web.logs;

import java.util.List;
import loopwright.design.classroom.Lesson;
import loopwright.design.document.ChosenLog;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import org.teavm.jso.JSBody;

/**
 * Brings the Log tab through a reload as it was. A design names its own log; this adds one that
 * gave no plant, one that was closed, and whether the tab was in front.
 */
final class LogReload {
  private static final String LOG = "loopwright.log";
  private static final String TAB = "loopwright.tab";
  private static final String CLOSED = "closed";

  private final App app;
  private final LogSession log;
  private boolean started;
  private List<Object> noted = List.of();

  private LogReload(App app, LogSession log) {
    this.app = app;
    this.log = log;
  }

  static void install(App app, LogSession log) {
    LogReload reload = new LogReload(app, log);
    app.router().onStart(reload::restore);
    app.watch(reload::note);
  }

  private void restore() {
    started = true;
    String text = afterReload(LOG);
    if (text.isEmpty() || app.design().section(Lesson.SECTION) != null) {
      return;
    }
    try {
      log.show(text.equals(CLOSED) ? null : ChosenLog.parse(text));
    } catch (Refusal damaged) {
      return; // The design's own log stays.
    }
    if (log.isOpen() && afterReload(TAB).equals(Logs.TAB)) {
      app.tabs().open(Logs.TAB);
    }
  }

  private void note() {
    ChosenLog open = app.store().log();
    List<Object> now = List.of(open == null ? CLOSED : open, app.tabs().current());
    if (started && !now.equals(noted)) {
      noted = now;
      store(LOG, open == null ? CLOSED : open.text());
      store(TAB, app.tabs().current());
    }
  }

  /** Empty on any other way to the page, since that may have led to another design. */
  @JSBody(
      params = "item",
      script =
          """
          try {
            return performance.getEntriesByType('navigation')[0].type === 'reload' && sessionStorage.getItem(item) || '';
          } catch (blocked) {
            return '';
          }
          """)
  private static native String afterReload(String item);

  @JSBody(
      params = {"item", "text"},
      script = "try { sessionStorage.setItem(item, text); } catch (blockedOrFull) {}")
  private static native void store(String item, String text);
}
