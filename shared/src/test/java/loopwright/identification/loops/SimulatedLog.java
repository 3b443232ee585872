package loopwright.identification.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loopwright.model.Pid;
import org.jspecify.annotations.Nullable;

/**
 * The log of one seed, and the truth about it. The kinds take turns from seed to seed.
 *
 * @param loops one, or two of which either is a right answer
 * @param traits what else was drawn, in a few words
 */
public record SimulatedLog(int seed, LoopKind kind, String csv, List<Truth> loops, String traits) {
  /**
   * One loop. Its columns are called as identify calls them, and are empty where not logged.
   *
   * @param controller null under a relay, and for a log that is all in manual
   */
  public record Truth(
      TruePlant plant,
      Pid.@Nullable Ideal controller,
      LoopTrace trace,
      String setpointColumn,
      String measurementColumn,
      String outputColumn) {}

  public static SimulatedLog of(int seed) {
    List<LoopKind> kinds = List.of(LoopKind.values());
    LoopKind kind = kinds.get(Math.floorMod(seed, kinds.size()));
    Dice dice = new Dice(seed);
    LoopScript first = ScriptWriter.script(dice, kind);
    List<LoopScript> scripts =
        kind == LoopKind.TWO_LOOPS
            ? List.of(first, ScriptWriter.beside(dice, first))
            : List.of(first);
    List<LoopTrace> traces = scripts.stream().map(script -> new LoopTrace(script, dice)).toList();
    // Only the set point tells which of two sensors is controlled.
    boolean withSetpoint =
        kind == LoopKind.SECOND_SENSOR || kind == LoopKind.NO_OUTPUT || dice.chance(0.7);
    LogSheet sheet = new LogSheet(dice, traces.get(0).time, first.interval);
    for (int i = 0; i < scripts.size(); i++) {
      sheet.addLoop(scripts.get(i), traces.get(i), withSetpoint, kind != LoopKind.NO_OUTPUT);
    }
    if (kind == LoopKind.DERIVED_COLUMNS) {
      sheet.addDerived(first, traces.get(0));
    }
    sheet.shuffle();
    List<Truth> loops = new ArrayList<>();
    for (int i = 0; i < scripts.size(); i++) {
      LoopScript script = scripts.get(i);
      LoopTrace trace = traces.get(i);
      loops.add(
          new Truth(
              script.plant,
              script.relay != null || kind == LoopKind.DROWNED_MOVE ? null : script.settings,
              trace,
              sheet.columnOf(trace.setpoint),
              sheet.columnOf(trace.measured),
              sheet.columnOf(trace.sent)));
    }
    String traits =
        sheet.naming.name().toLowerCase(Locale.ROOT)
            + (withSetpoint ? "" : ", no set point")
            + (first.drift > 0 ? ", drift" : "")
            + (first.sensorStep > 0 ? ", coarse" : "")
            + (first.ticksPerRow > 1 ? ", slow log" : "")
            + ", "
            + traces.get(0).time.length
            + " rows";
    return new SimulatedLog(seed, kind, sheet.csv(), List.copyOf(loops), traits);
  }
}
