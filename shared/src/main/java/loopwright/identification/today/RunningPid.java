package loopwright.identification.today;

import java.util.ArrayList;
import java.util.List;
import loopwright.identification.today.LawRows.Window;
import loopwright.model.Pid;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the controller from its signals. The law is fitted to the rows, and to ever longer means
 * of them. The finest fit is taken in which every term is clearly there or clearly absent, and
 * which no other contradicts.
 */
final class RunningPid {
  private static final int FEWEST_ROWS = 20;

  /** Smooth means in fewer windows fit almost any law. */
  private static final int FEWEST_WINDOWS_OF_MEANS = 4;

  /** By how many rows the set point and the measurement may have been written after the output. */
  private static final int[][] LAGS = {{-1, -1}, {1, 1}, {0, 1}, {1, 0}};

  private RunningPid() {}

  /** The direction is the sign of the plant's gain, or 0 where that is not known. */
  static Pid.@Nullable Ideal of(LoopSignals log, double direction) {
    List<LawReading> readings = readings(log);
    LawReading best = null;
    for (LawReading reading : readings) {
      if (reading.controller(direction) != null
          && (best == null || reading.improvesOn(best))
          && readings.stream().noneMatch(reading::isContradictedBy)) {
        best = reading;
      }
    }
    return best == null ? null : best.controller(direction);
  }

  private static List<LawReading> readings(LoopSignals log) {
    LawRows rows = LawRows.of(log);
    List<Window> windows = rows.busiestWindows();
    if (windows.stream().mapToInt(window -> window.to() - window.from() - 1).sum() < FEWEST_ROWS) {
      return List.of();
    }
    LawFit fit = LawFit.best(rows, windows);
    if (!new LawReading(fit, log, false).isConclusive()) {
      // A lag between the signals is assumed only where it halves the misfit.
      LawRows lagged = bestRealigned(rows, windows);
      LawFit other = LawFit.best(lagged, windows);
      if (other.misfit < fit.misfit / 2) {
        rows = lagged;
        fit = other;
      }
    }
    List<LawReading> readings = new ArrayList<>(List.of(new LawReading(fit, log, false)));
    while (!readings.get(0).isConclusive()) {
      rows = rows.coarser();
      windows = rows.busiestWindows();
      if (windows.size() < FEWEST_WINDOWS_OF_MEANS) {
        break;
      }
      readings.add(new LawReading(LawFit.best(rows, windows), log, true));
    }
    return readings;
  }

  private static LawRows bestRealigned(LawRows rows, List<Window> windows) {
    LawRows best = rows;
    double least = Double.POSITIVE_INFINITY;
    for (int[] lags : LAGS) {
      LawRows other = rows.realigned(lags[0], lags[1]);
      double misfit = new LawFit(other, windows, 0).misfit;
      if (misfit < least) {
        best = other;
        least = misfit;
      }
    }
    return best;
  }
}
