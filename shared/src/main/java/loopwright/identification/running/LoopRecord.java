package loopwright.identification.running;

import java.util.Arrays;
import java.util.BitSet;
import loopwright.identification.fitting.Glitches;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.Recording;
import loopwright.identification.signals.TimeAxis;
import loopwright.identification.table.Column;
import loopwright.identification.today.Today;
import loopwright.model.Plant;
import org.jspecify.annotations.Nullable;

/** A loop's signals at the rows that have a measurement. The others are held to those rows. */
final class LoopRecord {
  final Recording recording;
  final double[] time;

  /** As logged. */
  final double[] readings;

  final BitSet spikes;

  /** The readings, with the one before in place of each spike. */
  final double[] measured;

  final double[] sent;
  final double @Nullable [] setpoint;

  /** The usual time between rows. */
  final double interval;

  /** The standard deviation of the measurement's noise, roughly. */
  final double noise;

  /** Whether the first row is the log's own, rather than that of a part which the user chose. */
  final boolean startsWithLog;

  LoopRecord(Recording recording, Samples rows, double from) {
    this.recording = recording;
    time = rows.time();
    readings = rows.output();
    spikes = Glitches.spikes(rows);
    double[] sound = readings.clone();
    for (int row : Series.places(spikes)) {
      sound[row] = Double.NaN;
    }
    measured = Series.held(sound);
    interval = rows.interval();
    noise = Series.roughness(measured);
    startsWithLog = from <= 0;
    sent = atRows(recording.inputLevels());
    Column wanted = recording.setpoint();
    setpoint = wanted == null ? null : atRows(wanted);
  }

  /**
   * From the signals as they were logged, each on its own clock, between the first row and the
   * last.
   */
  Today today(@Nullable Plant plant) {
    TimeAxis axis = recording.axis();
    double[] seconds = axis.seconds();
    Column wanted = recording.setpoint();
    Column input = recording.inputColumn();
    int from = Series.countBelow(seconds, time[0]);
    int to = Series.countBelow(seconds, Math.nextUp(time[size() - 1]));
    double[] sound = axis.ordered(recording.output());
    for (int row : Series.places(spikes)) {
      sound[Series.countBelow(seconds, time[row])] = Double.NaN;
    }
    return input == null
        ? Today.UNKNOWN
        : Today.of(
            Arrays.copyOfRange(seconds, from, to),
            wanted == null ? null : Arrays.copyOfRange(Series.held(axis.ordered(wanted)), from, to),
            Arrays.copyOfRange(sound, from, to),
            Arrays.copyOfRange(axis.ordered(input), from, to),
            plant);
  }

  int size() {
    return time.length;
  }

  double[] atRows(Column column) {
    return atRows(Series.held(recording.axis().ordered(column)));
  }

  private double[] atRows(double[] values) {
    double[] seconds = recording.axis().seconds();
    double[] picked = new double[time.length];
    int row = 0;
    for (int i = 0; i < picked.length; i++) {
      while (row + 1 < seconds.length && seconds[row + 1] <= time[i]) {
        row++;
      }
      picked[i] = values[row];
    }
    return picked;
  }
}
