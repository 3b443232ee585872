package loopwright.design.classroom;

import java.util.List;
import loopwright.design.document.Design;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.simulation.Reach;
import org.jspecify.annotations.Nullable;

/**
 * Controllers that do next to nothing. They are robust and never overshoot, so many targets pass.
 */
final class IdleControllers {
  /** Their loop gain at the plant's own speed, at most. */
  private static final double TINY = 1e-4;

  private IdleControllers() {}

  /** One that keeps to the locks and meets every target; null if none does. */
  static @Nullable Controller passing(Design design) {
    Plant plant = design.setup().roughPath();
    TransferFunction model = plant.transferFunction();
    double lags = plant.delay() + Reach.lags(plant);
    double time = lags > 0 ? lags : 1;
    double gain = model.lowFrequencyGain() * Math.pow(time, model.integrators());
    double kc = Math.copySign(Digits.rounded(TINY / Math.max(1, Math.abs(gain)), 1), gain);
    // A creeping integral removes any offset in the end. On an integrator it must be slower than
    // the loop, whose time constant is time/(kc·gain).
    double ti = Digits.rounded(model.integrators() > 0 ? 100 * time / (kc * gain) : time, 1);
    // A double integrator needs a derivative, here for a damping of 3.
    double td = model.integrators() > 1 ? Digits.rounded(6 * time / Math.sqrt(kc * gain), 1) : 0;
    TargetSearch search = new TargetSearch(design);
    Pid.Parallel start = Coursework.start(design).parallel();
    for (double integral : List.of(Pid.NO_INTEGRAL, ti)) {
      try {
        Controller idle = search.allowed(new Pid.Ideal(kc, integral, td, Pid.UNFILTERED));
        Pid.Parallel gains = idle.parallel();
        boolean heldByLock =
            (gains.kp() != 0 && Math.abs(gains.kp()) > 100 * Math.abs(kc))
                || (gains.ki() != 0 && gains.ki() == start.ki() && gains.kp() != start.kp());
        if (!heldByLock && search.passes(idle)) {
          return idle;
        }
      } catch (Refusal noSuchController) {
        // Then no student can hand it in either.
      }
    }
    return null;
  }
}
