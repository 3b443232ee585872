package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Options;
import loopwright.tuning.Tuner;
import org.jspecify.annotations.Nullable;

/**
 * A rule's default setting on a plant, put like for like with a family.
 *
 * @param standing null where the loop is unstable or nearly so
 */
public record RuleSetting(Method method, @Nullable Standing standing) {

  /** Every rule that has an answer of the family's structure. The searches are not rules. */
  public static List<RuleSetting> all(
      Tuner tuner, Family family, Objective objective, Progress progress) {
    List<RuleSetting> settings = new ArrayList<>();
    for (int i = 0; i < Catalogue.ALL.size(); i++) {
      Method method = Catalogue.ALL.get(i);
      progress.report((double) i / Catalogue.ALL.size());
      if (!method.isSlow() && tuner.whyNot(method, family.structure(), Options.NONE) == null) {
        settings.add(new RuleSetting(method, standing(tuner, method, family, objective)));
      }
    }
    return settings;
  }

  private static @Nullable Standing standing(
      Tuner tuner, Method method, Family family, Objective objective) {
    try {
      var setting =
          tuner.solve(method, family.structure(), Options.NONE, Progress.IGNORED).controller();
      return Standing.of(tuner.setup(), Standing.likeForLike(setting, family.n()), objective);
    } catch (Refusal incomparable) {
      return null;
    }
  }
}
