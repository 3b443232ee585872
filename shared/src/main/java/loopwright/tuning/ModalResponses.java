package loopwright.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.model.Plant;
import loopwright.model.TransferFunction;
import loopwright.numerics.Internal;
import loopwright.simulation.Simulation;

/** The responses of a plant and of its modes to a unit step. One that a zero cancels is empty. */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ModalResponses(
    List<TransferFunction> modes,
    double[] time,
    List<double[]> parts,
    double[] sum,
    double[] whole) {

  private static final int POINTS = 301;

  public static ModalResponses of(Plant plant, double duration) {
    List<TransferFunction> modes = Modes.of(plant);
    double[] time = new double[POINTS];
    Arrays.setAll(time, i -> duration * i / (POINTS - 1));
    double[] sum = new double[POINTS];
    List<double[]> parts = new ArrayList<>();
    for (TransferFunction mode : modes) {
      double[] response =
          mode.num().isZero()
              ? new double[0]
              : Simulation.plantStep(
                  new Plant.Rational(mode.num(), mode.den(), 0), duration, POINTS);
      for (int i = 0; i < response.length; i++) {
        sum[i] += response[i];
      }
      parts.add(response);
    }
    return new ModalResponses(
        modes, time, parts, sum, Simulation.plantStep(plant, duration, POINTS));
  }
}
