package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Disturbance;
import loopwright.model.InnerLoop;
import loopwright.model.Setup;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/** What a reader of a loop's figures should be told. Any advice in it was tried on the loop. */
public final class Cautions {
  /** What an unstable loop's warning starts with. Its cause follows. */
  @Internal public static final String UNSTABLE = "The loop is unstable. ";

  /** What a sentence on a cascade's inner loop starts with. */
  @Internal public static final String IN_INNER_LOOP = "In the inner loop: ";

  private Cautions() {}

  public static List<String> of(Loop loop, Analysis analysis) {
    List<String> warnings = new ArrayList<>(onMargins(loop, analysis.margins()));
    if (analysis.stable() && analysis.load().peak() == null) {
      warnings.add(
          "The step responses take too many steps to die out, so their figures are left out.");
    }
    StepFigures disturbed = analysis.disturbance();
    if (analysis.stable() && disturbed != null && disturbed.peak() == null) {
      warnings.add(
          disturbed.offset() == null
              ? "The disturbance makes the measurement ramp for ever, so it has no figures. Give the controller integral action."
              : "The response to the disturbance takes too many steps to die out, so its figures are left out.");
    }
    return warnings;
  }

  /**
   * All that follows from the margins, which are null for an unstable loop. That has one warning.
   */
  @Internal
  public static List<String> onMargins(Loop loop, @Nullable Margins margins) {
    Loop inner = loop.inner;
    if (margins == null) {
      return List.of(
          UNSTABLE
              + (inner == null
                  ? Diagnosis.ofUnstable(loop)
                  : CascadeCautions.ofUnstable(loop, inner)));
    }
    List<String> warnings = new ArrayList<>(onSampling(loop, margins));
    Double delay = margins.delayMargin();
    if (delay != null && Robustness.lacksDelayMargin(loop.setup(), margins)) {
      String lack =
          delay == 0
              ? "The loop has no delay margin: the least extra dead time makes it unstable, and every real loop has some. "
              : "The loop has next to no delay margin: an extra dead time of "
                  + Digits.of(delay, 2)
                  + " makes it unstable. ";
      warnings.add(0, (lack + Diagnosis.ofBrittle(loop)).trim());
    }
    if (inner != null) {
      warnings.addAll(CascadeCautions.ofStable(loop, inner, margins));
    }
    return warnings;
  }

  /** A warning if the sample time is too slow for the loop that the controller was tuned for. */
  public static List<String> onSampling(Loop loop) {
    return loop.sampleTime() == 0 ? List.of() : onSampling(loop, Margins.of(loop));
  }

  private static List<String> onSampling(Loop loop, @Nullable Margins margins) {
    String warning = SlowSampling.warning(loop, margins);
    return warning == null ? List.of() : List.of(warning);
  }

  /** How the setup's models were read, where their user may have meant something else. */
  @Internal
  public static List<String> onNotation(Setup setup) {
    List<String> remarks = new ArrayList<>(setup.plant().remarks());
    InnerLoop inner = setup.inner();
    if (inner != null) {
      inner.plant().remarks().forEach(remark -> remarks.add(IN_INNER_LOOP + remark));
    }
    Disturbance disturbance = setup.disturbance();
    if (disturbance != null) {
      disturbance
          .way()
          .remarks()
          .forEach(remark -> remarks.add("In the disturbance's model: " + remark));
    }
    return remarks;
  }

  /** Sentences on what an inner controller uses and its device lacks. */
  @Internal
  public static List<String> onInnerLosses(Setup setup) {
    InnerLoop inner = setup.inner();
    List<String> losses = new ArrayList<>();
    if (inner != null) {
      inner.device().losses(inner.controller()).forEach(loss -> losses.add(IN_INNER_LOOP + loss));
    }
    return losses;
  }
}
