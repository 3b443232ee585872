package loopwright.identification.table;

import java.util.List;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Names the formats that are not read, each with the way to a file that is. */
final class UnreadFormats {
  /** The mark is a file's first bytes, each as the character of that code. */
  private record Known(String mark, String what, String remedy) {}

  private static final String UNPACK = "Unpack it, and give the log inside.";
  private static final String NUMBERS =
      "It must be the numbers: export the trend as CSV from the program that drew it.";
  private static final String FROM_PYTHON =
      "Export the signals as CSV, for example with pandas' to_csv.";
  private static final String FROM_SCOPE = "Save the waveform as CSV on the oscilloscope.";
  private static final String FROM_MATLAB =
      "In MATLAB, write the signals with writetable or writematrix as CSV.";

  private static final List<Known> BINARY =
      List.of(
          new Known(
              "\u00D0\u00CF\u0011\u00E0",
              "an old xls or a protected workbook",
              "Save it as xlsx or CSV, without a password."),
          new Known("\u001F\u008B", "packed with gzip", UNPACK),
          new Known("7z\u00BC\u00AF", "a 7z archive", UNPACK),
          new Known("Rar!\u001A", "a RAR archive", UNPACK),
          new Known("\u00FD7zXZ", "packed with xz", UNPACK),
          new Known("BZh91AY", "packed with bzip2", UNPACK),
          new Known("(\u00B5/\u00FD", "packed with zstd", UNPACK),
          new Known("%PDF-", "a PDF", NUMBERS),
          new Known("\u0089PNG", "a picture", NUMBERS),
          new Known("\u00FF\u00D8\u00FF", "a picture", NUMBERS),
          new Known("GIF8", "a picture", NUMBERS),
          new Known("RIFF", "a picture or a sound", NUMBERS),
          new Known("MATLAB 5.0 MAT", "a MAT file", FROM_MATLAB),
          new Known("MATLAB 7.3 MAT", "a MAT file", FROM_MATLAB),
          new Known(
              "TDSm",
              "a TDMS file",
              "Open it in Excel with NI's TDM add-in and save it as xlsx, or let LabVIEW write lvm."),
          new Known("\u0089HDF", "an HDF5 file", FROM_PYTHON),
          new Known("PAR1\u0015", "a Parquet file", FROM_PYTHON),
          new Known("\u0093NUMPY", "a NumPy array", "Write it as CSV with numpy.savetxt."),
          new Known(
              "SQLite format 3",
              "an SQLite database",
              "Export the readings with sqlite3 -header -csv. In Home Assistant, use History, Download data."),
          new Known(
              "WPILOG",
              "a WPILib data log",
              "Export it as CSV with AdvantageScope or the Data Log Tool."),
          new Known(
              "H Product:Blackbox",
              "a Blackbox log",
              "Export it as CSV with Blackbox Explorer or blackbox_decode."),
          new Known("ULog\u0001", "a PX4 ULog", "Convert it with ulog2csv."),
          new Known(
              "\u00A3\u0095\u0080",
              "an ArduPilot log",
              "Export the messages as CSV with mavlogdump.py."),
          new Known(
              "#ROSBAG", "a ROS bag", "Export the topics as CSV, for example with PlotJuggler."),
          new Known(
              "\u0089MCAP",
              "an MCAP recording",
              "Export the topics as CSV, for example with PlotJuggler."),
          new Known(
              "MDF     ",
              "an MDF measurement",
              "Export the channels as CSV, for example with asammdf."),
          new Known("AG10", "a Keysight waveform", FROM_SCOPE),
          new Known("\u000F\u000F:WFM", "a Tektronix waveform", FROM_SCOPE),
          new Known(":WFMP", "a Tektronix waveform", FROM_SCOPE));

  /** The first byte of a dBASE table, which FactoryTalk's data logs are. */
  private static final int DBASE = 3;

  private static final int PROBED = 2000;

  private UnreadFormats() {}

  /** Refuses a file that starts as one of the known formats does. */
  static void refuseBinary(byte[] file) {
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < Math.min(file.length, PROBED); i++) {
      start.append((char) (file[i] & 0xFF));
    }
    String top = start.toString();
    for (Known format : BINARY) {
      if (top.startsWith(format.mark())) {
        throw refusal(format.what(), format.remedy());
      }
    }
    if (top.contains("\0") && top.contains("<ScopeProject")) {
      throw twincat();
    }
    if (file.length > 0
        && file[0] == DBASE
        && (top.contains("Millitm") || top.contains("Tagname"))) {
      throw refusal(
          "a FactoryTalk data log (DAT)", "Save it as CSV with the FactoryTalk View File Viewer.");
    }
  }

  /** For bytes that are no text, and have no mark that is known. */
  static Refusal unknownBinary() {
    return new Refusal(
        "file",
        "The file is neither text nor a workbook. Export the log as CSV from the program that wrote it: for a Rockwell trend (TBS) with Save Trend Log As, for a TwinCAT Scope recording (svdx) with Export to CSV.");
  }

  /** Refuses a text that is one document of JSON, XML or HTML; answers null for any other. */
  static @Nullable TableDraft refuseText(LogFile log) {
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < log.topLines().size() && start.length() < PROBED; i++) {
      start.append(log.topLines().get(i).text().trim());
    }
    String top = start.toString();
    String tight = top.substring(0, Math.min(top.length(), 40)).replace(" ", "");
    if (tight.startsWith("{\"") || tight.startsWith("[{") || tight.startsWith("[[")) {
      throw top.contains("-forward\"") || top.contains("-backward\"") || top.contains("\"sysid\"")
          ? refusal(
              "WPILib SysId's JSON",
              "Export the voltage and the velocity from the robot's data log as CSV, with AdvantageScope.")
          : refusal(
              "one JSON document",
              "Save it as CSV, or with one object on each line, as jq -c '.[]' does for an array.");
    }
    if (top.startsWith("<?xml")
        || top.startsWith("<Trace")
        || top.regionMatches(true, 0, "<!doctype", 0, 9)
        || top.regionMatches(true, 0, "<html", 0, 5)) {
      throw top.contains("<ScopeProject")
          ? twincat()
          : top.contains("<Trace")
              ? refusal("a CODESYS trace in XML", "Save the trace again, with the file type CSV.")
              : refusal(
                  "an XML or HTML document",
                  "Export the log as CSV, or open it in a spreadsheet and save it as xlsx.");
    }
    return null;
  }

  private static Refusal twincat() {
    return refusal("a TwinCAT Scope project or recording", "In Scope View, use Export to CSV.");
  }

  private static Refusal refusal(String what, String remedy) {
    return new Refusal("file", "The file is " + what + ", which is not read. " + remedy);
  }
}
