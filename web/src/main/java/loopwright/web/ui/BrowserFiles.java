package loopwright.web.ui;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * A few files that outlast the page, in IndexedDB. Where the browser does not allow that, or is
 * full, nothing is kept and nothing is found.
 */
public final class BrowserFiles {
  private static final int MOST_FILES = 8;
  private static final int MOST_BYTES = 128 << 20;
  private static final int MOST_DAYS = 30;
  private static final int PATIENCE_MILLISECONDS = 5000;

  private BrowserFiles() {}

  @JSFunctor
  private interface Opened extends JSObject {
    void accept(@Nullable JSObject files);
  }

  @JSFunctor
  private interface Found extends JSObject {
    void accept(@Nullable Int8Array bytes);
  }

  /** The files that were kept longest ago make room. */
  public static void keep(String key, byte[] bytes) {
    open(
        files ->
            put(files, key, Int8Array.fromJavaArray(bytes), MOST_FILES, MOST_BYTES, MOST_DAYS));
  }

  /** Answers once, later, and with null where the file is not here. */
  public static void find(String key, Consumer<byte @Nullable []> then) {
    boolean[] answered = {false};
    Found once =
        bytes -> {
          if (!answered[0]) {
            answered[0] = true;
            then.accept(bytes == null ? null : bytes.copyToJavaArray());
          }
        };
    Window.setTimeout(() -> once.accept(null), PATIENCE_MILLISECONDS);
    open(files -> get(files, key, once));
  }

  public static void forget(String key) {
    open(files -> remove(files, key));
  }

  /** Hands over the store of files within a transaction, or null. */
  @JSBody(
      params = "then",
      script =
          """
          var request;
          try {
            request = indexedDB.open('loopwright', 1);
          } catch (blocked) {
            setTimeout(function() { then(null); });
            return;
          }
          request.onupgradeneeded = function() { request.result.createObjectStore('files', {keyPath: 'key'}); };
          request.onerror = function(refused) { refused.preventDefault(); then(null); };
          request.onsuccess = function() {
            try {
              then(request.result.transaction('files', 'readwrite').objectStore('files'));
            } catch (damaged) {
              then(null);
            }
            request.result.close();
          };
          """)
  private static native void open(Opened then);

  /** A blob is stored apart from its record, so the list of records is quick to read. */
  @JSBody(
      params = {"files", "key", "bytes", "mostFiles", "mostBytes", "mostDays"},
      script =
          """
          if (!files) return;
          files.put({key: key, keptAt: Date.now(), blob: new Blob([bytes])});
          files.getAll().onsuccess = function(listed) {
            var total = 0;
            listed.target.result
              .sort(function(one, other) { return other.keptAt - one.keptAt; })
              .forEach(function(kept, place) {
                total += kept.blob.size;
                if (place >= mostFiles || total > mostBytes || Date.now() - kept.keptAt > mostDays * 864e5) {
                  files['delete'](kept.key);
                }
              });
          };
          """)
  private static native void put(
      @Nullable JSObject files,
      String key,
      Int8Array bytes,
      int mostFiles,
      int mostBytes,
      int mostDays);

  @JSBody(
      params = {"files", "key", "found"},
      script =
          """
          var missing = function() { found(null); };
          if (!files) { missing(); return; }
          var request = files.get(key);
          request.onerror = missing;
          request.onsuccess = function() {
            if (!request.result) { missing(); return; }
            request.result.blob.arrayBuffer().then(function(buffer) { found(new Int8Array(buffer)); }, missing);
          };
          """)
  private static native void get(@Nullable JSObject files, String key, Found found);

  @JSBody(
      params = {"files", "key"},
      script = "if (files) files['delete'](key);")
  private static native void remove(@Nullable JSObject files, String key);
}
