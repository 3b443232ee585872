package loopwright.design.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loopwright.design.document.Design;
import loopwright.design.document.DeviceChoice;
import loopwright.design.document.FitNote;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.LoggedSensor;
import loopwright.design.document.NamedPlant;
import loopwright.design.document.Oscillation;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.design.document.Units;
import loopwright.export.settings.Target;
import loopwright.model.Controller;
import loopwright.model.Plant;
import loopwright.model.Uncertainty;
import loopwright.numerics.Internal;
import loopwright.simulation.Event;
import loopwright.simulation.Flaws;
import loopwright.simulation.Hardware;
import org.jspecify.annotations.Nullable;

/** Some blocks take their measurement in °C, whatever unit the design has. */
@Internal
public final class Celsius {
  private static final double FAHRENHEIT_PER_KELVIN = 1.8;
  private static final List<String> ALIKE = List.of("", "c", "℃", "celsius", "k", "kelvin");
  private static final List<String> FAHRENHEIT = List.of("f", "℉", "fahrenheit");

  private Celsius() {}

  /** Whether the block counts in °C, and the design's measurement is known to count otherwise. */
  public static boolean isMissing(Design design, @Nullable Target block) {
    return block != null && block.countsInCelsius() && !ALIKE.contains(bareUnit(design));
  }

  public static boolean isFahrenheit(Design design) {
    return FAHRENHEIT.contains(bareUnit(design));
  }

  /** The unit in lower case, without its degree sign in any spelling. */
  private static String bareUnit(Design design) {
    String unit = design.units().measurement().unit().toLowerCase(Locale.ROOT);
    for (String degree : List.of("°", "º", "degrees", "deg", "grad", " ", "_", ".")) {
      unit = unit.replace(degree, "");
    }
    return unit;
  }

  /** The same loop, with its measurement in °C rather than °F. */
  public static Design fromFahrenheit(Design design) {
    double factor = 1 / FAHRENHEIT_PER_KELVIN;
    DeviceChoice choice = design.section(DeviceChoice.SECTION);
    LoggedSensor sensor = design.section(LoggedSensor.SECTION);
    return Disturbances.scaled(withPlantGain(design, factor, factor), factor, 1)
        .withUnits(new Units(converted(design.units().measurement()), design.units().control()))
        .withTest(scaled(design.test(), factor))
        .with(
            DeviceChoice.SECTION,
            choice == null ? null : choice.withResolution(choice.resolution() * factor))
        .with(
            LoggedSensor.SECTION,
            sensor == null
                ? null
                : new LoggedSensor(sensor.interval(), sensor.resolution() * factor));
  }

  /** The same cascade, with its inner measurement and so its outer output in °C rather than °F. */
  public static Design innerFromFahrenheit(Design design) {
    double factor = 1 / FAHRENHEIT_PER_KELVIN;
    Design outer =
        withPlantGain(InnerDesign.edit(design, Celsius::fromFahrenheit), FAHRENHEIT_PER_KELVIN, 1);
    Hardware old = design.test().hardware();
    Hardware hardware =
        new Hardware(
            old.min() * factor,
            old.max() * factor,
            old.antiWindup(),
            old.trackingTime(),
            old.integralBand(),
            old.rateLimit() * factor,
            old.sampleTime());
    return Disturbances.scaled(outer, 1, factor).withTest(design.test().with(hardware));
  }

  private static Units.Signal converted(Units.Signal old) {
    double factor = 1 / FAHRENHEIT_PER_KELVIN;
    return new Units.Signal(old.name(), "°C", (old.rest() - 32) * factor, old.span() * factor);
  }

  /** The gain of every plant times a factor, and that of every controller over it. */
  private static Design withPlantGain(Design design, double factor, double ofMeasurement) {
    List<Tuning> tunings = new ArrayList<>();
    for (Tuning old : design.tunings()) {
      Controller controller = old.controller().times(1 / factor);
      tunings.add(new Tuning(old.name(), controller, old.shown(), old.method(), old.origin()));
    }
    List<NamedPlant> others = new ArrayList<>();
    for (NamedPlant other : design.otherPlants()) {
      others.add(new NamedPlant(other.name(), Uncertainty.perturb(other.plant(), factor, 1, 1)));
    }
    FitNote fit = design.section(FitNote.SECTION);
    Oscillation measured = design.section(Oscillation.SECTION);
    return design
        .withPlant(Uncertainty.perturb(design.plant(), factor, 1, 1))
        .withOtherPlants(others)
        .withTunings(tunings)
        .with(
            Oscillation.SECTION,
            measured == null
                ? null
                : new Oscillation(measured.ku() / factor, measured.tu(), measured.gain() * factor))
        .with(FitNote.SECTION, fit == null ? null : scaled(fit, factor, ofMeasurement));
  }

  private static FitNote scaled(FitNote fit, double factor, double ofMeasurement) {
    Plant plant = Uncertainty.perturb(fit.plant(), factor, 1, 1);
    return new FitNote(
        fit.log(), plant, fit.rows(), fit.rmse() * ofMeasurement, fit.warnings(), fit.title());
  }

  private static TestPlan scaled(TestPlan test, double factor) {
    List<Event> events = new ArrayList<>();
    for (Event old : test.events() == null ? List.<Event>of() : test.events()) {
      boolean isMeasured = old.kind() == Event.Kind.SETPOINT || old.kind() == Event.Kind.OUTPUT;
      double size = isMeasured ? old.size() * factor : old.size();
      events.add(old.withSize(size));
    }
    Hardware hardware = test.hardware();
    Flaws flaws = test.flaws();
    return new TestPlan(
        test.duration(),
        test.events() == null ? null : events,
        new Hardware(
            hardware.min(),
            hardware.max(),
            hardware.antiWindup(),
            hardware.trackingTime(),
            hardware.integralBand() * factor,
            hardware.rateLimit(),
            hardware.sampleTime()),
        new Flaws(flaws.noise() * factor, flaws.seed(), flaws.stiction(), flaws.backlash()),
        test.step() * factor);
  }
}
