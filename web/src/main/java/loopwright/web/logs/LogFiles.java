package loopwright.web.logs;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import loopwright.design.document.ChosenLog;
import loopwright.identification.table.LogLimits;
import loopwright.web.ui.BrowserFiles;
import org.jspecify.annotations.Nullable;

/**
 * The files of the logs that were open lately: in memory for undo, and in the browser for a reload.
 */
final class LogFiles {
  private static final int MOST_BYTES = 2 * LogLimits.MOST_BYTES;

  /** By their fingerprints, the oldest first. */
  private final Map<String, byte[]> held = new LinkedHashMap<>();

  void keep(ChosenLog log, byte[] file) {
    hold(log, file);
    BrowserFiles.keep(log.fingerprint(), file);
  }

  /** Answers at once for a file in memory, and with null for one that is not here at all. */
  void find(ChosenLog log, Consumer<byte @Nullable []> then) {
    byte[] file = held.get(log.fingerprint());
    if (file != null) {
      then.accept(file);
      return;
    }
    BrowserFiles.find(
        log.fingerprint(),
        kept -> {
          if (kept != null) {
            hold(log, kept);
          }
          then.accept(kept);
        });
  }

  /** It stays in memory while the page is open. */
  void forget(ChosenLog log) {
    BrowserFiles.forget(log.fingerprint());
  }

  private void hold(ChosenLog log, byte[] file) {
    held.remove(log.fingerprint());
    held.put(log.fingerprint(), file);
    int total = 0;
    for (byte[] each : held.values()) {
      total += each.length;
    }
    for (Iterator<byte[]> oldest = held.values().iterator(); total > MOST_BYTES; oldest.remove()) {
      total -= oldest.next().length;
    }
  }
}
