package loopwright.identification.signals;

import java.util.List;
import loopwright.identification.fitting.Series;
import loopwright.identification.table.Column;
import loopwright.identification.table.DateOrder;
import loopwright.model.TimeUnit;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/** Times written as plain numbers: elapsed in some unit, Unix time, or a spreadsheet's days. */
final class NumericTimes {
  private static final double DAY = 86_400;

  private record Unit(String words, double seconds) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit(" ns nanos nanoseconds ", 1e-9),
          new Unit(" us µs μs usec micros microseconds ", 1e-6),
          new Unit(" ms msec msecs millis millisec millisecond milliseconds timems ", 1e-3),
          new Unit(" s sec secs second seconds sek sekunden seg segundos ", 1),
          new Unit(" m min mins minute minutes minuten minutos ", 60),
          new Unit(" h hr hrs hour hours std stunden horas ", 3600),
          new Unit(" d day days ", DAY));

  private NumericTimes() {}

  /** The seconds in the unit that the header names; NaN if it names none. */
  static double namedUnit(Column column) {
    List<String> words = ColumnNames.words(column.name() + " " + column.unit());
    for (int i = words.size() - 1; i >= 0; i--) {
      for (Unit unit : UNITS) {
        if (unit.words().contains(" " + words.get(i) + " ")) {
          return unit.seconds();
        }
      }
    }
    return Double.NaN;
  }

  /** Whether the whole name is t or a unit of time, which only a rising column can confirm. */
  static boolean hasShortName(Column column) {
    List<String> words = ColumnNames.words(column.name());
    return column.isNamed()
        && (column.nameWithoutUnit().equalsIgnoreCase("t")
            || (words.size() <= 2
                && namedUnit(column) > 0
                && (words.size() == 1 || words.get(0).equals("t"))));
  }

  /** Whether it moves one way at a steady pace, as a clock does and a plant's answer does not. */
  static boolean ticks(Column column) {
    double[] values = TimerWraps.of(column.values()).values();
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < values.length; i++) {
      rises += values[i] > values[i - 1] ? 1 : 0;
      falls += values[i] < values[i - 1] ? 1 : 0;
    }
    double[] moves = Series.moves(values);
    return Math.min(rises, falls) <= 0.02 * moves.length
        && moves.length >= 0.7 * (values.length - 1)
        && Series.quantile(moves, 0.8) < 2.6 * Series.quantile(moves, 0.2);
  }

  /** The clock, where a log has one beside this column, shows the unit that no header names. */
  static double[] seconds(
      Column column, @Nullable TimeUnit given, double clockSpan, List<String> notes) {
    TimerWraps timer = TimerWraps.of(column.values());
    double[] values = timer.values().clone();
    if (timer.turn() > 0) {
      notes.add(
          "The timer in "
              + ColumnNames.quoted(column)
              + " starts again after "
              + Digits.of(timer.turn(), 10)
              + ". It is counted on.");
    }
    double middle = Series.quantile(Series.withoutNaN(values), 0.5);
    double step = Series.quantile(Series.moves(values), 0.5);
    double unit = given != null ? given.seconds() : namedUnit(column);
    if (Double.isNaN(unit) && middle > 1.99e13 && middle < 2.1e13) {
      return compactStamps(values);
    }
    if (Double.isNaN(unit)) {
      unit =
          clockSpan > 0
              ? nearestUnit(clockSpan / Series.range(values))
              : timer.turn() > 0
                  ? timerUnit(timer.turn(), step, notes)
                  : guessUnit(column, middle, step, notes);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] - middle) * unit;
    }
    return values;
  }

  /** A timer that runs over does not count whole seconds. Of microseconds, a row takes many. */
  private static double timerUnit(double turn, double step, List<String> notes) {
    if (turn != Math.floor(turn)) {
      return 1;
    }
    boolean micro = turn > 1e6 && step >= 500;
    double unit = micro ? 1e-6 : 1e-3;
    notes.add(
        "It has no unit and is read as "
            + (micro ? "microseconds, " : "milliseconds, ")
            + Digits.of(step * unit)
            + " s from row to row. If that is wrong, give the time unit, or name it in the header, as in time (us).");
    return unit;
  }

  private static double guessUnit(Column column, double middle, double step, List<String> notes) {
    String name = "The times in " + ColumnNames.quoted(column);
    for (double perSecond = 1e3; perSecond <= 1e9; perSecond *= 1e3) {
      if (middle > 9e8 * perSecond && middle < 2.5e9 * perSecond) {
        notes.add(
            name
                + " are read as Unix time, with "
                + Digits.of(step / perSecond)
                + " s from row to row.");
        return 1 / perSecond;
      }
    }
    // A step of 0.01 is a hundredth of a second; one of 0.000694 is a minute, in days.
    boolean isRound = isNearWhole(step * 1e4, 1e-4) && step >= 0.99e-3;
    boolean isDate =
        middle > 30_000
            && middle < 60_000
            && step < 0.05
            && !isRound
            && (step < 8e-4 || isNearWhole(step * 1440, 0.01));
    boolean isTimeOfDay =
        middle < 2
            && step < 8e-4
            && isNearWhole(step * DAY, 1e-3)
            && !isNearWhole(step * 1e6, 1e-3);
    if (isDate || isTimeOfDay) {
      notes.add(
          name
              + " are read as a spreadsheet's days, with "
              + Digits.of(step * DAY)
              + " s from row to row. If they are not, give the time unit.");
      return DAY;
    }
    if (step >= 10 && middle < 9e8 && middle == Math.floor(middle)) {
      notes.add(
          name
              + " have no unit and are read as seconds, "
              + Digits.of(step)
              + " s from row to row. If they are milliseconds, give the time unit.");
    }
    return 1;
  }

  private static boolean isNearWhole(double value, double tolerance) {
    return value > 0.5 && Math.abs(value - Math.floor(value + 0.5)) < tolerance;
  }

  private static double nearestUnit(double seconds) {
    double nearest = 1;
    for (Unit unit : UNITS) {
      nearest =
          Math.abs(Math.log(unit.seconds() / seconds)) < Math.abs(Math.log(nearest / seconds))
              ? unit.seconds()
              : nearest;
    }
    return nearest;
  }

  /** Numbers such as 20240130101500. */
  private static double[] compactStamps(double[] values) {
    for (int i = 0; i < values.length; i++) {
      double stamp = values[i];
      int date = stamp > 1e13 && stamp < 1e14 ? (int) (stamp / 1e6) : 0;
      double clock = stamp - date * 1e6;
      values[i] =
          DateOrder.day(date / 10_000, date / 100 % 100, date % 100) * DAY
              + Math.floor(clock / 1e4) * 3600
              + Math.floor(clock % 1e4 / 100) * 60
              + clock % 100;
    }
    return values;
  }
}
