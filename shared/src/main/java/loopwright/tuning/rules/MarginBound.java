package loopwright.tuning.rules;

import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.tuning.Worksheet;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Cvejn's lower bound on the distance from the Nyquist curve to −1, beside the true distance. */
final class MarginBound {
  private MarginBound() {}

  /** Writes both on the sheet if the loop is stable, and gives its margins. */
  static @Nullable Margins report(Worksheet sheet, Controller controller) {
    Margins margins = margins(sheet.setup(), controller);
    if (margins == null) {
      return null;
    }
    Double gainMargin = margins.gainMargin();
    Double omega = margins.phaseCrossover();
    if (gainMargin != null && omega != null && omega > 0 && Double.isFinite(omega)) {
      // Eq. 27: (1 − 1/GM)·sin ψ, where the curve crosses the negative real axis at the angle ψ.
      Loop loop = new Loop(sheet.setup(), controller);
      Complex tangent = loop.at(omega * (1 + 1e-6)).subtract(loop.at(omega * (1 - 1e-6)));
      double sine = Math.abs(tangent.getImaginary()) / tangent.abs();
      sheet.detail(
          "marginBound",
          "The paper's bound on the stability margin (eq. 27)",
          (1 - 1 / gainMargin) * sine);
    }
    sheet.detail("stabilityMargin", "True stability margin, 1/Ms", 1 / margins.ms());
    return margins;
  }

  /**
   * Null for an unstable loop, and for an improper one, whose refusal is the analysis's to give.
   */
  static @Nullable Margins margins(Setup setup, Controller controller) {
    try {
      return Margins.of(new Loop(setup, controller));
    } catch (Refusal improper) {
      return null;
    }
  }
}
