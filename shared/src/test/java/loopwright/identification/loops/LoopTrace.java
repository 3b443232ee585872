package loopwright.identification.loops;

import loopwright.identification.loops.LoopScript.Move;
import loopwright.identification.loops.LoopScript.OnOff;
import loopwright.model.Pid;

/**
 * The signals of a script at each row, simulated in steps of a fifth of the controller's period.
 */
public final class LoopTrace {
  private static final int STEPS_PER_TICK = 5;

  public final double[] time;
  public final double[] setpoint;
  public final double[] measured;
  public final double[] sent;
  final double[][] terms;
  final double[] disturbance;
  final double[] secondSensor;

  private final LoopScript script;
  private final Dice dice;
  private final double period;
  private double reading;
  private double target;
  private double proportional;
  private double integral;
  private double derivative;
  private double differentiated;
  private double wanted;
  private double output;
  private double outputBeforeManual;
  private double valve;

  LoopTrace(LoopScript script, Dice dice) {
    this.script = script;
    this.dice = dice;
    period = script.interval / script.ticksPerRow;
    int rows = (int) (script.duration / script.interval);
    time = new double[rows];
    setpoint = new double[rows];
    measured = new double[rows];
    sent = new double[rows];
    terms = new double[3][rows];
    disturbance = new double[rows];
    secondSensor = new double[rows];
    integral = script.restOutput;
    output = script.restOutput;
    outputBeforeManual = script.restOutput;
    valve = script.restOutput;
    run();
    for (int i = 0; i < script.glitches; i++) {
      measured[dice.whole(1, rows - 1)] += dice.sign() * dice.between(2, 15) * script.reach;
    }
  }

  private void run() {
    double step = period / STEPS_PER_TICK;
    PlantMotion plant = new PlantMotion(script.plant, step);
    PlantMotion disturbed =
        script.disturbancePath == null ? null : new PlantMotion(script.disturbancePath, step);
    PlantMotion second =
        script.secondSensor == null ? null : new PlantMotion(script.secondSensor, step);
    double memory = Math.exp(-period / script.driftTime);
    double load = 0;
    for (int tick = -(int) (script.runUp / period);
        tick < time.length * script.ticksPerRow;
        tick++) {
      double now = tick * period;
      sense(now, plant.level() + (disturbed == null ? 0 : disturbed.level()));
      control(now);
      double upset = Move.sum(script.disturbanceMoves, now);
      if (tick >= 0 && tick % script.ticksPerRow == 0) {
        record(tick / script.ticksPerRow, upset, second == null ? 0 : second.level());
      }
      // A sticking valve stays until the output is a band away, and then jumps to it.
      valve = Math.abs(output - valve) >= script.stiction ? output : valve;
      load = memory * load + script.drift * Math.sqrt(1 - memory * memory) * dice.normal();
      double input = valve - script.restOutput + load + Move.sum(script.loadMoves, now);
      for (int i = 0; i < STEPS_PER_TICK; i++) {
        if (script.shutdown.holds(now)) {
          plant.sink(
              -1.3 * script.plant.apparentGain() * script.restOutput,
              0.4 * script.plant.apparentLag());
        } else {
          plant.advance(input);
        }
        if (disturbed != null) {
          disturbed.advance(upset);
        }
        if (second != null) {
          second.advance(input);
        }
      }
    }
  }

  private void sense(double now, double level) {
    if (!script.frozen.holds(now)) {
      double noisy = script.restLevel + level + script.noise * dice.normal();
      reading =
          script.sensorStep == 0 ? noisy : script.sensorStep * Math.rint(noisy / script.sensorStep);
    }
  }

  private void control(double now) {
    boolean manual = script.manual.holds(now);
    target =
        manual && script.setpointTracksInManual
            ? reading
            : script.restLevel + Move.sum(script.setpointMoves, now);
    OnOff relay = script.relay;
    if (relay != null) {
      double error = Math.signum(script.plant.gain()) * (target - reading);
      boolean on =
          output == relay.high() ? error > -relay.hysteresis() : error > relay.hysteresis();
      output = on ? relay.high() : relay.low();
      wanted = output;
      return;
    }
    Pid.Ideal pid = script.settings;
    double aim = target - script.restLevel;
    double level = reading - script.restLevel;
    proportional = pid.kc() * (pid.shaping().b() * aim - level);
    double filter = pid.td() / pid.n();
    double next = pid.shaping().c() * aim - level;
    derivative =
        (filter * derivative + pid.kc() * pid.td() * (next - differentiated)) / (filter + period);
    differentiated = next;
    if (manual || script.shutdown.holds(now)) {
      wanted = manual ? outputBeforeManual + Move.sum(script.manualMoves, now) : 0;
      output = limited(wanted);
      if (pid.ti() != Pid.NO_INTEGRAL) {
        integral = output - proportional - derivative;
      }
      return;
    }
    double added = pid.kc() * period / pid.ti() * (aim - level);
    double unlimited = proportional + integral + added + derivative;
    boolean windsUp = (unlimited - limited(unlimited)) * added > 0;
    integral += windsUp ? 0 : added;
    wanted = windsUp ? unlimited - added : unlimited;
    output = limited(wanted);
    outputBeforeManual = output;
  }

  private double limited(double value) {
    return Math.max(0, Math.min(script.fullOutput, value));
  }

  private void record(int row, double upset, double secondLevel) {
    time[row] = row * script.interval;
    setpoint[row] = target;
    measured[row] = reading;
    sent[row] = script.logsBeforeLimit ? wanted : output;
    terms[0][row] = proportional;
    terms[1][row] = integral;
    terms[2][row] = derivative;
    disturbance[row] = 12 + upset + 0.005 * dice.normal();
    secondSensor[row] = 0.8 * script.restLevel + secondLevel + script.noise * dice.normal();
  }
}
