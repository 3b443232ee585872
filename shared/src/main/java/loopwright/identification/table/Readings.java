package loopwright.identification.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loopwright.model.Refusal;

/**
 * Collects readings one by one, each of a named signal at an instant, and makes a table of them.
 */
final class Readings {
  final TableDraft draft = new TableDraft();
  private final Skipped text = draft.skipping("text instead of data");
  private final Skipped unreadable = draft.skipping("no number, or a bad quality");
  private final Map<String, ReadingList> signals = new LinkedHashMap<>();
  private final CellReader cell = new CellReader();
  private final ReadingList clock;
  private final boolean merges;
  private int[] lines = new int[64];
  private int instants;
  private int count;
  private int line;
  private String time = "";
  private double number = Double.NaN;

  private Readings(String timeName, boolean merges) {
    clock = new ReadingList(timeName, HeaderRows.bracketed(timeName, ""));
    this.merges = merges;
  }

  /** For a row at each distinct time, in the order of time. */
  static Readings onOwnClocks(String timeName) {
    return new Readings(timeName, true);
  }

  /** For a row at each instant, in the order of the file. */
  static Readings inRows(String timeName) {
    return new Readings(timeName, false);
  }

  /** Starts an instant of a log that has no clock. */
  void at(int newLine) {
    LogLimits.checkCount("rows", instants + 1, merges ? LogLimits.MOST_CELLS : LogLimits.MOST_ROWS);
    lines = instants < lines.length ? lines : Arrays.copyOf(lines, 2 * instants);
    lines[instants++] = newLine;
    line = newLine;
  }

  /** Starts an instant. Where the time is NaN, it reports the line as skipped and answers false. */
  boolean at(int newLine, double newTime) {
    line = newLine;
    if (!Double.isFinite(newTime)) {
      return skip(newLine);
    }
    if (!merges || newTime != number) {
      clock.add(instants, newTime);
      at(newLine);
      number = newTime;
      time = "";
    }
    return true;
  }

  /** The same for a time as it was written. */
  boolean at(int newLine, String newTime) {
    line = newLine;
    if (!merges || newTime.isEmpty() || !newTime.equals(time)) {
      if (!clock.add(instants, newTime, newTime, cell)) {
        return skip(newLine);
      }
      at(newLine);
      time = newTime;
      number = Double.NaN;
    }
    return true;
  }

  /**
   * Whether the current instant lies before the one that came before it, on the same or another
   * day.
   */
  boolean wentBack() {
    int last = clock.size() - 1;
    if (last < 1) {
      return false;
    }
    Column times = clock.column();
    double days =
        times.hasDates()
            ? times.day(last, DateOrder.DAY_FIRST) - times.day(last - 1, DateOrder.DAY_FIRST)
            : 0;
    return days < 0 || (!(days > 0) && times.values()[last] < times.values()[last - 1]);
  }

  /** Reports a line as text instead of data, and answers false. */
  boolean skip(int skippedLine) {
    text.add(skippedLine);
    return false;
  }

  /** Reports that the current line has no reading where it should have one. */
  void miss() {
    unreadable.add(line);
  }

  /** The signal of this name, which becomes a column once it has a reading. */
  ReadingList signal(String name, String unit) {
    ReadingList signal = signals.get(name);
    if (signal == null) {
      signal = new ReadingList(name, unit);
      signals.put(name, signal);
      LogLimits.checkCount("signals", signals.size(), LogLimits.MOST_COLUMNS);
    }
    return signal;
  }

  /** Adds a reading at the current instant, and says whether the text was one. */
  boolean add(ReadingList signal, String written) {
    boolean read = signal.add(instants - 1, written, merges ? time : written, cell);
    LogLimits.checkCount("cells", count += read ? 1 : 0, LogLimits.MOST_CELLS);
    return read;
  }

  /** The same for a cell that is empty or else must hold a reading. */
  void addCell(ReadingList signal, String written) {
    if (!written.isEmpty() && !add(signal, written)) {
      miss();
    }
  }

  /** Adds a reading at the current instant, unless it is NaN. */
  void add(ReadingList signal, double value) {
    if (!Double.isNaN(value)) {
      LogLimits.checkCount("cells", ++count, LogLimits.MOST_CELLS);
      signal.add(instants - 1, value);
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  TableDraft finish() {
    List<ReadingList> read = new ArrayList<>(signals.values());
    read.removeIf(signal -> signal.size() == 0);
    if (read.isEmpty()) {
      throw new Refusal(
          "file",
          "The log has no readings. Record again, with the controller's output and the measurement.");
    }
    List<Column> columns = new ArrayList<>(List.of(clock.column()));
    read.forEach(signal -> columns.add(signal.column()));
    draft.finish(columns);
    RowPlan plan =
        merges
            ? RowPlan.byTime(clock.column(), read, draft.notes)
            : RowPlan.asWritten(instants, read);
    int rows = plan.instants().length;
    LogLimits.checkCount("rows", rows, LogLimits.MOST_ROWS);
    LogLimits.checkCount("cells", (double) rows * columns.size(), LogLimits.MOST_CELLS);
    draft.lines = new int[rows];
    Arrays.setAll(draft.lines, row -> lines[plan.instants()[row]]);
    if (clock.size() > 0) {
      draft.clock = clock.column().picked(0, plan.instants(), instant -> stamp(read, instant));
      draft.columns.add(draft.clock);
    }
    for (int i = 0; i < read.size(); i++) {
      ReadingList signal = read.get(i);
      int[] places = plan.places(i);
      draft.columns.add(
          signal
              .column()
              .picked(draft.columns.size(), places, place -> signal.noteAt(signal.instant(place))));
      draft.hasOwnClocks |= signal.size() < rows;
    }
    return draft;
  }

  /** The time of an instant near the start or the end of some signal, as it was written. */
  private String stamp(List<ReadingList> read, int instant) {
    String written = clock.noteAt(instant);
    for (int i = 0; merges && written.isEmpty() && i < read.size(); i++) {
      written = read.get(i).noteAt(instant);
    }
    return written;
  }
}
