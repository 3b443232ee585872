package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import loopwright.identification.fitting.Series;

/**
 * The rows that a measurement takes to go most of its way after a move, read off without any model.
 */
final class RiseTime {
  private static final int MOST_TIMED = 7;

  private final LoopRecord log;

  RiseTime(LoopRecord log) {
    this.log = log;
  }

  /** The median over the largest moves; 0 without any. */
  int of(List<Move> timed) {
    List<Move> largest = new ArrayList<>(timed);
    largest.sort(Comparator.comparingDouble(move -> -move.size()));
    double[] rises = new double[Math.min(largest.size(), MOST_TIMED)];
    for (int k = 0; k < rises.length; k++) {
      Move move = largest.get(k);
      int end = log.size();
      for (Move other : timed) {
        end = other.first() > move.first() ? Math.min(end, other.first()) : end;
      }
      rises[k] =
          move.last() - move.first() > (end - move.first()) / 2
              ? swingRows(move.first(), end)
              : riseRows(move, end);
    }
    return timed.isEmpty() ? 0 : (int) Math.max(3, Series.quantile(rises, 0.5));
  }

  /** The first span after which waiting four times as long takes the measurement little further. */
  private int riseRows(Move move, int end) {
    int start = move.first();
    double before = Series.mean(log.measured, Math.max(0, start - 3), start + 1);
    List<Double> ways = new ArrayList<>();
    double furthest = 0;
    for (int span = 2; start + span < end; span *= 2) {
      ways.add(
          Math.abs(
              Series.mean(log.measured, start + span, Math.min(end, start + span + span / 2))
                  - before));
      furthest = Math.max(furthest, ways.get(ways.size() - 1));
    }
    double least =
        Math.max(
            0.3 * (move.aim() > 0 ? Math.min(move.aim(), furthest) : furthest),
            Math.min(3 * log.noise, furthest));
    for (int k = 0; k < ways.size(); k++) {
      if (ways.get(k) >= least
          && ways.get(k) >= 0.7 * Collections.max(ways.subList(k, Math.min(ways.size(), k + 3)))) {
        return 2 << k;
      }
    }
    return end - start;
  }

  /**
   * For a signal that never rests: twice the span over which the measurement changes by half its
   * band.
   */
  int swingRows(int from, int to) {
    double[] part = Arrays.copyOfRange(log.measured, from, to);
    double[] changes = new double[Math.min(part.length, 1000)];
    List<Double> ways = new ArrayList<>();
    for (int span = 1; 2 * span < part.length; span *= 2) {
      int lag = span;
      Arrays.setAll(
          changes,
          i -> {
            int at = (int) ((double) i * (part.length - lag) / changes.length);
            return Math.abs(part[at + lag] - part[at]);
          });
      ways.add(Series.quantile(changes, 0.8));
    }
    for (int k = 0; k + 2 < ways.size(); k++) {
      if (ways.get(k) > 4 * log.noise
          && ways.get(k) >= 0.7 * Math.max(ways.get(k + 1), ways.get(k + 2))) {
        return 2 << k;
      }
    }
    return part.length / 2;
  }
}
