package loopwright.simulation;

import loopwright.analysis.Loop;
import loopwright.model.ControlLaw;
import loopwright.model.Pid;

/** Records a linear, continuous loop from the sum of its exact responses. */
final class LinearRun {
  private static final int CELLS_PER_PIECE = 4;

  private final Scenario scenario;
  private final LoopInputs timeline;
  private final Recorder recorder;
  private final Superposition response;
  private final Pid.Parallel gains;
  private final boolean hasThirdTerm;

  /**
   * The solver closes in on a cascade's jumps with ever shorter pieces, whose ripple is no move.
   */
  private final double shortestMove;

  /** The proportional and integral terms at the start of the cell in hand. */
  private InputFilterState proportional;

  private InputFilterState integral;

  /** The area of the set point's impulses that those two have taken in. */
  private double struck;

  /** The measurement at the end of the last cell. */
  private double lastOutput;

  LinearRun(Loop loop, Scenario scenario, LoopInputs timeline, Recorder recorder) {
    this.scenario = scenario;
    this.timeline = timeline;
    this.recorder = recorder;
    response = new Superposition(loop, scenario, timeline.instant, recorder.ceiling);
    gains = loop.controller().parallel();
    shortestMove =
        response.hasCascadedImpulses
            ? Math.min(1e-4 * scenario.duration(), 0.01 / loop.fastest())
            : 0;
    hasThirdTerm = gains.kd() != 0 || ControlLaw.of(loop.controller()).predicts();
    proportional = InputFilterState.atRest(gains.shaping());
    integral = proportional;
  }

  void run() {
    double[] edges = response.edges();
    boolean shaped = gains.shaping().tf() > 0 || gains.shaping().hasLeadLag();
    int cells = CELLS_PER_PIECE * (shaped ? 4 : 1);
    double time = 0;
    for (double edge : edges) {
      if (edge - time > 2 * timeline.instant) {
        double from = time;
        for (int cell = 1; cell <= cells; cell++) {
          double until = cell == cells ? edge : from + (edge - from) * cell / cells;
          if (recorder.diverges(time, response.output(until, -1), 0)) {
            return;
          }
          recordCell(time, until);
          time = until;
        }
      }
    }
    if (edges[edges.length - 1] < scenario.duration()) {
      recorder.diverges(time, Double.POSITIVE_INFINITY, 0);
      return;
    }
    noteMove(time, 1);
    takeImpulses(time);
    proportional = proportional.after(0, proportionalInput(time, response.output(time, 1), 1));
    while (recorder.wantsPointBefore(Double.POSITIVE_INFINITY)) {
      addPoint(time, 0, 0, 0, 1);
    }
  }

  private void takeImpulses(double time) {
    double all = timeline.impulses(Event.Kind.SETPOINT, time);
    if (all != struck) {
      proportional = proportional.struck(gains.kp() * gains.shaping().b() * (all - struck));
      integral = integral.after(0, integral.input() + gains.ki() * (all - struck));
      struck = all;
    }
  }

  private void recordCell(double from, double to) {
    takeImpulses(from);
    double length = to - from;
    double centre = from + length / 2;
    double firstOutput = response.output(from, 1);
    recorder.pass(from, lastOutput, firstOutput);
    lastOutput = response.output(to, -1);
    double start = timeline.at(Event.Kind.SETPOINT, from, 1) - firstOutput;
    double middle = timeline.at(Event.Kind.SETPOINT, centre, 1) - response.output(centre, 1);
    double end = timeline.at(Event.Kind.SETPOINT, to, -1) - lastOutput;
    recorder.addError(length, start, middle, end);
    if (length > shortestMove) {
      noteMove(from, 1);
      noteMove(centre, 1);
      noteMove(to, -1);
    }
    proportional = proportional.after(0, proportionalInput(from, firstOutput, 1));
    while (recorder.wantsPointBefore(to)) {
      addPoint(from, start, middle, end, length);
    }
    proportional = proportional.after(length, proportionalInput(to, lastOutput, -1));
    integral =
        integral.after(
            length, integral.input() + gains.ki() * length * (start + 4 * middle + end) / 6);
  }

  private void noteMove(double time, int side) {
    double control = response.control(time, side);
    recorder.moveTo(control, response.driving(time, side, control));
  }

  /** The control is exact, so the last of the controller's terms is what the others leave of it. */
  private void addPoint(double from, double start, double middle, double end, double length) {
    double time = recorder.nextTime();
    double since = Math.max(0, time - from);
    double x = since / length;
    double area =
        since
            * (start
                + x
                    * ((4 * middle - 3 * start - end) / 2
                        + x * (2 * (start + end) - 4 * middle) / 3));
    double output = response.output(time, 1);
    double control = response.control(time, 1);
    double p = proportional.after(since, proportionalInput(time, output, 1)).value();
    double i = integral.after(since, integral.input() + gains.ki() * area).value();
    double feedforward = timeline.feedforward(time, 1);
    double feedback = control - feedforward;
    if (!hasThirdTerm) {
      p = gains.ki() == 0 ? feedback : p;
      i = feedback - p;
    }
    double driving = response.driving(time, 1, control);
    recorder.addPoint(
        output,
        response.innerOutput(time, 1),
        new ControllerSignals(
            control, driving, driving, p, i, hasThirdTerm ? feedback - p - i : 0, feedforward, 0));
  }

  private double proportionalInput(double time, double output, int side) {
    return gains.kp()
        * (gains.shaping().b() * timeline.at(Event.Kind.SETPOINT, time, side) - output);
  }
}
