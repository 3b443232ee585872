package loopwright.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every figure of a loop. An unstable loop has none. */
public record Analysis(@Nullable Margins margins, StepFigures setpoint, StepFigures load) {
  public static final Analysis UNSTABLE = new Analysis(null, StepFigures.NONE, StepFigures.NONE);

  public static Analysis of(Loop loop) {
    Margins margins = Margins.of(loop);
    if (margins == null) {
      return UNSTABLE;
    }
    List<StepFigures> steps = StepResponses.run(loop, true, true);
    return new Analysis(margins, steps.get(0), steps.get(1));
  }

  public boolean stable() {
    return margins != null;
  }
}
