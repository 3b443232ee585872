package loopwright.identification.table;

import java.util.List;
import java.util.function.Consumer;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** An opened file, as its lines of text and as rows of cells. A workbook has no lines. */
final class LogFile {
  private final byte[] text;
  private final Progress progress;
  private @Nullable RowSource rows;
  private @Nullable List<LogRow> topRows;
  private @Nullable List<LogRow> topLines;
  private SheetChoice sheet = SheetChoice.NONE;

  private LogFile(byte[] text, @Nullable RowSource rows, Progress progress) {
    this.text = text;
    this.rows = rows;
    this.progress = progress;
  }

  static LogFile open(byte[] file, @Nullable String sheet, Progress progress) {
    if (!(Encoding.startsWith(file, 'P', 'K') && file.length > 2 && file[2] < '\t')) {
      UnreadFormats.refuseBinary(file);
      return new LogFile(Encoding.narrowed(file), null, progress);
    }
    ZipArchive archive = new ZipArchive(file);
    Spreadsheet book = OdsBook.isIn(archive) ? new OdsBook(archive) : new Workbook(archive);
    SheetChoice choice = SheetChoice.of(book, sheet);
    LogFile log = new LogFile(new byte[0], book.rows(choice.name()), progress);
    log.sheet = choice;
    return log;
  }

  /** The same file, with its text mended. */
  LogFile withText(byte[] mended) {
    return new LogFile(mended, null, progress);
  }

  /** The same file, seen as other rows. */
  LogFile withRows(RowSource others) {
    return new LogFile(new byte[0], others, progress);
  }

  /** The same file, split at a separator that its format prescribes. */
  LogFile splitAt(Separator separator) {
    return text.length == 0 ? this : withRows(new TextRows(text, separator));
  }

  /** In an encoding whose line ends and digits are single bytes. Not a copy. */
  byte[] text() {
    return text;
  }

  /** Rows that have their text, but no cells. */
  RowSource lines() {
    return new TextLines(text);
  }

  RowSource rows() {
    if (rows == null) {
      rows = new TextRows(text);
    }
    return rows;
  }

  List<LogRow> topLines() {
    if (topLines == null) {
      topLines = TableLayout.sample(lines());
    }
    return topLines;
  }

  List<LogRow> topRows() {
    if (topRows == null) {
      topRows = TableLayout.sample(rows());
    }
    return topRows;
  }

  /** The first row with this first cell among so many at the top; null if there is none. */
  @Nullable LogRow rowStarting(String key, int within) {
    for (LogRow row : topRows().subList(0, Math.min(within, topRows().size()))) {
      if (row.cell(0).equals(key)) {
        return row;
      }
    }
    return null;
  }

  void eachLine(Consumer<LogRow> reader) {
    each(lines(), reader);
  }

  void eachRow(Consumer<LogRow> reader) {
    each(rows(), reader);
  }

  private void each(RowSource source, Consumer<LogRow> reader) {
    source.read(
        row -> {
          reader.accept(row);
          return true;
        },
        progress);
  }

  Progress progress() {
    return progress;
  }

  List<String> sheets() {
    return sheet.all();
  }

  /** Choices that were made in opening the file, as sentences. */
  List<String> notes() {
    return sheet.notes();
  }
}
