package loopwright.identification.loops;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Pid;
import org.jspecify.annotations.Nullable;

/** A loop and all that happens to it. Times are seconds from the first row. */
final class LoopScript {
  /** A change of a signal, at once or as a ramp. */
  record Move(double at, double size, double ramp) {
    static double sum(List<Move> moves, double time) {
      double sum = 0;
      for (Move move : moves) {
        if (time >= move.at) {
          sum += move.size * (time >= move.at + move.ramp ? 1 : (time - move.at) / move.ramp);
        }
      }
      return sum;
    }
  }

  record Spell(double from, double to) {
    static final Spell NEVER = new Spell(0, 0);

    boolean holds(double time) {
      return time >= from && time < to;
    }
  }

  /** Switches between two outputs where the error passes ± the hysteresis. */
  record OnOff(double low, double high, double hysteresis) {}

  final TruePlant plant;
  final double interval;
  int ticksPerRow = 1;
  double duration;

  /** How long the loop has run before the first row. */
  double runUp;

  double fullOutput;
  double restOutput;
  double restLevel;

  /** The size of a move in the measurement, by which noise and loads are scaled. */
  double reach;

  Pid.Ideal settings;
  @Nullable OnOff relay;
  boolean logsBeforeLimit;
  final List<Move> setpointMoves = new ArrayList<>();

  Spell manual = Spell.NEVER;
  final List<Move> manualMoves = new ArrayList<>();
  boolean setpointTracksInManual;

  /** The standard deviation of the unmeasured load, as output, and how long it remembers. */
  double drift;

  double driftTime;
  final List<Move> loadMoves = new ArrayList<>();

  /** The way from a measured disturbance to the measurement. */
  @Nullable TruePlant disturbancePath;

  final List<Move> disturbanceMoves = new ArrayList<>();

  /** The way from the output to a sensor that the controller does not read. */
  @Nullable TruePlant secondSensor;

  double noise;
  double sensorStep;
  double stiction;
  int glitches;
  Spell frozen = Spell.NEVER;
  Spell shutdown = Spell.NEVER;

  LoopScript(TruePlant plant, double interval, Pid.Ideal settings) {
    this.plant = plant;
    this.interval = interval;
    this.settings = settings;
  }
}
