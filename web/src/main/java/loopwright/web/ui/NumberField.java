package loopwright.web.ui;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/** A number with a field and a slider. The slider is logarithmic and ranges itself unless told. */
public final class NumberField implements View {
  private final El input =
      El.of("input").attr("type", "text").attr("autocomplete", "off").attr("spellcheck", "false");
  private final El slider =
      El.of("input").attr("type", "range").attr("max", "" + SliderScale.STEPS);
  private final El unitLabel = El.of("span.unit");
  private final FieldRow row;
  private final Gesture gesture;
  private final DoubleSupplier getter;
  private final DoubleConsumer setter;
  private Supplier<String> unit = () -> "";
  private DoubleSupplier typical = () -> 1;
  private DoubleSupplier origin = () -> 0;
  private @Nullable Supplier<String> name;
  private @Nullable Double blank;
  private boolean reachesZero;
  private boolean signed;
  private boolean fixed;
  private SliderScale scale = SliderScale.around(1);
  private boolean sliding;
  private @Nullable Double shown;
  private double typed = Double.NaN;
  private double slid = Double.NaN;

  /** A refusal that the setter throws is shown beside the field. */
  public NumberField(
      Gesture gesture, String control, String label, DoubleSupplier getter, DoubleConsumer setter) {
    this.gesture = gesture;
    this.getter = getter;
    this.setter = setter;
    row = new FieldRow("number", control, label, input, unitLabel, slider.label(label + " slider"));
    input.on("change", () -> row.attempt(this::enter));
    slider.on("input", this::slide).on("change", this::release).on("blur", this::release);
    slider.on("pointerup", this::release).on("pointercancel", this::release);
  }

  public NumberField unit(Supplier<String> symbol) {
    unit = symbol;
    return this;
  }

  /** For a label that follows the design. */
  public NumberField named(Supplier<String> label) {
    name = label;
    return this;
  }

  /** The slider then moves the distance from this value. */
  public NumberField origin(DoubleSupplier value) {
    origin = value;
    return this;
  }

  public NumberField tip(String meaning) {
    row.label.tip(meaning);
    input.attr("aria-description", meaning);
    return this;
  }

  /** An empty field stands for this value, such as 0, infinity or NaN, and shows the word. */
  public NumberField blankMeans(double value, String word) {
    blank = value;
    reachesZero |= value == 0;
    input.attr("placeholder", word);
    return this;
  }

  /** The slider's left end gives 0. */
  public NumberField reachesZero() {
    reachesZero = true;
    return this;
  }

  /** What the slider centres on while the value is 0 or blank. */
  public NumberField typical(DoubleSupplier size) {
    typical = size;
    return this;
  }

  /** A linear slider that ranges itself to both sides of zero. */
  public NumberField signed() {
    signed = true;
    return this;
  }

  public NumberField linear(double from, double to) {
    return range(new SliderScale(from, to, false));
  }

  public NumberField logarithmic(double from, double to) {
    return range(new SliderScale(from, to, true));
  }

  private NumberField range(SliderScale range) {
    shown = range.equals(scale) ? shown : null;
    scale = range;
    fixed = true;
    return this;
  }

  public NumberField withoutSlider() {
    slider.remove();
    row.element.withClass("plain");
    return this;
  }

  @Override
  public El element() {
    return row.element;
  }

  @Override
  public void update() {
    unitLabel.text(unit.get());
    if (name != null) {
      row.label.text(name.get());
    }
    double value = getter.getAsDouble();
    if (shown != null && Double.compare(shown, value) == 0) {
      return;
    }
    boolean first = shown == null;
    shown = value;
    row.accept();
    String text = isBlank(value) ? "" : Digits.of(value, value == typed ? 12 : 4);
    input.value(text);
    input.toggle("long", text.length() > 6);
    slider.attr("aria-valuetext", text.isEmpty() ? "none" : text);
    if (!sliding) {
      place(value, first || (value != slid && !gesture.dragging()));
    }
  }

  private boolean isBlank(double value) {
    return blank != null && Double.compare(blank, value + 0.0) == 0;
  }

  private void place(double number, boolean centred) {
    double value = number - origin.getAsDouble();
    boolean sized = value != 0 && Double.isFinite(value);
    if (!fixed && (centred || !sized || !scale.hasRoomAround(value))) {
      double centre = sized ? value : typical.getAsDouble();
      centre = centre != 0 && Double.isFinite(centre) ? Digits.rounded(centre, 3) : 1;
      scale = signed ? SliderScale.acrossZero(centre) : SliderScale.around(centre);
    }
    slider.value("" + scale.position(value));
  }

  private void enter() {
    String text = input.value();
    double value = text.isBlank() && blank != null ? blank : TypedNumber.parse(text);
    typed = value;
    setter.accept(value);
  }

  private void slide() {
    int position = Integer.parseInt(slider.value());
    sliding = true;
    gesture.beginDrag();
    slid = valueAt(position);
    row.attempt(() -> setter.accept(slid));
  }

  private double valueAt(int position) {
    if (position == 0 && reachesZero && scale.logarithmic()) {
      return 0;
    }
    double from = origin.getAsDouble();
    return from == 0 ? scale.value(position) : Digits.rounded(from + scale.value(position), 12);
  }

  private void release() {
    if (sliding) {
      sliding = false;
      double value = getter.getAsDouble();
      if (!scale.hasRoomAround(value - origin.getAsDouble())) {
        place(value, true);
      }
      gesture.endDrag();
    }
  }
}
