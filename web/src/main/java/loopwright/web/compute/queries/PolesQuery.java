package loopwright.web.compute.queries;

import loopwright.analysis.Poles;
import loopwright.analysis.RootLocus;
import loopwright.web.compute.Query;

/** A loop's poles and zeros. They take a small part of a frame. */
public record PolesQuery(LoopSpec loop) implements Query<Poles> {
  @Override
  public Poles compute(Context context) {
    return new Poles(loop.close());
  }

  /** How far from the origin they are worth showing. */
  public record Extent(LoopSpec loop) implements Query<Double> {
    @Override
    public Double compute(Context context) {
      return RootLocus.extent(context.valueOf(new PolesQuery(loop)), loop.close());
    }
  }

  /** Their paths against the gain, up to a distance from the origin. */
  public record Locus(LoopSpec loop, double reach) implements Query<RootLocus> {
    @Override
    public RootLocus compute(Context context) {
      return new RootLocus(context.valueOf(new PolesQuery(loop)), reach);
    }
  }
}
