package loopwright.numerics;

import static loopwright.numerics.Radau.POINTS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A proper num(s)/den(s), at rest at time 0, driven by an input that is given line by line. Several
 * numerators share one state, so an unstable pole exists once.
 */
public final class DrivenSystem {
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_HALVINGS = 24;
  private static final int MOST_STRIDES = 256;

  private final SeriesRealisation chain;
  private final double[][] weights;
  private final double[] state;
  private final double[] savedState;
  private final double[] rows;
  private final double[] powers;
  private final Waveform[] outputs;
  private final Map<Double, SeriesRealisation.StepMap> strides = new HashMap<>();
  private final double fastest;
  private final double[] gains;
  private SeriesRealisation.StepMap stride;
  private double strideLength = 1;
  private final double[] scales;
  private int savedPieces;
  private int steps;

  /** The span is about how long the system will run; it sets the scale of the output's error. */
  public DrivenSystem(Polynomial num, Polynomial den, double span) {
    this(List.of(num), den, span);
  }

  /** With one output for each numerator. */
  @Internal
  public DrivenSystem(List<Polynomial> nums, Polynomial den, double span) {
    chain = new SeriesRealisation(den.leading(), den.roots());
    weights = new double[nums.size()][];
    outputs = new Waveform[weights.length];
    gains = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = chain.weights(nums.get(k));
      outputs[k] = new Waveform();
      gains[k] = nums.get(k).termSizesAt(30 / span) / den.termSizesAt(30 / span);
    }
    scales = new double[weights.length];
    powers = new double[weights.length * POINTS];
    state = new double[chain.order()];
    savedState = new double[chain.order()];
    rows = chain.newRows();
    stride = chain.new StepMap(strideLength);
    fastest = den.degree() == 0 ? 0 : den.roots().get(den.degree() - 1).abs();
  }

  /** The output so far. */
  public Waveform output() {
    return outputs[0];
  }

  @Internal
  public Waveform output(int index) {
    return outputs[index];
  }

  /** How many pieces were computed, kept or not. */
  public int steps() {
    return steps;
  }

  /** The output just after the time reached, if the input then is as given. */
  public double outputNow(double input) {
    return outputNow(0, input);
  }

  @Internal
  public double outputNow(int index, double input) {
    double[] own = weights[index];
    double sum = own[0] * input;
    for (int i = 0; i < state.length; i++) {
      sum += own[i + 1] * state[i];
    }
    return sum;
  }

  /** An impulse of the input at the time reached. No output may pass the input straight through. */
  @Internal
  public void strike(double area) {
    // The first state is the only one whose derivative holds the input.
    state[0] += area;
  }

  /** Runs on to the given time while the input moves evenly from one value to the other. */
  public void advance(double until, double from, double to) {
    for (int k = 0; k < scales.length; k++) {
      scales[k] = Math.max(scales[k], gains[k] * Math.max(Math.abs(from), Math.abs(to)));
    }
    advance(until, from, to, MOST_HALVINGS);
  }

  private void advance(double until, double from, double to, int halvings) {
    double length = until - outputs[0].end();
    for (int i = 0; i < POINTS; i++) {
      rows[i] = from + (to - from) * Radau.NODES[i];
    }
    strideFor(length, until).run(state, rows);
    boolean mayHalve = halvings > 0 && length * fastest > 0.5 && length > 1e-11 * until;
    boolean rough = false;
    for (int k = 0, at = 0; k < scales.length; k++, at += POINTS) {
      chain.combine(weights[k], rows, powers, at);
      Radau.apply(Radau.TO_POWERS, powers, at, powers, at);
      rough |=
          mayHalve
              && Radau.roughness(powers, at)
                  > TOLERANCE * Math.max(scales[k], Math.abs(powers[at]));
    }
    steps++;
    if (rough) {
      advance(until - length / 2, from, (from + to) / 2, halvings - 1);
      advance(until, (from + to) / 2, to, halvings - 1);
      return;
    }
    chain.finalState(rows, state);
    for (int k = 0; k < scales.length; k++) {
      scales[k] = Math.max(scales[k], Math.abs(powers[k * POINTS]));
      outputs[k].append(until, powers, k * POINTS);
    }
  }

  private SeriesRealisation.StepMap strideFor(double length, double until) {
    // Lengths that differ only by the rounding of the times share a stride.
    if (Math.abs(length - strideLength) > 1e-15 * until) {
      if (strides.size() == MOST_STRIDES) {
        strides.clear();
      }
      strideLength = length;
      stride = strides.computeIfAbsent(length, key -> chain.new StepMap(key));
    }
    return stride;
  }

  /**
   * Marks the point that {@link #rewind} returns to, and frees the output before the given time.
   */
  public void mark(double stillNeededFrom) {
    for (Waveform output : outputs) {
      output.forgetBefore(stillNeededFrom);
    }
    System.arraycopy(state, 0, savedState, 0, state.length);
    savedPieces = outputs[0].pieces();
  }

  public void rewind() {
    System.arraycopy(savedState, 0, state, 0, state.length);
    for (Waveform output : outputs) {
      output.truncate(savedPieces);
    }
  }
}
