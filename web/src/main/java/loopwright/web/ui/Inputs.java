package loopwright.web.ui;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Labelled inputs other than numbers. A refusal that a setter throws is shown beside its input. */
public final class Inputs {
  private Inputs() {}

  public static View text(
      String control, String label, Supplier<String> getter, Consumer<String> setter) {
    return typed(
        El.of("input").attr("type", "text").attr("autocomplete", "off"),
        "text",
        control,
        label,
        getter,
        setter);
  }

  /** Text of several lines. */
  public static View lines(
      String control, String label, Supplier<String> getter, Consumer<String> setter) {
    return typed(El.of("textarea").attr("rows", "3"), "lines", control, label, getter, setter);
  }

  /**
   * Text that may be pasted in several lines, but that Enter applies. Shift+Enter starts a line.
   */
  public static View formula(
      String control, String label, Supplier<String> getter, Consumer<String> setter) {
    El input = El.of("textarea.typed-formula").attr("rows", "2").attr("autocapitalize", "off");
    input.onEvent(
        "keydown",
        event -> {
          KeyboardEvent key = (KeyboardEvent) event;
          if ("Enter".equals(key.getKey()) && !key.isShiftKey()) {
            key.preventDefault();
            commit(key);
          }
        });
    // The browser reports the change again as the field loses focus, which would undo a later edit.
    boolean[] applied = {false};
    input.on("input", () -> applied[0] = false);
    return typed(
        input,
        "lines",
        control,
        label,
        getter,
        text -> {
          if (!applied[0]) {
            setter.accept(text);
            applied[0] = true;
          }
        });
  }

  @JSBody(
      params = "event",
      script = "event.target.dispatchEvent(new Event('change', {bubbles: true}));")
  private static native void commit(Event event);

  /** For a text that must not be lost if the page is closed while it is being typed. */
  public static void applyAsTyped(View field) {
    field.element().onEvent("input", Inputs::commit);
  }

  private static View typed(
      El input,
      String kind,
      String control,
      String label,
      Supplier<String> getter,
      Consumer<String> setter) {
    FieldRow row = new FieldRow(kind, control, label, input.attr("spellcheck", "false"));
    input.on("change", () -> row.attempt(() -> setter.accept(input.value())));
    String[] shown = {""};
    return View.of(
        row.element,
        () -> {
          String text = getter.get();
          if (!text.equals(shown[0])) {
            shown[0] = text;
            input.value(text);
            row.accept();
          }
        });
  }

  public static <T> View choice(
      String control,
      String label,
      List<T> choices,
      Function<T, String> name,
      Supplier<T> getter,
      Consumer<T> setter) {
    return groupedChoice(control, label, choices, name, choice -> "", getter, setter);
  }

  /** Neighbours of one group stand under its heading; an empty group has none. */
  public static <T> View groupedChoice(
      String control,
      String label,
      List<T> choices,
      Function<T, String> name,
      Function<T, String> group,
      Supplier<T> getter,
      Consumer<T> setter) {
    El select = El.of("select");
    El holder = select;
    String heading = "";
    for (int i = 0; i < choices.size(); i++) {
      if (!group.apply(choices.get(i)).equals(heading)) {
        heading = group.apply(choices.get(i));
        holder = El.of("optgroup").attr("label", heading);
        select.add(holder);
      }
      holder.add(El.option("" + i, name.apply(choices.get(i))));
    }
    FieldRow row = new FieldRow("choice", control, label, select);
    Runnable show = () -> select.value("" + choices.indexOf(getter.get()));
    select
        .on("blur", row::accept)
        .on(
            "change",
            () -> {
              row.attempt(() -> setter.accept(choices.get(Integer.parseInt(select.value()))));
              show.run();
            });
    return View.of(row.element, show);
  }

  public static View toggle(
      String control, String label, BooleanSupplier getter, Consumer<Boolean> setter) {
    El box = El.of("input").attr("type", "checkbox");
    FieldRow row = new FieldRow("toggle", control, label, box);
    Runnable show = () -> box.checked(getter.getAsBoolean());
    box.on(
        "change",
        () -> {
          row.attempt(() -> setter.accept(box.checked()));
          show.run();
        });
    return View.of(row.element, show);
  }
}
