package loopwright.web.compute.queries;

import java.util.List;
import loopwright.design.editing.TradeOff;
import loopwright.design.editing.TradeOff.Offer;
import loopwright.model.Setup;
import loopwright.tuning.Structure;
import loopwright.tuning.optimum.Objective;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;
import org.jspecify.annotations.Nullable;

/**
 * Error against robustness: the frontier of a structure, and the rules, the nearest to it first.
 *
 * @param kpred a predictor's gain; null for the usual one
 */
public record TradeOffQuery(
    Setup setup, Structure structure, @Nullable Double kpred, Objective objective)
    implements WorkerQuery<TradeOff> {
  private static final Codec<List<Offer>> OFFERS =
      Codec.<Offer>record(
              parts ->
                  new Offer(
                      parts.of(Offer::name, Codec.TEXT),
                      parts.of(Offer::controller, Codecs.CONTROLLER),
                      parts.optional(Offer::pick, Codecs.PICK),
                      parts.number(Offer::robustness),
                      parts.number(Offer::error)))
          .list();

  static final Protocol<TradeOffQuery, TradeOff> PROTOCOL =
      new Protocol<>(
          TradeOffQuery.class,
          Codec.record(
              parts ->
                  new TradeOffQuery(
                      parts.of(TradeOffQuery::setup, Codecs.SETUP),
                      parts.of(TradeOffQuery::structure, Codecs.STRUCTURE),
                      parts.optional(TradeOffQuery::kpred, Codec.NUMBER),
                      parts.of(TradeOffQuery::objective, Codecs.OBJECTIVE))),
          Codec.record(
              parts ->
                  new TradeOff(
                      parts.of(TradeOff::frontier, OFFERS),
                      parts.of(TradeOff::rules, OFFERS),
                      parts.of(TradeOff::unstableRules, Codecs.TEXTS),
                      parts.of(TradeOff::whyNot, Codec.TEXT))));

  @Override
  public TradeOff compute(Context context) {
    return TradeOff.of(setup, structure, kpred, objective, context);
  }
}
