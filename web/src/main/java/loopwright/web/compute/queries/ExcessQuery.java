package loopwright.web.compute.queries;

import loopwright.model.Refusal;
import loopwright.tuning.optimum.Standing;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** How far a tuning is from the best of its structure and robustness. */
public record ExcessQuery(StandingQuery tuning) implements WorkerQuery<ExcessQuery.Excess> {
  /** Its error over the best one's, less 1, and the same in words. */
  public record Excess(double share, String sentence) {}

  static final Protocol<ExcessQuery, Excess> PROTOCOL =
      new Protocol<>(
          ExcessQuery.class,
          StandingQuery.CODEC.as(ExcessQuery::new, ExcessQuery::tuning),
          Codec.record(
              parts ->
                  new Excess(parts.number(Excess::share), parts.of(Excess::sentence, Codec.TEXT))));

  @Override
  public Excess compute(Context context) {
    Standing standing = context.valueOf(tuning);
    Double excess = standing.excess(tuning.loop().setup(), tuning.objective(), context);
    if (excess == null) {
      throw new Refusal("plant", "There is no best to compare it with.");
    }
    return new Excess(excess, standing.sentence(excess));
  }

  @Override
  public Pace pace(Context context) {
    return Pace.BACKGROUND;
  }
}
