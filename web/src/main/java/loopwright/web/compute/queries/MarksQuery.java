package loopwright.web.compute.queries;

import static loopwright.web.compute.Codec.FLAG;
import static loopwright.web.compute.Codec.TEXT;
import static loopwright.web.compute.Codec.record;

import java.util.List;
import loopwright.design.classroom.Marking;
import loopwright.design.classroom.Marks;
import loopwright.design.classroom.Marks.Cell;
import loopwright.design.classroom.Marks.Entry;
import loopwright.design.classroom.Marks.Source;
import loopwright.design.classroom.Marks.Unread;
import loopwright.design.document.Design;
import loopwright.simulation.Scenario;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** Marks hand-ins by the teacher's design, and runs each through the scenario. */
public record MarksQuery(Design design, Scenario scenario, List<Source> sources)
    implements WorkerQuery<Marks> {
  private static final Codec<Source> SOURCE =
      record(parts -> new Source(parts.of(Source::name, TEXT), parts.of(Source::text, TEXT)));
  private static final Codec<Cell> CELL =
      record(parts -> new Cell(parts.of(Cell::met, FLAG), parts.of(Cell::shown, TEXT)));
  private static final Codec<Unread> UNREAD =
      record(parts -> new Unread(parts.of(Unread::source, TEXT), parts.of(Unread::remarks, TEXT)));
  private static final Codec<Entry> MARK =
      record(
          parts ->
              new Entry(
                  parts.of(Entry::source, TEXT),
                  parts.of(Entry::name, TEXT),
                  parts.of(Entry::result, Codec.oneOf(List.of(Marks.Result.values()))),
                  parts.of(Entry::cells, CELL.list()),
                  parts.of(Entry::settings, TEXT),
                  parts.of(Entry::remarks, TEXT),
                  parts.of(Entry::comment, TEXT),
                  parts.of(Entry::stable, FLAG),
                  parts.of(Entry::output, Codec.NUMBERS)));

  static final Protocol<MarksQuery, Marks> PROTOCOL =
      new Protocol<>(
          MarksQuery.class,
          record(
              parts ->
                  new MarksQuery(
                      parts.of(MarksQuery::design, Codecs.DESIGN),
                      parts.of(MarksQuery::scenario, Codecs.SCENARIO),
                      parts.of(MarksQuery::sources, SOURCE.list()))),
          record(
              parts ->
                  new Marks(
                      parts.of(Marks::targets, TEXT.list()),
                      parts.of(Marks::marks, MARK.list()),
                      parts.of(Marks::unread, UNREAD.list()),
                      parts.of(Marks::csv, TEXT))));

  @Override
  public Marks compute(Context context) {
    return Marking.of(design, scenario, sources, context);
  }

  /** A class's files can be large. */
  @Override
  public int remembered() {
    return 0;
  }
}
