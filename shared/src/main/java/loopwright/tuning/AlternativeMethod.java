package loopwright.tuning;

import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;

/** Finds a method to name when another has no answer. */
final class AlternativeMethod {
  private AlternativeMethod() {}

  static Refusal addedTo(Refusal refusal, Tuner tuner, Method refused, Structure wanted) {
    if (!refusal.field().startsWith("plant") || !tuner.hasPlant()) {
      return refusal;
    }
    return new Refusal(refusal.field(), refusal.reason() + " " + advice(tuner, refused, wanted));
  }

  /** Tries the quick methods, so that the one named is known to give a stable loop. */
  private static String advice(Tuner tuner, Method refused, Structure wanted) {
    Method unproven = null;
    for (Method method : Catalogue.ALL) {
      Structure structure = method.nearest(wanted);
      if (method.id().equals(refused.id())) {
        continue;
      }
      if (!method.isSlow() && stabilises(tuner, method, structure)) {
        return named(method, structure) + " fits this plant.";
      }
      if (unproven == null
          && method.isSlow()
          && tuner.whyNot(method, structure, Options.NONE) == null) {
        unproven = method;
      }
    }
    return unproven == null
        ? "No other method answers with its defaults either: check the model, or set the gains by hand."
        : named(unproven, unproven.nearest(wanted))
            + " may fit: it searches on plants of any kind.";
  }

  private static boolean stabilises(Tuner tuner, Method method, Structure structure) {
    try {
      Solution solution = tuner.solve(method, structure, Options.NONE, Progress.IGNORED);
      return Margins.isStable(new Loop(tuner.setup(), solution.controller()));
    } catch (Refusal noAnswer) {
      return false;
    }
  }

  private static String named(Method method, Structure structure) {
    return "The method "
        + method.declaration().name()
        + " ("
        + method.id()
        + ", "
        + structure.id()
        + ")";
  }
}
