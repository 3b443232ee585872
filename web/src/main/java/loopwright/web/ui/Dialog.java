package loopwright.web.ui;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** A modal dialog. It is in the page only while it is open, and may be opened again. */
public final class Dialog {
  private final El body = El.of("div.dialog-body");
  private final El footer = El.of("footer");
  private final El dialog;

  public Dialog(String title, El... content) {
    El close = El.button("×", this::close).withClass("quiet").withClass("close").label("Close");
    dialog = El.of("dialog", El.of("header", El.of("h2", title), close), body.add(content), footer);
    dialog
        .label(title)
        .on(
            "close",
            () -> {
              if (!isOpen()) {
                dialog.remove();
              }
            });
  }

  /** For tables and plots. */
  public Dialog wide() {
    dialog.withClass("wide");
    return this;
  }

  public El element() {
    return dialog;
  }

  public El body() {
    return body;
  }

  /** Adds buttons to the foot, which stays in sight while the body scrolls. */
  public Dialog actions(El... buttons) {
    footer.add(buttons);
    return this;
  }

  /** A button that closes the dialog before it acts. */
  public El closing(String label, Runnable action) {
    return El.button(
        label,
        () -> {
          close();
          action.run();
        });
  }

  public Dialog onClose(Runnable action) {
    dialog.on("close", action);
    return this;
  }

  public boolean isOpen() {
    return dialog.node().hasAttribute("open");
  }

  public Dialog open() {
    if (!isOpen()) {
      El.body().add(dialog);
      showModal(dialog.node());
    }
    return this;
  }

  public void close() {
    closeModal(dialog.node());
  }

  @JSBody(params = "dialog", script = "dialog.showModal();")
  private static native void showModal(HTMLElement dialog);

  @JSBody(params = "dialog", script = "dialog.close();")
  private static native void closeModal(HTMLElement dialog);
}
