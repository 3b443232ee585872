package loopwright.identification.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Columns side by side, of which each takes its times from a column of its own. */
final class ClockedColumns {
  private record Channel(int clock, int column, ReadingList signal) {}

  private final Readings readings;
  private final List<Channel> channels = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private LogRow before = new LogRow(0, List.of(), "");

  ClockedColumns(String timeName) {
    readings = Readings.onOwnClocks(timeName);
  }

  /** The columns count from 0. A name that is missing or taken gets the column's number. */
  void add(int clock, int column, String name, String unit) {
    String own =
        !name.isEmpty() && names.add(name) ? name : (name + " column " + (column + 1)).trim();
    channels.add(new Channel(clock, column, readings.signal(own, unit)));
  }

  /** Takes a row of data. Without a function for its times, they are read as any table's are. */
  void take(LogRow row, @Nullable ToDoubleFunction<String> times) {
    for (Channel channel : channels) {
      String time = row.cell(channel.clock());
      String value = row.cell(channel.column());
      // A slow channel is padded with copies of its last sample, and a short one with nothing.
      if (value.isEmpty()
          || (time.equals(before.cell(channel.clock()))
              && value.equals(before.cell(channel.column())))) {
        continue;
      }
      if (times == null
          ? readings.at(row.line(), time)
          : readings.at(row.line(), times.applyAsDouble(time))) {
        if (Column.isBad(row.cell(channel.column() + 1))) {
          readings.miss();
        } else {
          readings.addCell(channel.signal(), value);
        }
      }
    }
    before = row;
  }

  TableDraft finish() {
    return readings.finish();
  }
}
