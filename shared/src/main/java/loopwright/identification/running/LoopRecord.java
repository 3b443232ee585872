package loopwright.identification.running;

import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.Recording;
import loopwright.identification.table.Column;
import org.jspecify.annotations.Nullable;

/** A loop's signals at the rows that have a measurement. The others are held to those rows. */
final class LoopRecord {
  final Recording recording;
  final double[] time;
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
    measured = rows.output();
    interval = rows.interval();
    noise = Series.roughness(measured);
    startsWithLog = from <= 0;
    sent = atRows(recording.inputLevels());
    Column wanted = recording.setpoint();
    setpoint = wanted == null ? null : atRows(wanted);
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
