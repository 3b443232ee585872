package loopwright.web.ui;

import loopwright.model.Refusal;
import org.teavm.jso.JSBody;

/** A labelled input, with room below it for the reason why an entry was refused. */
final class FieldRow {
  final El element;
  final El label;
  private final El input;
  private final El message = El.of("p.message").attr("role", "alert").shown(false);
  private boolean refused;

  FieldRow(String kind, String control, String name, El input, El... others) {
    this.input = input;
    String id = "field-" + nextNumber();
    label = El.of("label", name).attr("for", id);
    input.attr("id", id).attr("aria-describedby", id + "-message");
    element = El.of("div.field." + kind, label, input).add(others).control(control);
    element.add(message.attr("id", id + "-message"));
  }

  /** Tries an entry. A refusal stays beside the field until {@link #accept} or the next entry. */
  boolean attempt(Runnable entry) {
    try {
      entry.run();
      accept();
    } catch (Refusal refusal) {
      refused = true;
      message.text(refusal.reason()).shown(true);
      input.attr("aria-invalid", "true");
    }
    return !refused;
  }

  void accept() {
    if (refused) {
      refused = false;
      message.shown(false);
      input.attr("aria-invalid", null);
    }
  }

  @JSBody(script = "return document.fieldCount = (document.fieldCount || 0) + 1;")
  private static native int nextNumber();
}
