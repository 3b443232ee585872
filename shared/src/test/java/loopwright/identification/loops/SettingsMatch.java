package loopwright.identification.loops;

import loopwright.identification.loops.SimulatedLog.Truth;
import loopwright.model.Pid;
import org.jspecify.annotations.Nullable;

/** How recovered settings compare with those that were simulated. */
public enum SettingsMatch {
  NONE,
  /** kc and ki within 20 %, and td within 30 % or one row. */
  RIGHT,
  WRONG;

  public static SettingsMatch of(Truth truth, Pid.@Nullable Ideal found) {
    if (found == null) {
      return NONE;
    }
    Pid.Ideal ran = truth.controller();
    return ran != null
            && isNear(found.kc(), ran.kc())
            && isNear(found.parallel().ki(), ran.parallel().ki())
            && Math.abs(found.td() - ran.td()) <= Math.max(0.3 * ran.td(), truth.trace().time[1])
        ? RIGHT
        : WRONG;
  }

  private static boolean isNear(double found, double ran) {
    return Math.abs(found - ran) <= 0.2 * Math.abs(ran);
  }
}
