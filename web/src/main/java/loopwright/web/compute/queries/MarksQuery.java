package loopwright.web.compute.queries;

import static loopwright.web.compute.Codec.FLAG;
import static loopwright.web.compute.Codec.TEXT;
import static loopwright.web.compute.Codec.record;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import loopwright.design.classroom.Marking;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.Fields;
import loopwright.design.json.ScenarioJson;
import loopwright.design.operations.Request;
import loopwright.simulation.Scenario;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;
import loopwright.web.compute.queries.Marks.Cell;
import loopwright.web.compute.queries.Marks.Mark;
import loopwright.web.compute.queries.Marks.Unread;

/** Marks hand-ins by the teacher's design, and runs each through the scenario. */
public record MarksQuery(Design design, Scenario scenario, List<Source> sources)
    implements WorkerQuery<Marks> {
  /** A file, or with an empty name what was pasted. */
  public record Source(String name, String text) {}

  private static final int ALL = Integer.MAX_VALUE;
  private static final Codec<Source> SOURCE =
      record(parts -> new Source(parts.of(Source::name, TEXT), parts.of(Source::text, TEXT)));
  private static final Codec<Cell> CELL =
      record(parts -> new Cell(parts.of(Cell::met, FLAG), parts.of(Cell::shown, TEXT)));
  private static final Codec<Unread> UNREAD =
      record(parts -> new Unread(parts.of(Unread::source, TEXT), parts.of(Unread::remarks, TEXT)));
  private static final Codec<Mark> MARK =
      record(
          parts ->
              new Mark(
                  parts.of(Mark::name, TEXT),
                  parts.of(Mark::result, Codec.oneOf(List.of(Marks.Result.values()))),
                  parts.of(Mark::cells, CELL.list()),
                  parts.of(Mark::settings, TEXT),
                  parts.of(Mark::remarks, TEXT),
                  parts.of(Mark::comment, TEXT),
                  parts.of(Mark::stable, FLAG),
                  parts.of(Mark::output, Codec.NUMBERS)));

  static final Protocol<MarksQuery, Marks> PROTOCOL =
      new Protocol<>(
          "marks",
          record(
              parts ->
                  new MarksQuery(
                      parts.of(MarksQuery::design, Codecs.DESIGN),
                      parts.of(MarksQuery::scenario, Codecs.SCENARIO),
                      parts.of(MarksQuery::sources, SOURCE.list()))),
          record(
              parts ->
                  new Marks(
                      parts.of(Marks::marks, MARK.list()),
                      parts.of(Marks::unread, UNREAD.list()),
                      parts.of(Marks::csv, TEXT))));

  @Override
  public Marks compute(Context context) {
    JsonArray texts = new JsonArray();
    sources.forEach(
        source -> texts.add(new JsonObject().add("name", source.name).add("text", source.text)));
    JsonObject request =
        new JsonObject()
            .add("design", DesignJson.write(design))
            .add("scenario", ScenarioJson.write(scenario))
            .add("sources", texts);
    Fields reply = Fields.of(new Marking().run(Request.of(request.toString()), context), "");
    List<Mark> marks = new ArrayList<>();
    reply.objects("marks", ALL).forEach(mark -> marks.add(read(mark)));
    List<Unread> unread = new ArrayList<>();
    reply
        .objects("broken", ALL)
        .forEach(entry -> unread.add(new Unread(entry.text("source"), entry.text("remarks"))));
    return new Marks(marks, unread, reply.text("csv"));
  }

  private static Mark read(Fields mark) {
    List<Cell> cells = new ArrayList<>();
    mark.objects("checks", ALL)
        .forEach(check -> cells.add(new Cell(check.flag("met", false), check.text("shown"))));
    List<JsonValue> values = mark.list("output", ALL);
    double[] output = new double[values.size()];
    Arrays.setAll(output, i -> values.get(i).isNull() ? Double.NaN : values.get(i).asDouble());
    return new Mark(
        mark.text("name"),
        Marks.Result.valueOf(mark.text("result").toUpperCase(Locale.ROOT)),
        cells,
        mark.text("settings"),
        mark.text("remarks"),
        mark.text("comment"),
        mark.flag("stable", false),
        output);
  }

  /** A class's files can be large. */
  @Override
  public int remembered() {
    return 0;
  }

  @Override
  public Protocol<?, Marks> protocol() {
    return PROTOCOL;
  }
}
