package loopwright.web.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Builds and changes one element. Text always goes in as text, never as markup. */
public final class El {
  private final HTMLElement node;
  private List<?> listed = List.of();

  private El(HTMLElement node) {
    this.node = node;
  }

  /** A new element from a tag with its classes, such as {@code "p.hint.wide"}. */
  public static El of(String tagAndClasses, El... children) {
    int dot = tagAndClasses.indexOf('.');
    String tag = dot < 0 ? tagAndClasses : tagAndClasses.substring(0, dot);
    El element = new El(HTMLDocument.current().createElement(tag));
    if (dot >= 0) {
      element.node.setClassName(tagAndClasses.substring(dot + 1).replace('.', ' '));
    }
    return element.add(children);
  }

  public static El of(String tagAndClasses, String text) {
    return of(tagAndClasses).text(text);
  }

  public static El wrap(HTMLElement node) {
    return new El(node);
  }

  public static El root() {
    return new El(HTMLDocument.current().getDocumentElement());
  }

  public static El body() {
    return new El(HTMLDocument.current().getBody());
  }

  public static El button(String label, Runnable action) {
    return of("button", label).attr("type", "button").on("click", action);
  }

  public static El option(String value, String label) {
    return of("option", label).attr("value", value);
  }

  public HTMLElement node() {
    return node;
  }

  public El add(El... children) {
    for (El child : children) {
      node.appendChild(child.node);
    }
    return this;
  }

  public El addText(String text) {
    node.appendChild(HTMLDocument.current().createTextNode(text));
    return this;
  }

  /** One child for each item, by its place. They are built anew only when the items change. */
  public El list(List<?> items, IntFunction<El> child) {
    if (!items.equals(listed)) {
      listed = items;
      clear();
      for (int i = 0; i < items.size(); i++) {
        add(child.apply(i));
      }
    }
    return this;
  }

  /** A select's options. Each has its place as its value. */
  public El options(List<String> labels) {
    return list(labels, i -> option("" + i, labels.get(i)));
  }

  public El clear() {
    node.setTextContent("");
    return this;
  }

  public void remove() {
    node.delete();
  }

  /** Like the other setters, this leaves the page alone if nothing changes. */
  public El text(String text) {
    setText(node, text);
    return this;
  }

  /** Sets an attribute, or with null removes it. */
  public El attr(String name, @Nullable String value) {
    if (value == null) {
      node.removeAttribute(name);
    } else if (!value.equals(node.getAttribute(name))) {
      node.setAttribute(name, value);
    }
    return this;
  }

  /** An attribute that is either there or not, such as {@code disabled}. */
  public El flag(String name, boolean present) {
    return attr(name, present ? "" : null);
  }

  public El shown(boolean shown) {
    return flag("hidden", !shown);
  }

  public El withClass(String name) {
    return toggle(name, true);
  }

  public El toggle(String className, boolean present) {
    toggleClass(node, className, present);
    return this;
  }

  public El style(String property, String value) {
    node.getStyle().setProperty(property, value);
    return this;
  }

  /** The name that a screen reader gives it. */
  public El label(String label) {
    return attr("aria-label", label);
  }

  /** An explanation that appears on hover and on focus. */
  public El tip(String text) {
    return attr("data-tip", text).attr("aria-description", text);
  }

  /** The id by which a lesson or an assignment hides or locks it. */
  public El control(String id) {
    return attr("data-control", id);
  }

  public String value() {
    return getValue(node);
  }

  public El value(String value) {
    setValue(node, value);
    return this;
  }

  public boolean checked() {
    return getChecked(node);
  }

  public El checked(boolean checked) {
    setChecked(node, checked);
    return this;
  }

  /** Whether this element or one around it matches the selector. */
  public boolean isWithin(String selector) {
    return isWithin(node, selector);
  }

  @JSBody(
      params = {"node", "selector"},
      script = "return node.closest(selector) !== null;")
  private static native boolean isWithin(HTMLElement node, String selector);

  public El on(String type, Runnable action) {
    return onEvent(type, event -> action.run());
  }

  /** A refusal that the action throws is shown as a toast. */
  public El onEvent(String type, Consumer<Event> action) {
    node.addEventListener(type, event -> guarded(() -> action.accept(event)));
    return this;
  }

  /** Runs a user's action, and shows its refusal if it has one. */
  public static void guarded(Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      Toast.problem(refusal.reason());
    }
  }

  @JSBody(
      params = {"node", "text"},
      script = "if (node.textContent !== text) node.textContent = text;")
  private static native void setText(HTMLElement node, String text);

  @JSBody(
      params = {"node", "name", "present"},
      script = "node.classList.toggle(name, !!present);")
  private static native void toggleClass(HTMLElement node, String name, boolean present);

  @JSBody(params = "node", script = "return node.value;")
  private static native String getValue(HTMLElement node);

  @JSBody(
      params = {"node", "value"},
      script = "if (node.value !== value) node.value = value;")
  private static native void setValue(HTMLElement node, String value);

  @JSBody(params = "node", script = "return node.checked;")
  private static native boolean getChecked(HTMLElement node);

  @JSBody(
      params = {"node", "checked"},
      script = "node.checked = !!checked;")
  private static native void setChecked(HTMLElement node, boolean checked);
}
