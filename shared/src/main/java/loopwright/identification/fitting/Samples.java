package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a model is fitted to: measurements at rising times in seconds, and the input before them.
 */
public final class Samples {
  /** Fewer cannot fix the parameters of a second-order model and leave a residual. */
  public static final int FEWEST = 10;

  final double[] time;
  final double[] output;
  final HeldInput input;

  final Background background;

  final @Nullable DriftFilter filter;

  /**
   * The columns that no model's shape changes, as the fit sees them: a constant, then the known.
   */
  final List<double[]> fixed = new ArrayList<>();

  /** The root of each sample's weight: 1, or more where it is the mean of several rows. */
  final double[] scale;

  /** The output less its mean, as the fit sees it. */
  final double[] target;

  private final double interval;

  public Samples(double[] time, double[] output, HeldInput input, boolean freeStart) {
    this(time, output, input, Background.of(freeStart ? Start.FREE : Start.REST));
  }

  @Internal
  public Samples(double[] time, double[] output, HeldInput input, Background background) {
    this(
        time,
        output,
        input,
        background,
        ones(time.length),
        Series.quantile(Series.moves(time), 0.5));
  }

  Samples(
      double[] time,
      double[] output,
      HeldInput input,
      Background background,
      double[] scale,
      double interval) {
    this.time = time;
    this.output = output;
    this.input = input;
    this.background = background;
    this.scale = scale;
    this.interval = interval;
    Drift drift = background.drift();
    filter = drift == null ? null : new DriftFilter(this, drift);
    target = seen(centred());
    fixed.add(filter == null ? scale : seen(ones(time.length)));
    background.known().forEach(column -> fixed.add(seen(column.clone())));
  }

  double[] centred() {
    double mean = Series.mean(output, 0, output.length);
    double[] centred = new double[output.length];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = output[i] - mean;
    }
    return centred;
  }

  /** A column as the fit sees it, in place: weighted, or without what the drift would explain. */
  double[] seen(double[] column) {
    if (filter != null) {
      return filter.whiten(column);
    }
    for (int i = 0; i < column.length; i++) {
      column[i] *= scale[i];
    }
    return column;
  }

  /** The sum of squares that no model leaves. */
  double variation() {
    double along = Series.dot(target, fixed.get(0));
    return Series.dot(target, target)
        - (filter == null ? 0 : along * along / Series.dot(fixed.get(0), fixed.get(0)));
  }

  @Internal
  public Background background() {
    return background;
  }

  @Internal
  public HeldInput input() {
    return input;
  }

  @Internal
  public Samples with(Background other) {
    return new Samples(time, output, input, other, scale, interval);
  }

  @Internal
  public Samples with(HeldInput other) {
    return new Samples(time, output, other, background, scale, interval);
  }

  /** The samples from one place up to another. Where that leaves out the first, it is a break. */
  @Internal
  public Samples part(int from, int to) {
    Background kept = background.resampled(column -> Arrays.copyOfRange(column, from, to));
    double[] breaks = new double[kept.breaks().length + 1];
    int count = 0;
    if (from > 0) {
      breaks[count++] = time[from];
    }
    for (double at : kept.breaks()) {
      if (from == 0 || at > time[from]) {
        breaks[count++] = at;
      }
    }
    return new Samples(
        Arrays.copyOfRange(time, from, to),
        Arrays.copyOfRange(output, from, to),
        input,
        kept.withBreaks(Arrays.copyOf(breaks, count))
            .withStart(from == 0 ? kept.start() : Start.REST),
        Arrays.copyOfRange(scale, from, to),
        interval);
  }

  /** The places at which the unbroken runs of samples begin, and last their number. */
  List<Integer> runs() {
    List<Integer> edges = new ArrayList<>(List.of(0));
    for (double at : background.breaks()) {
      int place = Series.countBelow(time, at);
      if (place > edges.get(edges.size() - 1) && place < size()) {
        edges.add(place);
      }
    }
    edges.add(size());
    return edges;
  }

  public int size() {
    return time.length;
  }

  /** Not a copy. */
  public double[] time() {
    return time;
  }

  /** Not a copy. */
  public double[] output() {
    return output;
  }

  /** The usual time between two samples. */
  public double interval() {
    return interval;
  }

  /** The shortest time that the log can show: its interval, or a longer one at the first step. */
  public double resolution() {
    int next = Math.max(1, Series.countBelow(time, input.firstLargeChange() + interval / 1000));
    return next < size() ? Math.max(interval, time[next] - time[next - 1]) : interval;
  }

  double end() {
    return time[time.length - 1];
  }

  /** The time for which the plant's answer was watched. */
  double watched() {
    return Math.max(interval, end() - input.firstChange());
  }

  Samples without(BitSet rows) {
    int[] kept = new int[size() - rows.cardinality()];
    for (int i = 0, row = rows.nextClearBit(0); i < kept.length; row = rows.nextClearBit(row + 1)) {
      kept[i++] = row;
    }
    return new Samples(
        Series.pick(time, kept),
        Series.pick(output, kept),
        input,
        background.resampled(column -> Series.pick(column, kept)));
  }

  static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  double longestRun() {
    List<Integer> edges = runs();
    double longest = 0;
    for (int run = 1; run < edges.size(); run++) {
      longest = Math.max(longest, time[edges.get(run) - 1] - time[edges.get(run - 1)]);
    }
    return longest;
  }

  boolean startsAtBreak() {
    return background.breaks().length > 0 && background.breaks()[0] <= time[0];
  }

  /** The means of blocks of rows, for a plain fit. */
  Samples inBlocks(int blocks) {
    UnaryOperator<double[]> means =
        column -> {
          double[] sums = Series.blockSums(column, blocks);
          double[] counts = Series.blockSums(scale, blocks);
          for (int i = 0; i < blocks; i++) {
            sums[i] /= counts[i];
          }
          return sums;
        };
    double width = (end() - time[0]) / blocks;
    return new Samples(
        means.apply(time),
        means.apply(output),
        input.within(new double[] {Math.min(time[0], input.firstChange()), end()}, width),
        background.resampled(means));
  }
}
