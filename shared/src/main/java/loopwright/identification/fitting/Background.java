package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What besides the input may have moved the measurement.
 *
 * @param known signals, with a value for each sample, of which any multiple may be added
 * @param breaks the rising times after which nothing is known of the loads; they need a drift
 * @param drift null for plain least squares
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Background(
    Start start,
    List<double[]> known,
    double[] breaks,
    @Nullable Drift drift,
    Plausible plausible) {

  public static Background of(Start start) {
    return new Background(start, List.of(), new double[0], null, Plausible.ANY);
  }

  public Background withStart(Start other) {
    return new Background(other, known, breaks, drift, plausible);
  }

  public Background withKnown(List<double[]> other) {
    return new Background(start, other, breaks, drift, plausible);
  }

  public Background withBreaks(double[] other) {
    return new Background(start, known, other, drift, plausible);
  }

  public Background withDrift(@Nullable Drift other) {
    return new Background(start, known, breaks, other, plausible);
  }

  /** For other samples, made of these by picking or averaging. */
  Background resampled(UnaryOperator<double[]> resampling) {
    List<double[]> columns = new ArrayList<>();
    known.forEach(column -> columns.add(resampling.apply(column)));
    return withKnown(columns);
  }

  public Background forAnotherSignal() {
    return new Background(start, known, breaks, drift, Plausible.ANY);
  }
}
