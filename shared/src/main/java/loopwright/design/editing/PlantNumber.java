package loopwright.design.editing;

import java.util.List;
import java.util.Locale;
import loopwright.model.Plant;
import loopwright.numerics.Internal;

/** The numbers of a plant that have fields of their own. */
@Internal
public enum PlantNumber {
  GAIN("Gain"),
  LAG("Lag"),
  LAG2("Second lag"),
  DELAY("Dead time");

  public final String label;

  PlantNumber(String label) {
    this.label = label;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isIn(Plant plant) {
    return !Double.isNaN(all(plant)[place()]);
  }

  /** 0 where the plant has none. */
  public double in(Plant plant) {
    return isIn(plant) ? all(plant)[place()] : 0;
  }

  public Plant with(Plant plant, double value) {
    double[] all = all(plant);
    all[place()] = value;
    return switch (PlantKind.of(plant)) {
      case FOPDT -> new Plant.Fopdt(all[0], all[1], all[3]);
      case SOPDT -> new Plant.Sopdt(all[0], all[1], all[2], all[3]);
      case IPDT -> new Plant.Ipdt(all[0], all[3]);
      default ->
          new Plant.Rational(
              plant.transferFunction().num(), plant.transferFunction().den(), all[3]);
    };
  }

  private int place() {
    return List.of(values()).indexOf(this);
  }

  private static double[] all(Plant plant) {
    double none = Double.NaN;
    if (plant instanceof Plant.Fopdt first) {
      return new double[] {first.gain(), first.lag(), none, first.delay()};
    } else if (plant instanceof Plant.Sopdt second) {
      return new double[] {second.gain(), second.lag(), second.lag2(), second.delay()};
    } else if (plant instanceof Plant.Ipdt ramp) {
      return new double[] {ramp.gain(), none, none, ramp.delay()};
    }
    return new double[] {none, none, none, plant instanceof Plant.Rational ? plant.delay() : none};
  }
}
