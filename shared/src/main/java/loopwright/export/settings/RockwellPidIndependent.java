package loopwright.export.settings;

import loopwright.export.Installation;
import loopwright.model.Pid;

/** Logix PID with independent gains: the parallel form in seconds. */
final class RockwellPidIndependent extends RockwellPid {
  private static final ParallelGains GAINS = ParallelGains.named("KP", "KI", "KD");

  RockwellPidIndependent() {
    super(
        "rockwell-pid-independent",
        "independent",
        "CV = KP·E + KI·∫E dt + KD·dE/dt, t in seconds",
        GAINS.p(),
        GAINS.i(),
        GAINS.d());
  }

  @Override
  Settings write(Pid pid, Installation installation) {
    return withSwitches(GAINS.write(pid), pid);
  }

  @Override
  Pid interpret(Settings settings, Installation installation) {
    return GAINS.read(settings, settings.isThrown(ACTION), 0, weights(settings));
  }
}
