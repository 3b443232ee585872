package loopwright.web.compute.queries;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.FrequencyCurve;
import loopwright.analysis.Margins;
import loopwright.analysis.Shortfall;
import loopwright.model.Plant;
import loopwright.web.compute.Query;
import org.apache.commons.math3.complex.Complex;

/** A loop's frequency response between two frequencies, for plotting. */
public record CurveQuery(LoopSpec loop, double from, double to) implements Query<FrequencyCurve> {
  private static final int MOST_POINTS = 700;

  @Override
  public FrequencyCurve compute(Context context) {
    return FrequencyCurve.of(loop.close(), from, to, MOST_POINTS);
  }

  /** L at one frequency, as its real and imaginary parts. */
  public record Point(LoopSpec loop, double omega) implements Query<double[]> {
    @Override
    public double[] compute(Context context) {
      Complex value = loop.close().at(omega);
      return new double[] {value.getReal(), value.getImaginary()};
    }
  }

  /** The frequency of a stable loop's lower gain margin. */
  public record LowerCrossover(LoopSpec loop) implements Query<Double> {
    @Override
    public Double compute(Context context) {
      return Margins.lowerPhaseCrossover(loop.close());
    }
  }

  /** An unstable loop's negative margins, if it has them. */
  public record NegativeMargins(LoopSpec loop) implements Query<List<Shortfall>> {
    @Override
    public List<Shortfall> compute(Context context) {
      Shortfall found = Shortfall.of(loop.close());
      return found == null ? List.of() : List.of(found);
    }
  }

  /** The frequencies of a plant's poles and zeros, and 0 for each at the origin. */
  public record Corners(Plant plant) implements Query<List<Double>> {
    @Override
    public List<Double> compute(Context context) {
      List<Double> corners = new ArrayList<>();
      plant.transferFunction().den().roots().forEach(pole -> corners.add(pole.abs()));
      plant.transferFunction().num().roots().forEach(zero -> corners.add(zero.abs()));
      return corners;
    }
  }

  /** The lowest and the highest frequency worth showing. */
  public record Extent(LoopSpec loop) implements Query<double[]> {
    @Override
    public double[] compute(Context context) {
      return FrequencyCurve.range(loop.close());
    }
  }
}
