package loopwright.identification.loops;

import java.util.List;
import java.util.stream.IntStream;
import loopwright.identification.loops.LoopScript.Move;
import loopwright.identification.loops.LoopScript.OnOff;
import loopwright.identification.loops.LoopScript.Spell;
import loopwright.model.Pid;
import loopwright.model.Shaping;
import loopwright.numerics.Digits;

/**
 * Draws a loop, and what happens to it in a log of some kind. In an informative one, noise is at
 * most 3 % of a move, and the drifting load at most 8 % of the output that a move takes.
 */
final class ScriptWriter {
  private final Dice dice;
  private final LoopKind kind;
  private final TruePlant plant;
  private final LoopScript script;
  private final double lag;
  private final double delay;
  private final double gain;

  /** About the time that the closed loop takes to settle. */
  private final double settling;

  private ScriptWriter(Dice dice, LoopKind kind, TruePlant plant, double interval) {
    this.dice = dice;
    this.kind = kind;
    this.plant = plant;
    lag = plant.apparentLag();
    delay = plant.apparentDelay() + interval / 2;
    gain = plant.apparentGain();
    double closedLag = delay * dice.spread(2, 4.5);
    script = new LoopScript(plant, interval, settings(closedLag));
    settling = 3 * closedLag + 2 * Math.min(lag, 4 * closedLag);
  }

  static LoopScript script(Dice dice, LoopKind kind) {
    boolean startsCold =
        switch (kind) {
          case COLD_START, COLD_SATURATED, THERMOSTAT_COLD, THERMOSTAT_CYCLING -> true;
          default -> false;
        };
    TruePlant plant =
        TruePlant.drawn(
            dice, dice.spread(0.02, 200), kind == LoopKind.P_STEPS ? 4 : 1, !startsCold);
    double rowsPerDelay =
        switch (kind) {
          case COARSE_AND_SLOW, LONG_TREND, TROUBLED_TREND -> dice.spread(2.5, 5);
          default -> dice.spread(3, 15);
        };
    double interval = Digits.rounded(plant.apparentDelay() / rowsPerDelay, 1);
    return new ScriptWriter(dice, kind, plant, interval).written();
  }

  /** Another loop for the same file, with moves of its own. */
  static LoopScript beside(Dice dice, LoopScript first) {
    TruePlant plant;
    do {
      plant = TruePlant.drawn(dice, first.plant.delay() * dice.spread(0.5, 2), 1, true);
    } while (plant.apparentDelay() < 2.5 * first.interval
        || plant.apparentDelay() > 20 * first.interval);
    LoopScript second = new ScriptWriter(dice, LoopKind.PI_STEPS, plant, first.interval).written();
    first.duration = Math.max(first.duration, second.duration);
    second.duration = first.duration;
    return second;
  }

  /** Skogestad's rule, put off by a third either way as settings in the field are. */
  private Pid.Ideal settings(double closedLag) {
    double kc = Digits.rounded(lag / (gain * closedLag) * dice.spread(0.75, 1.2), 3);
    double rule = plant.integrates() ? 4 * closedLag : Math.min(lag, 4 * closedLag);
    double ti = Digits.rounded(rule * dice.spread(0.8, 1.3), 3);
    if (kind == LoopKind.P_STEPS) {
      return Pid.Ideal.p(kc);
    }
    boolean derivative =
        kind == LoopKind.PID_STEPS || (kind != LoopKind.PI_STEPS && dice.chance(0.2));
    double b = dice.oneOf(List.of(1.0, 1.0, 1.0, 1.0, 1.0, 0.7, 0.5, 0.0));
    return derivative
        ? new Pid.Ideal(
            kc,
            ti,
            Digits.rounded(delay * dice.between(0.25, 0.5), 2),
            dice.oneOf(List.of(5.0, 8.0, 10.0)),
            Shaping.NONE.withWeights(b, b == 1 && dice.chance(0.4) ? 1 : 0))
        : Pid.Ideal.pi(kc, ti).withShaping(Shaping.NONE.withWeights(b, 1));
  }

  private LoopScript written() {
    script.fullOutput = dice.oneOf(List.of(100.0, 100.0, 100.0, 1.0, 255.0));
    script.restOutput = script.fullOutput * dice.between(0.35, 0.65);
    script.ticksPerRow =
        kind == LoopKind.COARSE_AND_SLOW || dice.chance(0.2) ? dice.whole(2, 10) : 1;
    double outputPerMove = Math.max(1 / Math.abs(gain), Math.abs(script.settings.kc()));
    script.reach = Digits.rounded(script.fullOutput * dice.between(0.1, 0.25) / outputPerMove, 2);
    script.driftTime = (lag + delay) * dice.spread(2, 10);
    double driftShare = dice.chance(0.8) ? dice.spread(0.015, 0.08) : 0;
    double noiseShare = dice.spread(0.002, 0.03);
    events();
    script.restLevel = Digits.rounded(Math.abs(gain) * script.fullOutput * dice.between(0.9, 2), 2);
    script.noise += noiseShare * script.reach;
    script.drift += driftShare * script.reach / Math.abs(gain);
    if (kind == LoopKind.COARSE_AND_SLOW || dice.chance(0.15)) {
      script.sensorStep = Digits.rounded(script.reach * dice.spread(0.02, 0.08), 1);
    }
    return script;
  }

  private void events() {
    switch (kind) {
      case PI_STEPS, PID_STEPS, P_STEPS, TWO_LOOPS, DERIVED_COLUMNS, COARSE_AND_SLOW, NO_OUTPUT ->
          setpointMoves(dice.whole(1, 4), 0);
      case RAMPS -> setpointMoves(dice.whole(2, 4), delay * dice.between(2, 6));
      case COLD_START -> coldStart(Math.min(0.6, 0.6 / (script.settings.kc() * gain)));
      case COLD_SATURATED -> saturatedStart();
      case BEFORE_LIMIT -> beforeLimit();
      case NOT_AT_REST -> notAtRest();
      case RELAY_FROM_REST, RELAY_CYCLING -> relayTest();
      case THERMOSTAT_COLD, THERMOSTAT_CYCLING -> thermostat();
      case MANUAL_STEPS -> manualSteps();
      case LONG_TREND, TROUBLED_TREND -> longTrend();
      case MEASURED_DISTURBANCE -> measuredDisturbance();
      case SECOND_SENSOR -> secondSensor();
      case LOADS_ONLY -> loadsOnly();
      case OSCILLATING -> oscillation();
      case STICKING_VALVE -> stickingValve();
      case DROWNED_MOVE -> drownedMove();
    }
  }

  /** Up and down in turn, so that the output stays near its range. */
  private void setpointMoves(int count, double ramp) {
    double at = settling * dice.between(0.2, 1);
    double sign = dice.sign();
    for (int i = 0; i < count; i++, sign = -sign) {
      script.setpointMoves.add(new Move(at, sign * moveSize(), ramp));
      at += ramp + settling * dice.between(1, 2);
    }
    script.duration = at;
  }

  private double moveSize() {
    return Digits.rounded(script.reach * dice.between(0.8, 1.2), 2);
  }

  /** The output was 0 until the first row. Holding the set point takes this share of it. */
  private void coldStart(double share) {
    script.restOutput = 0;
    double rise = Digits.rounded(gain * script.fullOutput * share * dice.between(0.7, 1), 2);
    script.setpointMoves.add(new Move(0, rise, 0));
    script.reach = Math.abs(rise) / 2;
    script.duration = settling * dice.between(1.5, 3) + (kind == LoopKind.COLD_START ? 0 : 2 * lag);
  }

  /** The gain is raised, if need be, until the first error asks for more than full output. */
  private void saturatedStart() {
    Pid.Ideal pid = script.settings;
    double kc = Math.min(Math.max(pid.kc() * gain, 2), 0.6 * lag / delay) / gain;
    script.settings = new Pid.Ideal(Digits.rounded(kc, 3), pid.ti(), pid.td(), pid.n());
    coldStart(0.9);
    script.reach = Math.min(script.reach, 0.3 * script.fullOutput / Math.abs(kc));
  }

  private void beforeLimit() {
    script.logsBeforeLimit = true;
    if (!plant.integrates() && lag > 4 * delay && dice.chance(0.5)) {
      saturatedStart();
      return;
    }
    script.settings = script.settings.withShaping(Shaping.NONE.withWeights(1, 0));
    script.restOutput = script.fullOutput * (dice.chance(0.5) ? 0.75 : 0.25);
    double towardsLimit = Math.signum(gain) * (script.restOutput > script.fullOutput / 2 ? 1 : -1);
    double kick = script.fullOutput * dice.between(0.6, 1.5) / Math.abs(script.settings.kc());
    double size =
        plant.integrates() ? kick : Math.min(kick, 0.5 * script.fullOutput * Math.abs(gain));
    // The first move leads away from the near limit, so that the way back can be held.
    double dwell = settling * dice.between(1.2, 2) + lag;
    script.setpointMoves.add(new Move(0.3 * dwell, -towardsLimit * Digits.rounded(size, 2), 0));
    script.setpointMoves.add(new Move(1.3 * dwell, towardsLimit * Digits.rounded(size, 2), 0));
    script.duration = 2.3 * dwell;
  }

  private void notAtRest() {
    setpointMoves(dice.whole(1, 3), 0);
    script.runUp = delay * dice.between(1, 4);
    double size = -Math.signum(script.setpointMoves.get(0).size()) * moveSize();
    script.setpointMoves.add(new Move(-script.runUp, size, 0));
  }

  private void relayTest() {
    double swing = Digits.rounded(script.fullOutput * dice.between(0.05, 0.25), 1);
    double middle = Digits.rounded(script.restOutput, 2);
    script.restOutput = middle + swing * dice.between(-0.15, 0.15);
    cycle(middle - swing, middle + swing, kind == LoopKind.RELAY_CYCLING);
    if (kind == LoopKind.RELAY_FROM_REST) {
      script.restOutput = middle;
    }
  }

  private void thermostat() {
    script.restOutput = 0;
    double rise = Digits.rounded(gain * script.fullOutput * dice.between(0.3, 0.7), 2);
    cycle(0, script.fullOutput, kind == LoopKind.THERMOSTAT_CYCLING);
    script.setpointMoves.add(new Move(-script.runUp, rise, 0));
    script.duration += lag;
  }

  private void cycle(double low, double high, boolean alreadyCycling) {
    double held = Math.abs(gain) * (high - low) / 2;
    double overrun = held * (1 - Math.exp(-delay / lag));
    double hysteresis = Math.min(overrun * dice.between(0.15, 1), 0.25 * held);
    script.relay = new OnOff(low, high, hysteresis);
    script.reach = overrun + hysteresis;
    double period = 4 * delay * script.reach / overrun;
    script.runUp = alreadyCycling ? 3 * lag + period * dice.between(3, 4) : 0;
    script.duration = period * dice.between(5, 15);
  }

  private void manualSteps() {
    double size = Digits.rounded(script.fullOutput * dice.between(0.05, 0.15), 1);
    script.reach = Math.min(script.reach, size * Math.abs(gain));
    double from = settling * dice.between(1, 5);
    double dwell = plant.integrates() ? lag : (lag + delay) * dice.between(2.5, 5);
    double at = from + dwell * dice.between(0.1, 0.5);
    double sign = dice.sign();
    for (double share : dice.oneOf(List.of(List.of(1.0, -1.0), List.of(1.0, -2.0, 1.0)))) {
      script.manualMoves.add(new Move(at, sign * share * size, 0));
      at += dwell * dice.between(0.8, 1.2);
    }
    script.manual = new Spell(from, at);
    script.setpointTracksInManual = dice.chance(0.3);
    script.duration = at + settling * dice.between(1, 5);
  }

  /** The trend is cut into slots, and each event has one to itself. */
  private void longTrend() {
    int slots = dice.whole(16, 30);
    double slot = 2.5 * settling;
    script.duration = slots * slot;
    List<Integer> free = dice.shuffled(IntStream.range(0, slots).boxed().toList());
    int moves = dice.whole(2, 3);
    int loads = dice.whole(2, 5);
    double sign = dice.sign();
    for (int place : free.subList(0, moves).stream().sorted().toList()) {
      script.setpointMoves.add(
          new Move((place + dice.between(0.3, 0.5)) * slot, sign * moveSize(), 0));
      sign = -sign;
    }
    for (int place : free.subList(moves, moves + loads).stream().sorted().toList()) {
      double size = Math.min(0.15 * script.fullOutput, dice.between(0.5, 3) * loadForReach());
      script.loadMoves.add(new Move((place + dice.between(0.1, 0.5)) * slot, sign * size, 0));
      sign = -sign;
    }
    script.loadMoves.add(new Move(0, dice.between(-0.5, 0.5) * loadForReach(), script.duration));
    if (kind == LoopKind.TROUBLED_TREND) {
      double down = free.get(moves + loads) * slot;
      double stuck = free.get(moves + loads + 1) * slot;
      script.shutdown = new Spell(down + 0.05 * slot, down + 0.45 * slot);
      script.frozen = new Spell(stuck + 0.1 * slot, stuck + 0.6 * slot);
      script.glitches = dice.whole(3, 12);
    }
  }

  private double loadForReach() {
    return script.reach / Math.abs(gain);
  }

  /** The disturbance steps or ramps by about 1 at a time, on its own schedule. */
  private void measuredDisturbance() {
    setpointMoves(dice.whole(2, 4), 0);
    double strength = dice.sign() * dice.between(0.5, 1.5) * script.reach / Math.abs(gain);
    script.disturbancePath =
        new TruePlant(
            plant.gain() * strength,
            plant.integrates(),
            plant.lags().stream().map(own -> own * dice.spread(0.6, 1.6)).toList(),
            plant.delay() * dice.between(0.2, 1.5));
    double sign = dice.sign();
    double ramp = dice.chance(0.5) ? 0 : settling / 3;
    for (double at = settling * dice.between(0.1, 1);
        at < script.duration;
        at += settling * dice.between(0.4, 1.3), sign = -sign) {
      script.disturbanceMoves.add(new Move(at, sign * dice.between(0.8, 1.2), ramp));
    }
  }

  private void secondSensor() {
    setpointMoves(dice.whole(2, 4), 0);
    script.secondSensor =
        new TruePlant(
            gain * dice.spread(0.3, 2),
            false,
            List.of(lag * dice.spread(0.4, 2.5)),
            delay * dice.spread(0.3, 2));
  }

  private void loadsOnly() {
    script.duration = settling * dice.between(6, 20);
    script.drift = loadForReach() * dice.between(0.1, 0.5);
    double sign = dice.sign();
    for (int i = dice.whole(0, 3); i > 0; i--, sign = -sign) {
      script.loadMoves.add(
          new Move(script.duration * dice.between(0.1, 0.9), sign * loadForReach(), 0));
    }
  }

  private void oscillation() {
    double ti = Math.max(script.settings.ti(), plant.integrates() ? 10 * delay : 2 * delay);
    double ultimate = plant.ultimateGain(ti, script.interval / script.ticksPerRow / 2);
    script.settings = Pid.Ideal.pi(Digits.rounded(ultimate * dice.between(0.95, 1.1), 3), ti);
    script.reach = 0.2 * script.fullOutput / Math.abs(ultimate);
    script.drift = 0.1 * loadForReach();
    script.runUp = 200 * delay;
    script.duration = delay * dice.between(50, 150);
  }

  private void stickingValve() {
    script.stiction = script.fullOutput * dice.between(0.02, 0.06);
    script.reach = Math.min(script.reach, script.stiction / Math.abs(script.settings.kc()));
    script.runUp = 5 * settling;
    script.loadMoves.add(new Move(-script.runUp, script.stiction * dice.between(0.3, 0.7), 0));
    script.duration = settling * dice.between(10, 25);
  }

  /** One step in manual, whose whole effect is a small part of the noise and of the drift. */
  private void drownedMove() {
    script.duration = (lag + delay) * dice.between(5, 10);
    script.manual = new Spell(0, script.duration);
    double size = 0.01 * script.fullOutput;
    script.manualMoves.add(new Move(script.duration * dice.between(0.2, 0.5), size, 0));
    script.reach = size * Math.abs(gain);
    script.noise = script.reach * dice.between(4, 10);
    script.drift = size * dice.between(1, 3);
  }
}
