package loopwright.web.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import loopwright.model.Refusal;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.file.FileList;

/** Hands each file that is dropped, picked or pasted to the first reader that takes it. */
public final class Intake {

  private record Reader(int rank, Predicate<Files.Upload> takes) {}

  private final List<Reader> readers = new ArrayList<>();

  Intake() {
    El root = El.root();
    root.onEvent(
        "dragover",
        event -> {
          if (carriesFiles(event)) {
            event.preventDefault();
            root.withClass("dropping");
          }
        });
    root.on("dragleave", () -> root.toggle("dropping", false));
    root.onEvent(
        "drop",
        event -> {
          root.toggle("dropping", false);
          if (carriesFiles(event)) {
            event.preventDefault();
            Files.read(files(event), this::take);
          }
        });
    root.onEvent("paste", this::paste);
  }

  /** Readers are asked in the order of their ranks. One that returns true has taken the file. */
  public void add(int rank, Predicate<Files.Upload> reader) {
    readers.add(new Reader(rank, reader));
    readers.sort(Comparator.comparingInt(Reader::rank));
  }

  public void take(Files.Upload file) {
    for (Reader reader : readers) {
      if (reader.takes.test(file)) {
        return;
      }
    }
    throw new Refusal(
        "file",
        Refusal.quote(file.name())
            + " cannot be opened here. Give a log, a design file or a link.");
  }

  private void paste(Event event) {
    if (isTyping(event)) {
      return;
    }
    String text = pastedText(event);
    if (text.isBlank()) {
      Files.read(files(event), this::take);
    } else {
      take(Files.Upload.pasted(text));
    }
  }

  /** Whether the event belongs to a field that holds text. */
  @JSBody(
      params = "event",
      script =
          "return !!event.target.matches && event.target.matches('textarea, input:not([type=range], [type=checkbox], [type=radio])');")
  public static native boolean isTyping(Event event);

  @JSBody(params = "event", script = "return event.dataTransfer.types.includes('Files');")
  private static native boolean carriesFiles(Event event);

  @JSBody(params = "event", script = "return (event.dataTransfer || event.clipboardData).files;")
  private static native FileList files(Event event);

  @JSBody(params = "event", script = "return event.clipboardData.getData('text/plain');")
  private static native String pastedText(Event event);
}
