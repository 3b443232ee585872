package loopwright.identification.table;

import java.util.List;

/** The formats that have a layout of their own. Any other file is a plain table. */
final class LogFormats {
  /** The first that knows a file reads it, so those that go by a file's shape come last. */
  private static final List<LogFormat> ALL =
      List.of(
          KlippyLog::read,
          KlipperHeatTest::read,
          MarlinLog::read,
          JsonLines::read,
          UnreadFormats::refuseText,
          CodesysTrace::read,
          LabviewMeasurement::read,
          CommaMilliseconds::read,
          RockwellTrend::read,
          TwincatScope::read,
          OscilloscopeCsv::read,
          TaggedRows::read,
          TimeValuePairs::read);

  private LogFormats() {}

  static TableDraft read(LogFile log) {
    for (LogFormat format : ALL) {
      TableDraft draft = format.read(log);
      if (draft != null) {
        return draft;
      }
    }
    return PlainTable.read(log);
  }
}
