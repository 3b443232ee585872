package loopwright.simulation;

import java.util.Arrays;
import loopwright.model.Plant;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import org.apache.commons.math3.complex.Complex;

/**
 * A plant's own answer to a step of its input, to be drawn beside the closed loops of a test. The
 * step is the set point's, as in a textbook, unless the answer would then be far off the set
 * point's scale or go the other way: then it is the step that takes the plant about to the set
 * point.
 *
 * @param size the step of the input
 * @param inView how many of the first points are on that scale; a runaway plant's others are not
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record OpenLoopStep(double size, double[] time, double[] output, int inView) {
  private static final int POINTS = 1001;

  public static OpenLoopStep of(Plant plant, Scenario test) {
    FirstStep first = FirstStep.of(test.events());
    double start = first == null || first.at() >= test.duration() ? 0 : first.at();
    double setpoint = first == null ? 1 : first.size();
    TransferFunction model = plant.transferFunction();
    double span = test.duration() - start;
    double telling = span;
    for (Complex pole : model.den().roots()) {
      if (pole.getReal() > 0) {
        telling = Math.min(telling, model.delay() + 1 / pole.getReal());
        span = Math.min(span, model.delay() + 10 / pole.getReal());
      }
      if (pole.getReal() * span > -10) {
        // The points cannot follow more than a hundred swings.
        span = Math.min(span, model.delay() + 600 / Math.abs(pole.getImaginary()));
      }
    }
    double[] unit = Simulation.plantStep(plant, span, POINTS);
    int inView = (int) Math.ceil(POINTS * Math.min(1, telling / span));
    double reach = 0;
    for (int i = 0; i < inView; i++) {
      reach = Math.abs(unit[i]) > Math.abs(reach) ? unit[i] : reach;
    }
    double gain = model.lowFrequencyGain();
    boolean nearsGain = model.integrators() == 0 && reach / gain > 0.5 && reach / gain < 2.5;
    reach = nearsGain ? gain : reach;
    boolean fits = Math.abs(reach) < 1e-100 || (reach >= 0.25 && reach <= 2.5);
    double size = fits ? setpoint : Digits.rounded(setpoint / reach, 2);
    double interval = span / (POINTS - 1);
    double[] time = new double[POINTS];
    Arrays.setAll(time, i -> start + i * interval);
    Arrays.setAll(unit, i -> size * unit[i]);
    return new OpenLoopStep(size, time, unit, inView);
  }
}
