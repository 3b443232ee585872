package loopwright.export.settings;

import java.util.List;
import loopwright.export.Installation;
import loopwright.export.settings.Parameter.Quantity;
import loopwright.model.Pid;
import loopwright.model.Refusal;

/** Three independent gains. */
final class ParallelForm extends TextbookForm {
  ParallelForm(FormUnits units) {
    super(
        "parallel",
        "Parallel form",
        "u = (kp + ki/s + kd·s/(1 + tdf·s))·e",
        units,
        List.of(gains(units).p(), gains(units).i(), gains(units).d(), filter(units)));
  }

  @Override
  public TextbookForm in(FormUnits other) {
    if (other.gain() == FormUnits.Gain.BAND || other.repeats()) {
      throw new Refusal(
          other.repeats() ? "units.integral" : "units.gain",
          "The parallel form has three gains, so it has no proportional band and no repeats."
              + " Use the ideal form for those.");
    }
    return new ParallelForm(other);
  }

  @Override
  Settings write(Pid pid, Installation installation) {
    Settings settings = gains(units()).write(pid).withIfUsed(filter(units()), pid.parallel().tdf());
    return add(settings, pid.shaping());
  }

  @Override
  Pid interpret(Settings settings, Installation installation) {
    return gains(units()).read(settings, false, settings.get(filter(units())), shaping(settings));
  }

  private static ParallelGains gains(FormUnits units) {
    return new ParallelGains(
            Quantity.required("kp", "Proportional gain"),
            Quantity.optional("ki", "Integral gain, 1/" + symbol(units), 0),
            Quantity.optional("kd", "Derivative gain, " + symbol(units), 0),
            1)
        .ofEitherSign();
  }

  private static Quantity filter(FormUnits units) {
    return Quantity.optional("tdf", "Derivative filter time, " + symbol(units), 0);
  }
}
