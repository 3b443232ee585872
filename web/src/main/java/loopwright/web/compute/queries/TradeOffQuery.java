package loopwright.web.compute.queries;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.numerics.Progress;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuner;
import loopwright.tuning.optimum.Family;
import loopwright.tuning.optimum.Frontier;
import loopwright.tuning.optimum.MinIae;
import loopwright.tuning.optimum.Objective;
import loopwright.tuning.optimum.Optimiser;
import loopwright.tuning.optimum.RuleSetting;
import loopwright.tuning.optimum.Standing;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;
import loopwright.web.compute.queries.TradeOff.Offer;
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
          "trade-off",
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
    Tuner tuner = Tuner.on(setup);
    Family family = kpred == null ? Family.usual(structure, tuner) : Family.predictive(kpred);
    TradeOff found = frontier(family, context.between(0, 0.9));
    List<Offer> rules = new ArrayList<>();
    List<String> unstable = new ArrayList<>();
    for (RuleSetting rule : RuleSetting.all(tuner, family, objective, context.between(0.9, 1))) {
      Standing standing = rule.standing();
      if (standing == null) {
        unstable.add(rule.method().declaration().name());
      } else {
        rules.add(offer(tuner, rule.method(), standing));
      }
    }
    rules.sort(Comparator.comparingDouble(found::excess));
    return new TradeOff(found.frontier(), rules, unstable, found.whyNot());
  }

  private TradeOff frontier(Family family, Progress progress) {
    Options options =
        objective == Objective.SETPOINT ? Options.NONE.with("objective", "setpoint") : Options.NONE;
    options = structure == Structure.PPI ? options.with("kpred", family.kpred()) : options;
    try {
      List<Offer> offers = new ArrayList<>();
      for (Frontier.Point point : Frontier.of(new Optimiser(setup, family), objective, progress)) {
        Pick pick =
            new Pick(Catalogue.named(MinIae.ID), structure, options.with("ms", point.limit()));
        offers.add(
            new Offer(
                pick.name(),
                point.optimum().controller(),
                pick,
                point.limit(),
                point.optimum().error()));
      }
      return new TradeOff(offers, List.of(), List.of(), "");
    } catch (Refusal none) {
      String unstable =
          "No " + structure.label() + " controller was found that makes this plant stable.";
      return new TradeOff(
          List.of(),
          List.of(),
          List.of(),
          none.field().startsWith("options") ? unstable : none.reason());
    }
  }

  /**
   * It follows its rule only if that, asked for n = 10, gives the very setting that was compared.
   */
  private Offer offer(Tuner tuner, Method rule, Standing standing) {
    Options options =
        structure.hasDerivative() ? Options.NONE.with("n", Family.USUAL_N) : Options.NONE;
    boolean own =
        tuner
            .solve(rule, structure, options, Progress.IGNORED)
            .controller()
            .equals(standing.controller());
    return new Offer(
        rule.declaration().name() + (own ? "" : " (ideal form)"),
        standing.controller(),
        own ? new Pick(rule, structure, options) : null,
        standing.robustness(),
        standing.error());
  }

  @Override
  public Protocol<?, TradeOff> protocol() {
    return PROTOCOL;
  }
}
