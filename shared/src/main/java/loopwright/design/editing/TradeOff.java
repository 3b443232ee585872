package loopwright.design.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import loopwright.design.document.Tuning;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.numerics.Internal;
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
import org.jspecify.annotations.Nullable;

/**
 * The frontier and the rules of one structure.
 *
 * @param whyNot why there is no frontier; empty where there is one
 */
@Internal
public record TradeOff(
    List<Offer> frontier, List<Offer> rules, List<String> unstableRules, String whyNot) {
  /**
   * A point that can be adopted as a tuning.
   *
   * @param pick null for a rule's setting that had to be changed to be compared
   */
  public record Offer(
      String name, Controller controller, @Nullable Pick pick, double robustness, double error) {
    public Tuning tuning() {
      return new Tuning(
          name, controller, true, pick == null ? null : pick.choice(), Tuning.Origin.METHOD);
    }
  }

  /**
   * The rules come nearest to the frontier first. Without a kpred, a predictor has the usual one.
   */
  public static TradeOff of(
      Setup setup,
      Structure structure,
      @Nullable Double kpred,
      Objective objective,
      Progress progress) {
    Tuner tuner = Tuner.on(setup);
    Family family = kpred == null ? Family.usual(structure, tuner) : Family.predictive(kpred);
    TradeOff found = frontier(setup, family, objective, progress.between(0, 0.9));
    List<Offer> rules = new ArrayList<>();
    List<String> unstable = new ArrayList<>();
    for (RuleSetting rule : RuleSetting.all(tuner, family, objective, progress.between(0.9, 1))) {
      Standing standing = rule.standing();
      if (standing == null) {
        unstable.add(rule.method().declaration().name());
      } else {
        rules.add(offer(tuner, structure, rule.method(), standing));
      }
    }
    rules.sort(Comparator.comparingDouble(found::excess));
    return new TradeOff(found.frontier(), rules, unstable, found.whyNot());
  }

  private static TradeOff frontier(
      Setup setup, Family family, Objective objective, Progress progress) {
    Structure structure = family.structure();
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
  private static Offer offer(Tuner tuner, Structure structure, Method rule, Standing standing) {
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

  /** The error over the frontier's, less 1, by interpolation in logarithms. NaN beyond its ends. */
  public double excess(Offer offer) {
    for (int i = 1; i < frontier.size(); i++) {
      Offer low = frontier.get(i - 1);
      Offer high = frontier.get(i);
      if (offer.robustness() >= low.robustness() && offer.robustness() <= high.robustness()) {
        double part =
            Math.log((offer.robustness() - 1) / (low.robustness() - 1))
                / Math.log((high.robustness() - 1) / (low.robustness() - 1));
        return offer.error() / (low.error() * Math.pow(high.error() / low.error(), part)) - 1;
      }
    }
    return Double.NaN;
  }
}
