package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.List;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.ColumnNames.Role;
import loopwright.identification.table.Column;
import loopwright.identification.table.Skipped;
import loopwright.identification.table.Table;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/** A table's rows in the order of time, with their seconds from the first. */
public final class TimeAxis {
  private final Table table;
  private final List<String> notes = new ArrayList<>();
  private final @Nullable Column column;
  private final RowOrder order;

  public TimeAxis(Table table, TimeOptions options) {
    this.table = table;
    if (table.rows() < Samples.FEWEST) {
      throw new Refusal(
          "file",
          "The log has "
              + table.rows()
              + " rows of data, but a fit needs "
              + Samples.FEWEST
              + " or more. Log for longer, or faster.");
    }
    String wanted = options.column();
    column =
        wanted == null
            ? detect(options)
            : wanted.equalsIgnoreCase("none") ? null : ColumnNames.find(table, "time", wanted);
    double[] seconds = column == null ? counted(options.sampleTime()) : read(column, options);
    order = new RowOrder(table, seconds, notes);
    if (order.rows.length < Samples.FEWEST
        || !(Series.quantile(Series.moves(order.seconds), 0.5) > 1e-12
            && Series.range(order.seconds) < 1e12)) {
      throw new Refusal(
          "time",
          "The times"
              + (column == null ? "" : " in " + ColumnNames.quoted(column))
              + " cannot be read, do not advance or span more than 1e12 s. Give their unit, another time column, or none with a sample time.");
    }
  }

  /** Null where the rows are counted instead. */
  public @Nullable Column column() {
    return column;
  }

  /** The rows that have a time, also those of a run that is not used. */
  public int rowsRead() {
    return table.rows() - order.skipped.get(0).count();
  }

  /** Not a copy. */
  public double[] seconds() {
    return order.seconds;
  }

  /** A column's values in the order of time. */
  public double[] ordered(Column signal) {
    return Series.pick(signal.values(), order.rows);
  }

  int line(int place) {
    return table.line(order.rows[place]);
  }

  List<String> notes() {
    return notes;
  }

  List<Skipped> skipped() {
    return order.skipped;
  }

  /** Whether a column tells the time or counts the rows, and so is no signal. */
  boolean keepsTime(Column other) {
    Role role = ColumnNames.role(other);
    boolean mayCount = role == Role.COUNTER || role == Role.UNKNOWN;
    return other.equals(column)
        || other.holdsStamps()
        || (role == Role.TIME && runsOneWay(other, 0.02) && moves(other) >= Samples.FEWEST)
        || (mayCount && NumericTimes.ticks(other) && isEven(other));
  }

  private static boolean isEven(Column column) {
    double[] moves = Series.moves(column.values());
    return NumericTimes.hasShortName(column)
        || Series.quantile(moves, 0.9) < 1.02 * Series.quantile(moves, 0.1);
  }

  private @Nullable Column detect(TimeOptions options) {
    Column stamps = clock();
    Column named = null;
    Column unnamed = null;
    for (Column candidate : table.columns()) {
      if (candidate.holdsStamps() || moves(candidate) == 0) {
        continue;
      }
      Role role = ColumnNames.role(candidate);
      boolean isNamed =
          (role == Role.TIME && moves(candidate) > 2 && runsOneWay(candidate, 0.3))
              || (NumericTimes.hasShortName(candidate)
                  && runsOneWay(candidate, 0.02)
                  && (NumericTimes.ticks(candidate) || candidate.number() == 1));
      if (isNamed && (named == null || moves(candidate) > moves(named))) {
        named = candidate;
      } else if (role == Role.UNKNOWN
          && (NumericTimes.ticks(candidate)
              || (candidate.number() == 1 && risesInMostRows(candidate)))
          && (unnamed == null || countsRows(unnamed))) {
        unnamed =
            unnamed == null || isEven(candidate) || !candidate.isNamed() ? candidate : unnamed;
      }
    }
    Column found =
        table.clock() != null
            ? table.clock()
            : named != null && (stamps == null || moves(named) > 1.1 * moves(stamps))
                ? named
                : stamps;
    if (found != null && options.sampleTime() != null) {
      notes.add(
          "The sample time is not used, since "
              + ColumnNames.quoted(found)
              + " holds times. To use it, give the time column as none.");
    }
    if (found != null || unnamed == null || options.sampleTime() != null) {
      return found;
    }
    notes.add(
        "No column is named as the time. "
            + (unnamed.isNamed() ? ColumnNames.quoted(unnamed) : "Column " + unnamed.number())
            + " runs like a clock and is taken as it; if it only counts the rows, give the sample time.");
    return unnamed;
  }

  private boolean risesInMostRows(Column candidate) {
    return runsOneWay(candidate, 0.002) && moves(candidate) > 0.9 * table.rows();
  }

  private static boolean countsRows(Column candidate) {
    return Series.range(candidate.values()) == candidate.values().length - 1;
  }

  private static boolean runsOneWay(Column candidate, double exceptions) {
    double[] values = TimerWraps.of(candidate.values()).values();
    int rises = 0;
    for (int i = 1; i < values.length; i++) {
      rises += values[i] > values[i - 1] ? 1 : 0;
    }
    int moves = moves(candidate);
    // A column called "time" that holds each time once is a time, in whatever order.
    return Math.min(rises, moves - rises) <= exceptions * moves
        || (exceptions > 0.1 && candidate.number() == 1);
  }

  private static int moves(Column candidate) {
    return Series.moves(candidate.values()).length;
  }

  /** The first column with clock times, else the first with dates. */
  private @Nullable Column clock() {
    Column dates = null;
    for (Column candidate : table.columns()) {
      if (candidate.holdsStamps() && candidate.clockFields() > 0 && moves(candidate) > 0) {
        return candidate;
      }
      dates = dates == null && candidate.hasDates() ? candidate : dates;
    }
    return dates;
  }

  private double[] read(Column chosen, TimeOptions options) {
    Column clock = clock();
    if (!chosen.holdsStamps()) {
      boolean hasClock = clock != null && clock.clockFields() == 3;
      double span =
          clock != null && hasClock ? Series.range(stamps(clock, options, new ArrayList<>())) : 0;
      return NumericTimes.seconds(chosen, options.unit(), span, notes);
    }
    return stamps(
        moves(chosen) == 0 && clock != null && !clock.hasDates() ? clock : chosen, options, notes);
  }

  private double[] stamps(Column clock, TimeOptions options, List<String> remarks) {
    Column dates = clock.hasDates() ? clock : null;
    for (Column other : table.columns()) {
      dates = dates == null && other.hasDates() && moves(other) == 0 ? other : dates;
    }
    return StampTimes.seconds(clock, dates, options, remarks);
  }

  private double[] counted(@Nullable Double sampleTime) {
    if (sampleTime == null) {
      throw new Refusal(
          "sampleTime",
          "No time was found among "
              + ColumnNames.list(table.columns())
              + ". Give the sample time, the seconds from one row to the next, or choose the time column.");
    }
    double[] seconds = new double[table.rows()];
    for (int row = 0; row < seconds.length; row++) {
      seconds[row] = row * sampleTime;
    }
    return seconds;
  }
}
