package loopwright.tuning.optimum;

import java.util.List;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.Knob;
import loopwright.tuning.Structure;
import loopwright.tuning.Worksheet;
import org.apache.commons.math3.complex.Complex;

/** One knob along the frontier: the load optimum, with a set-point weight that tames overshoot. */
public final class CalmToFast implements SearchMethod {
  public static final String ID = "calm-to-fast";
  public static final double MIDDLE = 50;

  public static final Knob.Quantity SPEED =
      Knob.number("speed", "Speed", "Calm forgives a wrong model; fast removes errors sooner.")
          .allowing(Knob.Bounds.from(0, 100))
          .usually(0, 100)
          .byDefault(MIDDLE);
  public static final Knob.Quantity LEAST_DELAY =
      Knob.time(
              "leastDelay",
              "Least dead time",
              "The loop is tuned as if its dead time were at least this, such as one sample.")
          .allowing(Knob.Bounds.NOT_NEGATIVE)
          .otherwise("a tenth of the shortest lag, where the gain would have no bound");

  private static final Knob.Quantity KPRED = SearchKnobs.KPRED.otherwise("2/L");

  private static final double CALMEST = 1.16;
  private static final double FASTEST = 2;
  private static final double NOTABLE_OVERSHOOT = 7;

  @Override
  public Declaration declaration() {
    return new Declaration(
        ID,
        "Calm to fast",
        Group.STANDARD,
        "One slider and no theory: the best settings for each degree of caution.",
        "The load optimum of min-iae");
  }

  @Override
  public List<String> formula(Structure structure) {
    String optimum =
        "The least load IAE with Ms and Mt within 1.16 (calm), 1.4 (middle) or 2 (fast).";
    return structure == Structure.PPI
        ? List.of(optimum)
        : List.of(
            optimum,
            "The largest set-point weight b that keeps overshoot within 5 %, or else near the least that a weight can give.");
  }

  @Override
  public List<Knob> knobs(Structure structure) {
    return structure == Structure.PPI
        ? List.of(SPEED, LEAST_DELAY, KPRED)
        : SearchKnobs.with(structure, SPEED, LEAST_DELAY);
  }

  @Override
  public void check(Worksheet sheet) {
    SearchRefusals.checkHoldsSetpoint(sheet.plant());
  }

  @Override
  public Controller solve(Worksheet sheet) {
    Optimum best = optimum(sheet);
    Controller controller = best.controller();
    if (controller instanceof Pid pid) {
      SetpointWeight weighted = SetpointWeight.chosen(sheet.setup(), pid);
      controller = weighted.pid();
      double overshoot = weighted.overshoot();
      if (overshoot > NOTABLE_OVERSHOOT && overshoot < Double.POSITIVE_INFINITY) {
        sheet.warn(
            "The set-point weight cannot bring the overshoot below about "
                + Digits.of(overshoot, 2)
                + " %. If that matters, move towards calm, or ramp the set point.");
      }
    }
    return SearchKnobs.explained(controller, sheet);
  }

  private static Optimum optimum(Worksheet sheet) {
    Plant plant = sheet.plant();

    double least = sheet.has(LEAST_DELAY) ? sheet.number(LEAST_DELAY) : 0;
    if (Math.max(least, plant.delay()) + sheet.setup().sampleTime() == 0
        && isUnbounded(plant.transferFunction(), sheet.structure())) {
      least = assumedDelay(plant.transferFunction());
    }
    if (least > plant.delay()) {
      TransferFunction model = plant.transferFunction();
      sheet.warn(
          "The model's dead time is "
              + Digits.of(plant.delay())
              + ", but every real loop has some, so it is tuned for "
              + Digits.of(least)
              + ". Give the dead time if you know it.");
      plant = new Plant.Rational(model.num(), model.den(), least);
    }
    Family family = family(sheet, plant.delay());
    Optimiser optimiser = new Optimiser(sheet.setup().with(plant), family);
    double limit = limitAt(sheet.number(SPEED));
    try {
      limit *= headroom(optimiser, sheet);
      sheet.detail("limit", "Limit on Ms and Mt", limit);
      return optimiser.best(Objective.LOAD, Limits.both(limit), sheet.progress());
    } catch (Refusal refusal) {
      throw refusal.field().equals("options.ms")
          ? new Refusal(
              "structure",
              "No "
                  + family.structure().label()
                  + " controller was found that makes this plant stable. Check the model"
                  + (family.structure().hasDerivative() ? "." : ", or try a PID."))
          : refusal;
    }
  }

  /** The predictor follows the dead time alone: one that followed a short lag would be fragile. */
  private static Family family(Worksheet sheet, double delay) {
    return sheet.structure() == Structure.PPI
        ? Family.predictive(
            sheet.number(
                KPRED,
                delay > 0
                    ? Math.min(
                        SearchKnobs.CAUTIOUS_PREDICTION / delay,
                        SearchKnobs.fastestPrediction(sheet.setup()))
                    : 0))
        : SearchKnobs.family(sheet);
  }

  /** The limit's excess over 1 grows by a like factor with each step of the knob. */
  static double limitAt(double speed) {
    return 1 + (CALMEST - 1) * Math.pow((FASTEST - 1) / (CALMEST - 1), speed / 100);
  }

  /** The factor on the whole range that brings its calm end within reach on an unstable plant. */
  private static double headroom(Optimiser optimiser, Worksheet sheet) {
    if (optimiser.problem().table.takesLowGain()) {
      return 1;
    }
    double least = optimiser.leastLimit(CALMEST / 1.05, sheet.progress().between(0, 0));
    if (least > 0.9 * FASTEST) {
      sheet.warn(
          "This plant is hard to hold: even the calmest setting has an Ms or Mt of "
              + Digits.of(least, 3)
              + " or more.");
    }
    return 1.05 * least / CALMEST;
  }

  /** A derivative turns a plant of relative degree 2 into one of 1, within the filter's band. */
  private static boolean isUnbounded(TransferFunction model, Structure structure) {
    int bounded =
        structure.hasDerivative() || model.den().rootsAtZero() == model.den().degree() ? 3 : 2;
    return model.relativeDegree() < bounded && SearchRefusals.takesHighGain(model);
  }

  /** A tenth of the plant's shortest time. An integrator's is what it takes to move by one unit. */
  private static double assumedDelay(TransferFunction model) {
    double fastest = 0;
    for (Complex pole : model.den().roots()) {
      fastest = Math.max(fastest, pole.abs());
    }
    if (fastest == 0) {
      int integrators = model.integrators();
      fastest =
          integrators == 0 ? 1 : Math.pow(Math.abs(model.lowFrequencyGain()), 1.0 / integrators);
    }
    return 0.1 / fastest;
  }
}
