package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Plant;
import loopwright.model.SampledLaw;
import loopwright.numerics.DrivenSystem;
import loopwright.numerics.Waveform;

/** The step responses of a stable loop whose controller samples and holds. */
final class SampledStepResponses {
  private static final int MOST_STEPS = 40_000;

  private SampledStepResponses() {}

  static List<StepFigures> run(Loop loop, boolean setpoint, boolean load) {
    List<StepFigures> figures = new ArrayList<>();
    if (setpoint) {
      figures.add(follow(loop, true));
    }
    if (load) {
      figures.add(follow(loop, false));
    }
    return figures;
  }

  private static StepFigures follow(Loop loop, boolean setpoint) {
    double period = loop.sampleTime();
    double delay = loop.process.delay();
    if (MOST_STEPS * period < 10 / loop.slowest() && isNearlyContinuous(loop)) {
      return withHoldAsDelay(loop, setpoint);
    }
    StepResponseReader reader = new StepResponseReader(loop, setpoint);
    SampledLaw controller = new SampledLaw(loop.controller(), period);
    DrivenSystem plant =
        new DrivenSystem(loop.process.num(), loop.process.den(), 30 * (delay + period));
    Waveform output = plant.output();
    double integral = 0;
    for (int sample = 0; !reader.isAtRest() && plant.steps() < MOST_STEPS; sample++) {
      double measured = output.near(sample * period - delay, (delay > 0 ? 1e-9 : -1e-9) * period);
      controller.measure(setpoint ? 1 : 0, measured);
      integral += controller.increment();
      double control = controller.withoutIntegral() + integral;
      controller.hold(control);
      double input = control + (setpoint ? 0 : 1);
      int first = output.pieces();
      plant.advance((sample + 1) * period, input, input);
      for (int piece = first; piece < output.pieces(); piece++) {
        reader.read(output, piece);
      }
    }
    return reader.isAtRest() || !isNearlyContinuous(loop)
        ? reader.figures()
        : withHoldAsDelay(loop, setpoint);
  }

  /** Whether the backward differences and the hold turn the phase by under a milliradian. */
  private static boolean isNearlyContinuous(Loop loop) {
    return loop.num.degree() <= loop.den.degree() && loop.at(2e-3 / loop.sampleTime()).abs() < 1;
  }

  private static StepFigures withHoldAsDelay(Loop loop, boolean setpoint) {
    Plant later =
        new Plant.Rational(
            loop.process.num(), loop.process.den(), loop.process.delay() + loop.sampleTime() / 2);
    Loop continuous = new Loop(later, loop.controller());
    return Margins.isStable(continuous)
        ? StepResponses.run(continuous, setpoint, !setpoint).get(0)
        : StepFigures.NONE;
  }
}
