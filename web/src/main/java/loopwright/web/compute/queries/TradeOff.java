package loopwright.web.compute.queries;

import java.util.List;
import loopwright.design.document.Tuning;
import loopwright.model.Controller;
import org.jspecify.annotations.Nullable;

/**
 * The frontier and the rules of one structure.
 *
 * @param whyNot why there is no frontier; empty where there is one
 */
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
