package loopwright.numerics;

import static loopwright.numerics.Radau.POINTS;

import java.util.HashMap;
import java.util.Map;

/** A proper num(s)/den(s), at rest at time 0, driven by an input that is given line by line. */
public final class DrivenSystem {
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_HALVINGS = 24;
  private static final int MOST_STRIDES = 256;

  private final SeriesRealisation chain;
  private final double[] weights;
  private final double[] state;
  private final double[] savedState;
  private final double[] rows;
  private final double[] powers = new double[POINTS];
  private final Waveform output = new Waveform();
  private final Map<Double, SeriesRealisation.StepMap> strides = new HashMap<>();
  private final double fastest;
  private final double gain;
  private SeriesRealisation.StepMap stride;
  private double strideLength = 1;
  private double scale;
  private int savedPieces;
  private int steps;

  /** The span is about how long the system will run; it sets the scale of the output's error. */
  public DrivenSystem(Polynomial num, Polynomial den, double span) {
    chain = new SeriesRealisation(den.leading(), den.roots());
    weights = chain.weights(num);
    state = new double[chain.order()];
    savedState = new double[chain.order()];
    rows = chain.newRows();
    stride = chain.new StepMap(strideLength);
    fastest = den.degree() == 0 ? 0 : den.roots().get(den.degree() - 1).abs();
    gain = num.termSizesAt(30 / span) / den.termSizesAt(30 / span);
  }

  /** The output so far. */
  public Waveform output() {
    return output;
  }

  /** How many pieces were computed, kept or not. */
  public int steps() {
    return steps;
  }

  /** The output just after the time reached, if the input then is as given. */
  public double outputNow(double input) {
    double sum = weights[0] * input;
    for (int i = 0; i < state.length; i++) {
      sum += weights[i + 1] * state[i];
    }
    return sum;
  }

  /** Runs on to the given time while the input moves evenly from one value to the other. */
  public void advance(double until, double from, double to) {
    scale = Math.max(scale, gain * Math.max(Math.abs(from), Math.abs(to)));
    advance(until, from, to, MOST_HALVINGS);
  }

  private void advance(double until, double from, double to, int halvings) {
    double length = until - output.end();
    for (int i = 0; i < POINTS; i++) {
      rows[i] = from + (to - from) * Radau.NODES[i];
    }
    strideFor(length, until).run(state, rows);
    chain.combine(weights, rows, powers, 0);
    Radau.apply(Radau.TO_POWERS, powers, 0, powers, 0);
    steps++;
    double size = Math.max(scale, Math.abs(powers[0]));
    if (halvings > 0
        && length * fastest > 0.5
        && length > 1e-11 * until
        && Radau.roughness(powers, 0) > TOLERANCE * size) {
      advance(until - length / 2, from, (from + to) / 2, halvings - 1);
      advance(until, (from + to) / 2, to, halvings - 1);
      return;
    }
    scale = size;
    chain.finalState(rows, state);
    output.append(until, powers, 0);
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
    output.forgetBefore(stillNeededFrom);
    System.arraycopy(state, 0, savedState, 0, state.length);
    savedPieces = output.pieces();
  }

  public void rewind() {
    System.arraycopy(savedState, 0, state, 0, state.length);
    output.truncate(savedPieces);
  }
}
