package loopwright.web.compute.queries;

import java.util.List;
import loopwright.design.editing.Pick;
import loopwright.model.Setup;
import loopwright.tuning.optimum.Upgrade;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** The structures that would be clearly better than a calm-to-fast tuning. */
public record UpgradesQuery(Setup setup, Pick pick, double delayError)
    implements WorkerQuery<List<Upgrade>> {
  static final Protocol<UpgradesQuery, List<Upgrade>> PROTOCOL =
      new Protocol<>(
          UpgradesQuery.class,
          Codec.record(
              parts ->
                  new UpgradesQuery(
                      parts.of(UpgradesQuery::setup, Codecs.SETUP),
                      parts.of(UpgradesQuery::pick, Codecs.PICK),
                      parts.number(UpgradesQuery::delayError))),
          Codec.<Upgrade>record(
                  parts ->
                      new Upgrade(
                          parts.of(Upgrade::structure, Codecs.STRUCTURE),
                          parts.of(Upgrade::options, Codecs.OPTIONS),
                          parts.number(Upgrade::saving),
                          parts.of(Upgrade::sentence, Codec.TEXT)))
              .list());

  @Override
  public List<Upgrade> compute(Context context) {
    return Upgrade.from(setup, pick.structure(), pick.options(), delayError, context);
  }

  @Override
  public Pace pace(Context context) {
    return Pace.BACKGROUND;
  }
}
