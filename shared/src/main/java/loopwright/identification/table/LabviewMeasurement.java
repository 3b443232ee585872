package loopwright.identification.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * LabVIEW's lvm. A segment's header gives each channel's unit, start and interval, a row that
 * starts with X_Value names the channels, and the data have one column of times, one for each, or
 * none.
 */
final class LabviewMeasurement {
  private static final String TIMES = "X_Value";
  private static final LogRow NONE = new LogRow(0, List.of(), "");

  private final Readings readings;
  private final Map<String, LogRow> header = new HashMap<>();
  private final boolean hasTimes;
  private final boolean hasClock;
  private LogRow names = NONE;
  private int sample;
  private double firstStart = Double.NaN;
  private double offset;

  private LabviewMeasurement(LogFile log) {
    LogRow columns = log.rowStarting("X_Columns", 40);
    LogRow samples = log.rowStarting("Samples", 60);
    LogRow headings = log.rowStarting("Multi_Headings", 40);
    LogRow interval = log.rowStarting("Delta_X", 60);
    hasTimes = columns == null || !columns.cell(1).equals("No");
    // Single values that a loop writes under one header get an interval of 1, whatever its pace.
    hasClock =
        hasTimes
            || (interval != null
                && !(samples != null
                    && samples.cell(1).equals("1")
                    && ReadingText.plain(interval.cell(1)) == 1
                    && (headings == null || headings.cell(1).equals("No"))));
    readings = hasClock ? Readings.onOwnClocks("time (s)") : Readings.inRows("");
  }

  static @Nullable TableDraft read(LogFile file) {
    List<LogRow> top = file.topLines();
    if (top.size() < 2 || !top.get(0).text().startsWith("LabVIEW Measurement")) {
      return null;
    }
    LogFile log =
        file.splitAt(top.get(1).text().indexOf('\t') >= 0 ? Separator.TAB : Separator.COMMA);
    LabviewMeasurement measurement = new LabviewMeasurement(log);
    log.eachRow(measurement::take);
    return measurement.readings.finish();
  }

  private void take(LogRow row) {
    String key = row.cell(0);
    if (key.equals(TIMES)) {
      names = row;
      startSegment();
    } else if (!key.isEmpty() && (Character.isLetter(key.charAt(0)) || key.charAt(0) == '*')) {
      if (header.size() < 100) {
        header.put(key, row);
      }
    } else {
      takeSamples(row);
    }
  }

  /** A segment whose times start from 0 again is placed by its date and time. */
  private void startSegment() {
    StampText stamp = new StampText();
    boolean isDated = stamp.read(told("Date", 1) + " " + told("Time", 1)) && stamp.date != 0;
    double start =
        isDated ? DateOrder.YEAR_FIRST.day(stamp.date) * 86_400 + stamp.seconds : Double.NaN;
    firstStart = Double.isNaN(firstStart) ? start : firstStart;
    offset = start > firstStart && !(ReadingText.plain(told("X0", 1)) > 0) ? start - firstStart : 0;
    sample = 0;
  }

  private void takeSamples(LogRow row) {
    if (!hasClock) {
      readings.at(row.line());
    }
    int clock = 0;
    for (int i = 1; i < Math.min(names.width(), row.width()); i++) {
      String name = names.cell(i);
      clock = name.equals(TIMES) ? i : clock;
      if (clock == i
          || row.cell(i).isEmpty()
          || (name.equals("Comment") && i == names.width() - 1)) {
        continue;
      }
      if (!hasClock || readings.at(row.line(), offset + time(row, clock, i))) {
        readings.addCell(
            readings.signal(
                names.cells().indexOf(name) == i ? name : name + " column " + (i + 1),
                told("Y_Unit_Label", i)),
            ReadingText.withSurePoint(row.cell(i).replace(',', '.')));
      }
    }
    sample++;
  }

  private double time(LogRow row, int clock, int column) {
    if (hasTimes) {
      return ReadingText.plain(row.cell(clock));
    }
    double start = ReadingText.plain(told("X0", column));
    return (Double.isNaN(start) ? 0 : start) + sample * ReadingText.plain(told("Delta_X", column));
  }

  private String told(String key, int column) {
    return header.getOrDefault(key, NONE).cell(column);
  }
}
