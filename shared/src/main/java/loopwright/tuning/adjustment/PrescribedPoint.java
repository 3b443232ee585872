package loopwright.tuning.adjustment;

import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuner;
import org.apache.commons.math3.complex.Complex;

/**
 * The point that an adjustment puts the loop through, for the plots.
 *
 * @param symbol the prescribed function as the plots name it: L, S or T for the paper's h₀, N or M
 * @param value that function's prescribed value
 * @param loop the same point as a value of L
 */
@Internal
public record PrescribedPoint(String symbol, Complex value, Complex loop) {
  public static PrescribedPoint of(Adjustment method, Structure structure, Options options) {
    Prescription wanted =
        AdjustmentKnobs.prescription(
            Tuner.withoutPlant().worksheet(method, structure, options, Progress.IGNORED));
    String symbol =
        switch (wanted.target()) {
          case LOOP -> "L";
          case SENSITIVITY -> "S";
          case COMPLEMENTARY -> "T";
        };
    return new PrescribedPoint(symbol, wanted.value(), wanted.loop());
  }

  /** The loop's phase in degrees, in the turn that is nearest to a continuous phase. */
  public double loopPhaseNear(double degrees) {
    double phase = Math.toDegrees(loop.getArgument());
    return phase + 360 * Math.floor((degrees - phase) / 360 + 0.5);
  }
}
