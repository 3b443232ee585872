package loopwright.design.document;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.design.json.Fields;
import loopwright.numerics.Internal;

/**
 * How a design is looked at: {@code "view": {"show": ["plant", "decibels"], "tab": "bode"}}. No
 * figure or mark depends on it. A lesson's step replaces it through its {@code design}.
 *
 * @param shown all the extras that the plots show. Without a list these are {@code decibels} and
 *     {@code closedLoop}, so one that is to keep those two must name them
 * @param tab the tab that opens with the design; empty for no wish
 */
@Internal
public record PlotView(List<Extra> shown, String tab) {
  /** What a plot may show or leave out. */
  public enum Extra {
    /** The plant alone: its step response on Response, and its frequency response on Bode. */
    PLANT("plant"),
    /** Bode's magnitudes in dB, rather than as factors on a logarithmic axis. */
    DECIBELS("decibels"),
    /** Bode's third pane, with |S| and |T|. */
    CLOSED_LOOP("closedLoop"),
    /** The P, I and D terms on Response. */
    TERMS("terms");

    public final String id;

    Extra(String id) {
      this.id = id;
    }
  }

  public static final Section<PlotView> SECTION =
      new Section<>("view", PlotView.class, PlotView::read, PlotView::write);

  private static final PlotView USUAL =
      new PlotView(List.of(Extra.DECIBELS, Extra.CLOSED_LOOP), "");

  public PlotView {
    List<Extra> ordered = new ArrayList<>(List.of(Extra.values()));
    ordered.retainAll(shown);
    shown = List.copyOf(ordered);
  }

  public static PlotView of(Design design) {
    return Objects.requireNonNullElse(design.section(SECTION), USUAL);
  }

  public Design on(Design design) {
    return design.with(SECTION, equals(USUAL) ? null : this);
  }

  public boolean shows(Extra extra) {
    return shown.contains(extra);
  }

  public PlotView with(Extra extra, boolean isShown) {
    List<Extra> others = new ArrayList<>(shown);
    others.remove(extra);
    if (isShown) {
      others.add(extra);
    }
    return new PlotView(others, tab);
  }

  private static PlotView read(Fields fields) {
    String tab = fields.only("show", "tab").text("tab", "");
    if (!fields.has("show")) {
      return new PlotView(USUAL.shown, tab);
    }
    List<Extra> shown = new ArrayList<>();
    for (JsonValue item : fields.list("show", 2 * Extra.values().length)) {
      Fields alone = Fields.of(new JsonObject().add("show", item), fields.path());
      shown.add(alone.choice("show", Extra.values(), extra -> extra.id));
    }
    return new PlotView(shown, tab);
  }

  private JsonObject write() {
    JsonArray ids = new JsonArray();
    shown.forEach(extra -> ids.add(extra.id));
    JsonObject json = new JsonObject().add("show", ids);
    return tab.isEmpty() ? json : json.add("tab", tab);
  }
}
