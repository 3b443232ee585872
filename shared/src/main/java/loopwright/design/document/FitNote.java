package loopwright.design.document;

import com.eclipsesource.json.JsonObject;
import loopwright.design.json.Fields;
import loopwright.design.json.PlantJson;
import loopwright.model.Plant;
import loopwright.model.Require;
import loopwright.numerics.Internal;

/**
 * How well a plant fitted its log, kept so that a report can say so once the log is closed.
 *
 * @param plant the design's plant as the fit left it; after an edit the note no longer applies
 * @param warnings the fit's warnings as one text
 * @param title the name that the log gave the design; empty where the design had one of the user's
 */
public record FitNote(
    String log, Plant plant, int rows, double rmse, String warnings, @Internal String title) {
  public static final Section<FitNote> SECTION =
      new Section<>("fit", FitNote.class, FitNote::read, FitNote::write);

  private static final int LONGEST_WARNINGS = 1000;

  public FitNote(String log, Plant plant, int rows, double rmse, String warnings) {
    this(log, plant, rows, rmse, warnings, titleOf(log));
  }

  @Internal
  public FitNote {
    title = Lengths.cut(title, Design.LONGEST_NAME);
    log = Lengths.cut(log, Design.LONGEST_NAME);
    warnings = Lengths.cut(warnings, LONGEST_WARNINGS);
    Require.within("fit.rmse", "fit's error", rmse, 0, Double.MAX_VALUE);
  }

  /** A log's name without its ending. */
  @Internal
  public static String titleOf(String log) {
    int dot = log.lastIndexOf('.');
    return log.substring(0, Math.min(dot > 0 ? dot : log.length(), Design.LONGEST_NAME));
  }

  private static FitNote read(Fields fields) {
    fields.only("log", "plant", "rows", "rmse", "warnings", "title");
    return new FitNote(
        fields.text("log"),
        PlantJson.read(fields.object("plant")),
        fields.wholeNumber("rows", 0, Integer.MAX_VALUE),
        fields.number("rmse"),
        fields.text("warnings", ""),
        fields.text("title", titleOf(fields.text("log"))));
  }

  private JsonObject write() {
    JsonObject json =
        new JsonObject()
            .add("log", log)
            .add("plant", PlantJson.write(plant))
            .add("rows", rows)
            .add("rmse", rmse);
    if (!title.equals(titleOf(log))) {
      json.add("title", title);
    }
    return warnings.isEmpty() ? json : json.add("warnings", warnings);
  }
}
