package loopwright.web.compute.queries;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.tuning.optimum.GainPlane;
import loopwright.tuning.optimum.GainPlane.Window;
import loopwright.tuning.optimum.Limits;
import loopwright.tuning.optimum.Outline;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;
import org.jspecify.annotations.Nullable;

/**
 * Where kp and ki are stable, and how robust, in the plane through a controller.
 *
 * @param ms a further Ms curve; it may be one of the usual ones
 */
public record GainPlaneQuery(LoopSpec loop, double ms)
    implements WorkerQuery<GainPlaneQuery.Regions> {
  /** The Ms curves, from the outside in. */
  public static final List<Double> LEVELS = List.of(2.0, 1.4, 1.2);

  /** The limit on Ms and Mt of the optimum that is marked. */
  public static final double LIMIT = 1.4;

  public GainPlaneQuery(LoopSpec loop) {
    this(loop, LIMIT);
  }

  /** The Ms of each of the answer's curves. */
  private List<Double> levels() {
    List<Double> levels = new ArrayList<>(LEVELS);
    if (!levels.contains(ms)) {
      levels.add(ms);
    }
    return levels;
  }

  /** There is one of {@code levels} for each of {@code limits}. */
  public record Regions(
      Window window,
      List<Outline> stable,
      List<Double> limits,
      List<List<Outline>> levels,
      Pid.@Nullable Parallel optimum) {}

  private static final Codec<Window> WINDOW =
      Codec.record(
          parts ->
              new Window(
                  parts.number(Window::kpFrom),
                  parts.number(Window::kpTo),
                  parts.number(Window::ki)));

  static final Protocol<GainPlaneQuery, Regions> PROTOCOL =
      new Protocol<>(
          GainPlaneQuery.class,
          Codec.record(
              parts ->
                  new GainPlaneQuery(
                      parts.of(GainPlaneQuery::loop, Codecs.LOOP),
                      parts.number(GainPlaneQuery::ms))),
          Codec.record(
              parts ->
                  new Regions(
                      parts.of(Regions::window, WINDOW),
                      parts.of(Regions::stable, Codecs.OUTLINES),
                      parts.of(Regions::limits, Codec.NUMBER.list()),
                      parts.of(Regions::levels, Codecs.OUTLINES.list()),
                      parts.optional(
                          Regions::optimum,
                          Codecs.CONTROLLER.as(Controller::parallel, gains -> gains)))));

  @Override
  public Regions compute(Context context) {
    GainPlane plane = new GainPlane(loop.setup(), loop.controller(), context.between(0, 0.6));
    List<List<Outline>> levels = new ArrayList<>();
    levels().forEach(limit -> levels.add(plane.within(limit)));
    return new Regions(
        plane.window(),
        plane.within(Limits.NONE),
        levels(),
        levels,
        plane.optimum(Limits.both(LIMIT), context.between(0.9, 1)));
  }
}
