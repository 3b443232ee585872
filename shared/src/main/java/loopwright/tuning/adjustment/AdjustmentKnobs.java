package loopwright.tuning.adjustment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.tuning.Knob;
import loopwright.tuning.Structure;
import loopwright.tuning.Worksheet;
import org.apache.commons.math3.complex.Complex;

/** The adjustment's options, and the prescription that they make. */
final class AdjustmentKnobs {
  static final Knob.Choice TARGET =
      new Knob.Choice(
          "target",
          "Target",
          "The transfer function whose amplitude and phase you prescribe.",
          positions(
              PrescribedFunction.values(), target -> new Knob.Position(target.id, target.label)));
  static final Knob.Quantity AMPLITUDE =
      Knob.number(
              "amplitude",
              "Amplitude",
              "The target's amplitude at the frequency where it has the prescribed phase.")
          .otherwise("1.5 for N, or the same point as M or h₀");
  static final Knob.Quantity PHASE =
      Knob.number("phase", "Phase in degrees", "The target's phase at that frequency.")
          .allowing(Knob.Bounds.from(-360, 360))
          .usually(-180, 90)
          .otherwise("30 for N, or the same point as M or h₀");
  static final Knob.Quantity TI_FACTOR =
      Knob.number("tiFactor", "Integral factor", "The integral time is this over the frequency.")
          .usually(1, 20)
          .byDefault(4);
  static final Knob.Quantity TD_FACTOR =
      Knob.number(
              "tdFactor", "Derivative factor", "The derivative time is this over the frequency.")
          .allowing(Knob.Bounds.NOT_NEGATIVE)
          .usually(0.05, 2)
          .byDefault(0.5);
  static final Knob.Choice UPDATE =
      new Knob.Choice(
          "update",
          "Update",
          "How each iteration changes the gain. All that converge end at the same controller.",
          positions(GainUpdate.values(), update -> new Knob.Position(update.id, update.label)));
  static final Knob.Quantity DAMPING =
      Knob.number("damping", "Damping λ", "The fraction of each step that is taken.")
          .usually(0.1, 2)
          .byDefault(1);
  static final Knob.Quantity START_KC =
      Knob.number("start.kc", "First kc", "The gain that the iteration starts from.")
          .allowing(Knob.Bounds.ANY)
          .otherwise("a cautious gain, from the plant");
  static final Knob.Quantity START_TI =
      Knob.time("start.ti", "First ti", "The integral time that the iteration starts from.")
          .otherwise("a cautious time, from the plant");

  /** The paper's first example: N = 1.5 at 30°. */
  private static final Complex DEFAULT_LOOP =
      PrescribedFunction.SENSITIVITY.loopFor(polar(1.5, 30));

  private AdjustmentKnobs() {}

  static List<Knob> of(Structure structure) {
    List<Knob> knobs = new ArrayList<>(List.of(TARGET, AMPLITUDE, PHASE, TI_FACTOR));
    if (structure.hasDerivative()) {
      knobs.addAll(List.of(TD_FACTOR, Knob.FILTER));
    }
    knobs.addAll(List.of(UPDATE, DAMPING, START_KC, START_TI));
    return knobs;
  }

  static GainUpdate update(Worksheet sheet) {
    return chosen(GainUpdate.values(), UPDATE, sheet);
  }

  static PrescribedFunction target(Worksheet sheet) {
    return chosen(PrescribedFunction.values(), TARGET, sheet);
  }

  static Prescription prescription(Worksheet sheet) {
    PrescribedFunction target = target(sheet);
    Complex usual = target.of(DEFAULT_LOOP);
    double amplitude = sheet.number(AMPLITUDE, usual.abs());
    double phase = sheet.number(PHASE, Math.toDegrees(usual.getArgument()));
    Complex loop = target.loopFor(polar(amplitude, phase));
    if (!(loop.abs() > 1e-9 && loop.abs() < 1e9 && loop.add(1).abs() > 1e-9)) {
      throw new Refusal(
          "options.amplitude",
          "The amplitude "
              + Refusal.quote(amplitude)
              + " at "
              + Refusal.quote(phase)
              + "° asks for a loop of no gain, of infinite gain, or on the edge of stability. Try "
              + Digits.of(usual.abs(), 2)
              + " at "
              + Digits.of(Math.toDegrees(usual.getArgument()), 3)
              + "°.");
    }
    boolean derivative = sheet.structure().hasDerivative();
    return new Prescription(
        target,
        polar(amplitude, phase),
        sheet.number(TI_FACTOR),
        derivative ? sheet.number(TD_FACTOR) : 0,
        derivative ? sheet.number(Knob.FILTER, Pid.UNFILTERED) : Pid.UNFILTERED,
        sheet.number(DAMPING));
  }

  private static Complex polar(double amplitude, double degrees) {
    double angle = Math.toRadians(degrees);
    return new Complex(amplitude * Math.cos(angle), amplitude * Math.sin(angle));
  }

  private static <T> T chosen(T[] values, Knob.Choice knob, Worksheet sheet) {
    return values[knob.ids().indexOf(sheet.choice(knob))];
  }

  private static <T> List<Knob.Position> positions(
      T[] values, Function<T, Knob.Position> position) {
    List<Knob.Position> positions = new ArrayList<>();
    for (T value : values) {
      positions.add(position.apply(value));
    }
    return List.copyOf(positions);
  }
}
