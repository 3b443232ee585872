package loopwright.web.compute.queries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.model.Plant;
import loopwright.model.TransferFunction;
import loopwright.simulation.Simulation;
import loopwright.tuning.Modes;
import loopwright.web.compute.Query;

/** A plant's modes, and their responses to a unit step. */
public record ModesQuery(Plant plant, double duration) implements Query<ModesQuery.Responses> {
  private static final int POINTS = 301;

  /** Each mode has its response in {@code parts}; it is empty where a zero cancels the mode. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Responses(
      List<TransferFunction> modes,
      double[] time,
      List<double[]> parts,
      double[] sum,
      double[] whole) {}

  @Override
  public Responses compute(Context context) {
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
    return new Responses(modes, time, parts, sum, Simulation.plantStep(plant, duration, POINTS));
  }
}
