package loopwright.web.ui;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.file.File;
import org.teavm.jso.file.FileList;
import org.teavm.jso.typedarrays.Int8Array;

/** Files from and to the user's disk, and the clipboard. Nothing leaves the machine. */
public final class Files {
  /** A guard for the browser's memory. Each reader has its own, lower limit. */
  private static final int MOST_MEGABYTES = 256;

  private Files() {}

  /** A file that the user picked or dropped, or text that they pasted. */
  public static final class Upload {
    private final String name;
    private final byte[] bytes;
    private final boolean pasted;

    public Upload(String name, byte[] bytes) {
      this(name, bytes, false);
    }

    private Upload(String name, byte[] bytes, boolean pasted) {
      this.name = name;
      this.bytes = bytes;
      this.pasted = pasted;
    }

    public static Upload pasted(String text) {
      return new Upload("Pasted text", text.getBytes(StandardCharsets.UTF_8), true);
    }

    public boolean isPasted() {
      return pasted;
    }

    public String name() {
      return name;
    }

    public byte[] bytes() {
      return bytes;
    }
  }

  @JSFunctor
  private interface Loaded extends JSObject {
    void accept(Int8Array bytes);
  }

  @JSFunctor
  private interface Finished extends JSObject {
    void accept(boolean succeeded);
  }

  /** Opens the file chooser. {@code accept} lists endings, such as ".csv,.txt", or is empty. */
  public static void pick(String accept, boolean several, Consumer<Upload> each) {
    El input = El.of("input").attr("type", "file").attr("accept", accept).flag("multiple", several);
    input.on(
        "change",
        () -> {
          read(((HTMLInputElement) input.node()).getFiles(), each);
          input.remove();
        });
    El.body().add(input.shown(false).on("cancel", input::remove));
    input.node().click();
  }

  public static void read(FileList files, Consumer<Upload> each) {
    for (int i = 0; i < files.getLength(); i++) {
      File file = files.item(i);
      String name = file.getName();
      if (megabytes(file) > MOST_MEGABYTES) {
        Toast.problem(
            "The file "
                + name
                + " is larger than "
                + MOST_MEGABYTES
                + " MB. Cut it to the part that matters.");
        continue;
      }
      load(
          file,
          bytes -> El.guarded(() -> each.accept(new Upload(name, bytes.copyToJavaArray()))),
          succeeded ->
              Toast.problem(
                  "The browser could not read "
                      + name
                      + ". Choose a file, not a folder, and try again."));
    }
  }

  public static void download(String name, String mediaType, String text) {
    download(name, mediaType, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void download(String name, String mediaType, byte[] bytes) {
    save(name, mediaType, Int8Array.fromJavaArray(bytes));
  }

  /** A file name from a user's title, without what file systems refuse. */
  public static String nameFor(String title, String ending) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < title.length() && i < 80; i++) {
      char letter = title.charAt(i);
      name.append(letter < ' ' || "\\/:*?\"<>|".indexOf(letter) >= 0 ? '-' : letter);
    }
    String bare = name.toString().trim();
    return (bare.isEmpty() ? "loop" : bare) + ending;
  }

  /** Copies to the clipboard, and tells whether the browser allowed it. */
  public static void copy(String text, Consumer<Boolean> done) {
    writeClipboard(text, done::accept);
  }

  /** Copies to the clipboard, and says so in a toast. */
  public static void copy(String text) {
    copy(
        text,
        copied ->
            Toast.note(
                copied
                    ? "Copied."
                    : "The browser did not allow copying. Select the text and copy it."));
  }

  @JSBody(params = "file", script = "return file.size / 1048576;")
  private static native double megabytes(File file);

  @JSBody(
      params = {"file", "loaded", "failed"},
      script =
          "file.arrayBuffer().then(function(buffer) { loaded(new Int8Array(buffer)); }, function() { failed(false); });")
  private static native void load(File file, Loaded loaded, Finished failed);

  @JSBody(
      params = {"name", "mediaType", "bytes"},
      script =
          """
          var anchor = document.createElement('a');
          anchor.href = URL.createObjectURL(new Blob([bytes], {type: mediaType}));
          anchor.download = name;
          anchor.click();
          setTimeout(function() { URL.revokeObjectURL(anchor.href); }, 60000);
          """)
  private static native void save(String name, String mediaType, Int8Array bytes);

  /** A page served over plain HTTP has no clipboard object, but may copy a selection. */
  @JSBody(
      params = {"text", "done"},
      script =
          """
          var bySelection = function() {
            var field = document.createElement('textarea');
            field.value = text;
            (document.querySelector('dialog[open]') || document.body).appendChild(field);
            field.select();
            var copied = document.execCommand('copy');
            field.remove();
            done(copied);
          };
          if (navigator.clipboard) {
            navigator.clipboard.writeText(text).then(function() { done(true); }, bySelection);
          } else {
            bySelection();
          }
          """)
  private static native void writeClipboard(String text, Finished done);
}
