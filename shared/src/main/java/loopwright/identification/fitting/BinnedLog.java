package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A stretch of the log averaged over a few hundred even cells. There a dead time is a shift by
 * whole cells, so every dead time can be tried with every lag of a coarse grid.
 */
final class BinnedLog {
  private static final int MOST_CELLS = 400;
  private static final int FEWEST_CELLS = 60;
  private static final int MOST_SCALES = 5;
  private static final double[] TWO_LAG_RATIOS = {0.3, 0.9};
  private static final double[] DAMPINGS = {0.04, 0.2, 0.6};

  final Samples samples;
  private final double width;
  private final int cells;
  private final double[] centres;
  private final int[] cellOf;

  private BinnedLog(Samples log, double start, double span) {
    cells = (int) ModelShape.clamp(span / log.interval() + 0.5, FEWEST_CELLS, MOST_CELLS);
    centres = new double[cells];
    width = span / cells;
    double[] counts = new double[cells];
    double[] times = new double[cells];
    double[] outputs = new double[cells];
    int end = Series.countBelow(log.time, start + span + width / 2);
    for (int i = Series.countBelow(log.time, start); i < end; i++) {
      int cell = (int) Math.min(cells - 1, (log.time[i] - start) / width);
      counts[cell]++;
      times[cell] += log.time[i];
      outputs[cell] += log.output[i];
    }
    int[] filled = new int[cells];
    int size = 0;
    for (int cell = 0; cell < cells; cell++) {
      centres[cell] = start + (cell + 0.5) * width;
      filled[size] = cell;
      size += counts[cell] > 0 ? 1 : 0;
      times[cell] /= counts[cell];
      outputs[cell] /= counts[cell];
      counts[cell] = Math.sqrt(counts[cell]);
    }
    cellOf = Arrays.copyOf(filled, size);
    List<double[]> known = new ArrayList<>();
    for (double[] column : log.background.known()) {
      double[] means = new double[cells];
      for (int i = Series.countBelow(log.time, start); i < end; i++) {
        int cell = (int) Math.min(cells - 1, (log.time[i] - start) / width);
        means[cell] += column[i] / (counts[cell] * counts[cell]);
      }
      known.add(Series.pick(means, cellOf));
    }
    samples =
        new Samples(
            Series.pick(times, cellOf),
            Series.pick(outputs, cellOf),
            log.input.coarse(start, width, cells),
            Background.of(
                    start <= log.time[0] && !log.startsAtBreak()
                        ? log.background.start()
                        : log.background.start() == Start.REST && log.filter == null
                            ? Start.REST
                            : Start.FREE)
                .withKnown(known),
            Series.pick(counts, cellOf),
            Math.min(width, log.interval()));
  }

  /** The whole log, with as much again of the input before it. */
  static BinnedLog whole(Samples log) {
    double first = log.time[0];
    double start = Math.min(first, Math.max(log.input.firstChange(), 2 * first - log.end()));
    return new BinnedLog(log, start, log.end() - start);
  }

  /**
   * The whole log, then ever closer looks at its first large move, until one shows the plant well.
   */
  static List<BinnedLog> atEveryScale(Samples log) {
    if (log.filter != null) {
      return List.of(liveliestRun(log));
    }
    List<BinnedLog> scales = new ArrayList<>(List.of(whole(log)));
    double zoom = scales.get(0).width / log.interval();
    int closer =
        zoom < 2 ? 0 : (int) Math.min(MOST_SCALES - 1, Math.ceil(Math.log(zoom) / Math.log(12)));
    double move = Math.max(log.time[0], log.input.firstLargeChange());
    for (int k = closer - 1; k >= 0; k--) {
      BinnedLog last = scales.get(scales.size() - 1);
      if (last.resolvesThePlant()) {
        return scales.size() == 1 ? scales : List.of(scales.get(0), last);
      }
      double span = MOST_CELLS * log.interval() * Math.pow(zoom, (double) k / closer);
      BinnedLog binned = new BinnedLog(log, Math.min(move, log.end()) - span / 10, span);
      if (binned.samples.size() >= Samples.FEWEST && binned.samples.input.changes() > 0) {
        scales.add(binned);
      }
    }
    return scales;
  }

  /** Of the runs between breaks, the one in which the output varies most. */
  private static BinnedLog liveliestRun(Samples log) {
    List<Integer> edges = log.runs();
    int best = 0;
    double most = -1;
    for (int run = 0; run + 1 < edges.size(); run++) {
      double[] output = Arrays.copyOfRange(log.output, edges.get(run), edges.get(run + 1));
      double size = output.length < Samples.FEWEST ? 0 : Series.range(output);
      best = size > most ? run : best;
      most = Math.max(most, size);
    }
    double start = log.time[edges.get(best)];
    return most > 0
        ? new BinnedLog(log, start, log.time[edges.get(best + 1) - 1] - start)
        : whole(log);
  }

  double span() {
    return cells * width;
  }

  /** The share of the binned output's variance that a trial explains. */
  double explainedBy(SeparableFit trial) {
    double total = Series.dot(samples.target, samples.target);
    return total > 0 ? 1 - trial.squares() / total : 0;
  }

  private boolean resolvesThePlant() {
    SeparableFit first = optima(ModelKind.FIRST_ORDER, 1).get(0);
    return first.shape().lag() > 5 * width && explainedBy(first) > 0.97;
  }

  /** The floors of the deepest valleys along the dead time, best first. */
  List<SeparableFit> optima(ModelKind kind, int valleys) {
    double[] least = new double[(int) ModelShape.clamp(0.9 * samples.watched() / width, 1, cells)];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    List<ModelShape> grid = grid(kind);
    ModelShape[] best = new ModelShape[least.length];
    Arrays.fill(best, grid.get(0));
    // The best shape of each damping is a start too: a faint ringing makes no valley of its own.
    Map<Double, SeparableFit> byRatio = new LinkedHashMap<>();
    for (ModelShape shape : grid) {
      double[] squares = squaresByShift(shape, least.length);
      int lowest = 0;
      for (int shift = 0; shift < least.length; shift++) {
        if (squares[shift] < least[shift]) {
          least[shift] = squares[shift];
          best[shift] = shape;
        }
        lowest = squares[shift] < squares[lowest] ? shift : lowest;
      }
      SeparableFit rival = byRatio.get(shape.ratio());
      if (rival == null || squares[lowest] < rival.squares()) {
        byRatio.put(
            shape.ratio(),
            new SeparableFit(shape.withDelay(lowest * width), List.of(), squares[lowest]));
      }
    }
    List<Integer> floors = new ArrayList<>();
    for (int shift = 0; shift < least.length; shift++) {
      if ((shift == 0 || least[shift] < least[shift - 1])
          && (shift + 1 == least.length || least[shift] <= least[shift + 1])) {
        floors.add(shift);
      }
    }
    floors.sort(Comparator.comparingDouble(shift -> least[shift]));
    Set<ModelShape> starts = new LinkedHashSet<>();
    byRatio.values().forEach(trial -> starts.add(trial.shape()));
    for (int shift : floors.subList(0, Math.min(valleys, floors.size()))) {
      starts.add(best[shift].withDelay(shift * width));
    }
    List<SeparableFit> optima = new ArrayList<>();
    starts.forEach(start -> optima.add(LevenbergMarquardt.from(start, samples, 1e-6, 30)));
    optima.sort(Comparator.comparingDouble(SeparableFit::squares));
    return optima;
  }

  private List<ModelShape> grid(ModelKind kind) {
    if (kind == ModelKind.INTEGRATING) {
      return List.of(new ModelShape(kind, 0, 0, 0));
    }
    List<ModelShape> grid = new ArrayList<>();
    if (kind == ModelKind.OSCILLATING) {
      for (double damping : DAMPINGS) {
        // The less damped, the closer a frequency must be guessed.
        for (double time = 0.7 * width; time < cells * width / 3; time *= 1.06 + 1.5 * damping) {
          grid.add(new ModelShape(kind, 0, 2 * damping * time, 1 / (damping * damping)));
        }
      }
      return grid;
    }
    for (double lag = width / 2; lag < 4 * cells * width; lag *= 1.9) {
      for (double ratio : kind.lags == 2 ? TWO_LAG_RATIOS : new double[1]) {
        grid.add(new ModelShape(kind, 0, lag, ratio));
      }
    }
    return grid;
  }

  /** With x the shifted response and r what the background leaves: |r|² − (x·r)²/|x⊥|². */
  private double[] squaresByShift(ModelShape shape, int shifts) {
    double[] response = ModelResponse.forced(shape, samples.input, centres);
    List<double[]> background = SeparableFit.background(shape, samples);
    NormalEquations equations = NormalEquations.of(background);
    double[] rest = NormalEquations.unexplained(background, samples.target);
    double total = Series.dot(rest, rest);
    double[] weights = onCells(samples.scale);
    double[] targets = onCells(rest);
    List<double[]> modes = new ArrayList<>();
    for (double[] column : background) {
      modes.add(onCells(column));
    }
    int first = 0;
    while (first < cells && response[first] == 0) {
      first++;
    }
    double[] squares = new double[shifts];
    double[] products = new double[modes.size()];
    for (int shift = 0; shift < shifts; shift++) {
      double own = 0;
      double shared = 0;
      double level = 0;
      for (int cell = first + shift; cell < cells; cell++) {
        double value = response[cell - shift];
        double weighted = value * weights[cell];
        level += weighted;
        own += weighted * value;
        shared += value * targets[cell];
      }
      products[0] = level;
      for (int k = 1; k < products.length; k++) {
        double[] mode = modes.get(k);
        products[k] = 0;
        for (int cell = first + shift; cell < cells; cell++) {
          products[k] += response[cell - shift] * mode[cell];
        }
      }
      double apart = own - equations.explained(products);
      squares[shift] = apart > 1e-10 * own ? total - shared * shared / apart : total;
    }
    return squares;
  }

  /** A column of the samples times their scale, with 0 in the cells that have no sample. */
  private double[] onCells(double[] column) {
    double[] spread = new double[cells];
    for (int i = 0; i < cellOf.length; i++) {
      spread[cellOf[i]] = column[i] * samples.scale[i];
    }
    return spread;
  }
}
