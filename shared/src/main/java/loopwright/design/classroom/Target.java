package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import loopwright.design.document.Design;
import loopwright.design.json.Fields;
import loopwright.numerics.Internal;

/**
 * A figure and the range in which it must lie. An unstable loop meets no target.
 *
 * @param everyPlant whether it must also hold on each of the design's other plants
 */
public record Target(Measure measure, Bounds bounds, boolean everyPlant) {
  public Target(Measure measure, Bounds bounds) {
    this(measure, bounds, false);
  }

  static Target read(Fields fields) {
    return new Target(Measure.read(fields), Bounds.read(fields), fields.flag("everyPlant", false));
  }

  JsonObject write() {
    JsonObject json = new JsonObject().add("figure", measure.path());
    bounds.addTo(json);
    return everyPlant ? json.add("everyPlant", true) : json;
  }

  /** Such as "Overshoot at most 10 %". */
  public String text(String timeUnit) {
    return ending(measure.unit(timeUnit));
  }

  /** The same with the design's units. The marks' headings have none. */
  @Internal
  public String textIn(Design design) {
    return ending(measure.unitIn(design));
  }

  private String ending(String unit) {
    return measure.label() + " " + bounds.text(unit) + (everyPlant ? " on every plant" : "");
  }
}
