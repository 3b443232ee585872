package loopwright.web.compute.queries;

import loopwright.model.Refusal;
import loopwright.tuning.optimum.Objective;
import loopwright.tuning.optimum.Standing;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** Where a tuning stands in the plane of the frontier. Refused where it has no place there. */
public record StandingQuery(LoopSpec loop, Objective objective) implements WorkerQuery<Standing> {
  static final Codec<StandingQuery> CODEC =
      Codec.record(
          parts ->
              new StandingQuery(
                  parts.of(StandingQuery::loop, Codecs.LOOP),
                  parts.of(StandingQuery::objective, Codecs.OBJECTIVE)));

  static final Protocol<StandingQuery, Standing> PROTOCOL =
      new Protocol<>(
          StandingQuery.class,
          CODEC,
          Codec.record(
              parts ->
                  new Standing(
                      parts.of(Standing::controller, Codecs.CONTROLLER),
                      parts.number(Standing::robustness),
                      parts.number(Standing::error))));

  @Override
  public Standing compute(Context context) {
    Standing standing = Standing.of(loop.setup(), loop.controller(), objective);
    if (standing == null) {
      throw new Refusal(
          "controller", "Not compared: it is unstable or nearly so, or has no integral action.");
    }
    return standing;
  }

  @Override
  public Pace pace(Context context) {
    return new MarginsQuery(loop).paceOfSteps(context);
  }
}
