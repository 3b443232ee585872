package loopwright.identification.loops;

import java.util.Locale;

/** What a simulated log is there to try. Names, order, sign, plant and sensor vary in all kinds. */
public enum LoopKind {
  PI_STEPS,
  PID_STEPS,
  P_STEPS,
  RAMPS,
  COLD_START,
  COLD_SATURATED,
  BEFORE_LIMIT,
  NOT_AT_REST,
  RELAY_FROM_REST,
  RELAY_CYCLING,
  THERMOSTAT_COLD,
  THERMOSTAT_CYCLING,
  MANUAL_STEPS,
  LONG_TREND,
  TROUBLED_TREND,
  MEASURED_DISTURBANCE,
  SECOND_SENSOR,
  TWO_LOOPS,
  DERIVED_COLUMNS,
  COARSE_AND_SLOW,
  // From here on nothing is moved on purpose, or the move cannot be seen.
  LOADS_ONLY,
  OSCILLATING,
  STICKING_VALVE,
  DROWNED_MOVE,
  NO_OUTPUT;

  public boolean isInformative() {
    return compareTo(LOADS_ONLY) < 0;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
