package loopwright.identification.loops;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Plant;
import loopwright.numerics.Digits;
import loopwright.numerics.Polynomial;

/** gain·e^(−delay·s) over its lags, longest first, and over s if it integrates. In seconds. */
public record TruePlant(double gain, boolean integrates, List<Double> lags, double delay) {
  static TruePlant drawn(Dice dice, double delay, double leastRatio, boolean mayIntegrate) {
    double gain = (dice.chance(0.25) ? -1 : 1) * dice.spread(0.02, 50);
    if (mayIntegrate && dice.chance(0.2)) {
      List<Double> lags = dice.chance(0.5) ? List.of() : List.of(delay * dice.spread(0.3, 2));
      return new TruePlant(gain / (20 * delay), true, lags, delay);
    }
    List<Double> lags = new ArrayList<>(List.of(delay * dice.spread(leastRatio, 30)));
    int order = dice.oneOf(List.of(1, 1, 1, 2, 2, 3, 4));
    double shrink = dice.spread(0.05, 0.6);
    while (lags.size() < order) {
      lags.add(lags.get(lags.size() - 1) * shrink);
    }
    return new TruePlant(gain, false, List.copyOf(lags), delay);
  }

  public Plant plant() {
    Polynomial den = integrates ? Polynomial.S : Polynomial.ONE;
    for (double lag : lags) {
      den = den.times(Polynomial.lag(lag));
    }
    return new Plant.Rational(Polynomial.ascending(gain), den, delay);
  }

  /** By Skogestad's half rule. An integrator's lags all count as dead time. */
  double apparentDelay() {
    double all = delay + lags.stream().mapToDouble(lag -> lag).sum();
    return integrates ? all : all - apparentLag();
  }

  /** By the half rule. An integrator is looked at for ten dead times. */
  double apparentLag() {
    return integrates
        ? 10 * apparentDelay()
        : lags.get(0) + (lags.size() > 1 ? lags.get(1) / 2 : 0);
  }

  double apparentGain() {
    return integrates ? gain * apparentLag() : gain;
  }

  /** The gain at which a PI with this integral time and this further dead time keeps swinging. */
  double ultimateGain(double ti, double furtherDelay) {
    for (double omega = 0.3 / apparentDelay(); ; omega *= 1.001) {
      double lagging = omega * (delay + furtherDelay) + Math.atan(1 / (omega * ti));
      double size = gain * Math.hypot(1, 1 / (omega * ti)) / (integrates ? omega : 1);
      for (double lag : lags) {
        lagging += Math.atan(omega * lag);
        size /= Math.hypot(1, omega * lag);
      }
      if (lagging >= (integrates ? Math.PI / 2 : Math.PI)) {
        return 1 / size;
      }
    }
  }

  @Override
  public String toString() {
    return (integrates ? "k=" : "K=")
        + Digits.of(gain, 3)
        + " T="
        + lags.stream().map(lag -> Digits.of(lag, 3)).toList()
        + " L="
        + Digits.of(delay, 3);
  }
}
