package loopwright.identification.table;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An export with a row for each reading of each tag, as historians, WinCC and Home Assistant write
 * it. The tags may take turns, or follow one another.
 */
final class TaggedRows {
  /** WinCC's Time_ms counts millionths of a day. */
  private static final double WINCC_TICK = 0.0864;

  /** Home Assistant's names for a thermostat's signals. Its "temperature" is the set point. */
  private static final Map<String, String> THERMOSTAT =
      Map.of(
          "current_temperature",
          "temperature",
          "temperature",
          "target",
          "hvac_action",
          "power",
          "current_humidity",
          "humidity",
          "humidity",
          "target");

  private final TagColumns columns;
  private final Readings readings;
  private final int winccTime;
  private final boolean hasValidity;
  private final boolean isHomeAssistant;
  private final Set<String> tags = new HashSet<>();
  private final ReadingText number = new ReadingText();
  private double firstTick = Double.NaN;
  private String lastTag = "";
  private String firstTime = "";
  private String lastTime = "";
  private int rows;
  private int turns;
  private boolean returnsToStart;

  /** The steps of the time, forwards and backwards: within a tag's rows, and at a turn of tags. */
  private final int[] steps = new int[2];

  private final int[] stepsAtTurns = new int[2];

  private TaggedRows(TagColumns columns) {
    this.columns = columns;
    hasValidity = columns.place(" validity ") >= 0 && columns.place(" varname ") >= 0;
    int ticks = hasValidity ? columns.place(" timems ") : -1;
    // A spreadsheet may have rounded the ticks away.
    winccTime =
        ticks >= 0 && columns.distinct(ticks) >= columns.distinct(columns.time) ? ticks : -1;
    isHomeAssistant = columns.place(" entityid ") >= 0 && columns.place(" state ") == columns.value;
    String timeName = columns.header.cell(columns.time);
    readings =
        Readings.onOwnClocks(winccTime >= 0 ? "time (s)" : timeName.isEmpty() ? "time" : timeName);
  }

  static @Nullable TableDraft read(LogFile log) {
    TagColumns columns = TagColumns.of(log.topRows());
    if (columns == null) {
      return null;
    }
    TaggedRows tagged = new TaggedRows(columns);
    log.rows().read(tagged::take, log.progress());
    return tagged.holdsTags() ? tagged.readings.finish() : null;
  }

  /** A plain table may have a column of words too, such as a mode. Those never run side by side. */
  private boolean holdsTags() {
    if (readings.isEmpty() || isOutOfTags()) {
      return false;
    }
    boolean sharesTimes = returnsToStart || stepsAtTurns[steps[0] >= steps[1] ? 1 : 0] > 0;
    return isHomeAssistant
        || hasValidity
        || (tags.size() > 1
            && ((columns.isNamed && columns.attributes.isEmpty())
                || sharesTimes
                || turns > rows / 3));
  }

  private boolean isOutOfTags() {
    return !columns.isNamed && tags.size() > LogLimits.MOST_COLUMNS / 2;
  }

  private boolean take(LogRow row) {
    String tag = tag(row);
    // WinCC marks its stops and its count of rows with names such as $RT_OFF$.
    if (row.line() <= columns.header.line() || tag.startsWith("$RT_")) {
      return true;
    }
    if (tag.isEmpty() ? readings.skip(row.line()) : starts(row, tag)) {
      String quality = row.cell(columns.quality);
      boolean hasAttributes = takeAttributes(row, tag);
      if (Column.isBad(quality) || (hasValidity && ReadingText.plain(quality) != 1)) {
        readings.miss();
      } else if (!(isHomeAssistant && hasAttributes)
          && !readings.add(readings.signal(tag, row.cell(columns.unit)), row.cell(columns.value))) {
        readings.miss();
      }
    }
    return !isOutOfTags();
  }

  private String tag(LogRow row) {
    String tag = row.cell(columns.tags.get(0));
    for (int i = 1; i < columns.tags.size(); i++) {
      tag = (tag + " " + row.cell(columns.tags.get(i))).trim();
    }
    // A number must not be taken for a column's own.
    return !tag.isEmpty() && XmlTags.whole(tag, 10) >= 0 ? "tag " + tag : tag;
  }

  /** Starts the row's instant, and notes how the tags take turns. */
  private boolean starts(LogRow row, String tag) {
    String time = row.cell(columns.time);
    if (columns.milliseconds >= 0 && time.indexOf(':') < time.lastIndexOf(':')) {
      int end = Math.min(time.length(), time.lastIndexOf(':') + 3);
      time =
          time.startsWith(".", end)
              ? time
              : time.substring(0, end) + ":" + row.cell(columns.milliseconds) + time.substring(end);
    }
    time = columns.date < 0 ? time : row.cell(columns.date) + " " + time;
    double tick = winccTime < 0 ? 0 : ReadingText.plain(row.cell(winccTime));
    firstTick = Double.isNaN(firstTick) ? tick : firstTick;
    if (!(winccTime < 0
        ? readings.at(row.line(), time)
        : readings.at(
            row.line(), Math.floor((tick - firstTick) * WINCC_TICK * 1000 + 0.5) / 1000))) {
      return false;
    }
    if (!tag.equals(lastTag)) {
      tags.add(tag);
      turns++;
      returnsToStart |= rows > 0 && time.equals(firstTime);
    }
    if (rows > 0 && !time.equals(lastTime)) {
      (tag.equals(lastTag) ? steps : stepsAtTurns)[readings.wentBack() ? 1 : 0]++;
    }
    lastTime = time;
    firstTime = rows++ == 0 ? time : firstTime;
    lastTag = tag;
    return true;
  }

  private boolean takeAttributes(LogRow row, String tag) {
    boolean hasAny = false;
    for (int column : columns.attributes) {
      String text = row.cell(column);
      if (!text.isEmpty() && !Column.isBad(row.cell(columns.quality))) {
        String name = columns.header.cell(column);
        if (isHomeAssistant) {
          text = name.equals("hvac_action") ? action(text) : text;
          name = THERMOSTAT.getOrDefault(name, name);
        }
        if (number.read(text)) {
          hasAny |= readings.add(readings.signal(tag + " " + name, ""), text);
        }
      }
    }
    return hasAny;
  }

  private static String action(String doing) {
    return switch (doing) {
      case "heating" -> "1";
      case "cooling" -> "-1";
      case "idle", "off", "fan" -> "0";
      default -> "";
    };
  }
}
