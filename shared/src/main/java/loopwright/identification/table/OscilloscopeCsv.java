package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * The CSV files of oscilloscopes that are no plain tables: those with a row of units such as
 * "Second,Volt" (Keysight, Rigol, Siglent), those that count samples (Rigol), and those with their
 * settings beside the data (Tektronix).
 */
final class OscilloscopeCsv {
  private static final int LONGEST_HEADER = 30;

  /** Tektronix gives a channel six columns: three of settings, the time, the value and a gap. */
  private static final int BLOCK = 6;

  private OscilloscopeCsv() {}

  static @Nullable TableDraft read(LogFile log) {
    List<LogRow> top = log.topRows();
    for (int i = 0; i < Math.min(top.size(), LONGEST_HEADER); i++) {
      LogRow row = top.get(i);
      for (int column = 0; column + 1 < Math.min(row.width(), BLOCK); column++) {
        if (row.cell(column).equalsIgnoreCase("second") && isUnit(row.cell(column + 1))) {
          return underUnits(log, names(top.subList(0, i), column), row, column, 0);
        }
      }
    }
    if (top.size() < 2) {
      return null;
    }
    LogRow first = top.get(0);
    int increment = first.cells().indexOf("Increment");
    if (increment > 0
        && first.cell(increment - 1).equals("Start")
        && ReadingText.plain(top.get(1).cell(increment)) > 0) {
      return underUnits(
          log,
          new LogRow(0, first.cells().subList(0, increment - 1), ""),
          top.get(1),
          first.cell(0).equals("X") ? 0 : -1,
          ReadingText.plain(top.get(1).cell(increment)));
    }
    // A Rigol DHO ends its names with "t0 = …, tInc = …".
    String last = first.cell(first.width() - 1);
    if (first.width() > 2 && last.startsWith("tInc") && ReadingText.after("=", last, 0) > 0) {
      LogRow names = new LogRow(0, first.cells().subList(0, first.width() - 2), "");
      return underUnits(
          log, names, new LogRow(first.line(), List.of(), ""), -1, ReadingText.after("=", last, 0));
    }
    return first.cell(0).equals("Record Length")
            && !Double.isNaN(ReadingText.plain(first.cell(3)) + ReadingText.plain(first.cell(4)))
        ? besideSettings(log, first)
        : null;
  }

  private static boolean isUnit(String cell) {
    return List.of("Volt", "Value", "Ampere", "Amp").contains(cell);
  }

  /** The row that names the sources; an empty one if there is none. */
  private static LogRow names(List<LogRow> above, int clock) {
    for (int i = above.size() - 1; i >= 0; i--) {
      String key = above.get(i).cell(clock);
      if (key.equals("Source")
          || (i == above.size() - 1 && List.of("x-axis", "X", "").contains(key))) {
        return above.get(i);
      }
    }
    return new LogRow(0, List.of(), "");
  }

  /**
   * Reads the columns right of the clock's, which is −1 where the file has none.
   *
   * @param increment the seconds from row to row; 0 where the clock's column holds seconds
   */
  private static TableDraft underUnits(
      LogFile log, LogRow names, LogRow units, int clock, double increment) {
    Readings readings = Readings.inRows("time (s)");
    List<ReadingList> channels = new ArrayList<>();
    for (int i = clock + 1; i < (increment > 0 ? names.width() : units.width()); i++) {
      String name = names.cell(i).isEmpty() ? "" + (i - clock) : names.cell(i);
      channels.add(
          readings.signal(
              Numeral.isDigit(name.charAt(0)) ? "CH" + name : name, symbol(units.cell(i))));
    }
    int[] sample = {0};
    log.eachRow(
        row -> {
          if (row.line() <= units.line() || row.width() <= clock + 1) {
            return;
          }
          double time = clock < 0 ? sample[0]++ : ReadingText.plain(row.cell(clock));
          if (readings.at(row.line(), increment > 0 ? time * increment : time)) {
            for (int i = 0; i < channels.size(); i++) {
              readings.addCell(channels.get(i), row.cell(clock + 1 + i));
            }
          }
        });
    return readings.finish();
  }

  private static TableDraft besideSettings(LogFile log, LogRow first) {
    LogRow sources = log.rowStarting("Source", LONGEST_HEADER);
    LogRow units = log.rowStarting("Vertical Units", LONGEST_HEADER);
    ClockedColumns columns = new ClockedColumns("time (s)");
    for (int block = 0; block + 4 < first.width(); block += BLOCK) {
      columns.add(
          block + 3,
          block + 4,
          sources == null ? "" : sources.cell(block + 1),
          units == null ? "" : symbol(units.cell(block + 1)));
    }
    log.eachRow(row -> columns.take(row, ReadingText::plain));
    return columns.finish();
  }

  private static String symbol(String unit) {
    return unit.startsWith("Volt")
        ? "V"
        : unit.startsWith("Amp") ? "A" : unit.equals("Value") ? "" : unit;
  }
}
