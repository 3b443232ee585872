package loopwright.design.editing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.PredictivePi;
import loopwright.model.Shaping;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;

/** The numbers of a controller, in any of its forms. */
@Internal
public enum ControllerSetting {
  KC(0),
  TI(Pid.NO_INTEGRAL),
  TD(0),
  N(Pid.UNFILTERED),
  KP(0),
  KI(0),
  KD(0),
  TDF(0),
  KPRED(0),
  DELAY(0),
  TF(0),
  LEAD(0),
  LAG(0),
  B(1),
  C(1);

  /** The value at which it has no effect. */
  public final double off;

  ControllerSetting(double off) {
    this.off = off;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Such as "form ppi, kp 0.5". */
  public static String spelt(Controller controller) {
    StringBuilder text = new StringBuilder("form " + ControllerForm.of(controller).id);
    for (ControllerSetting setting : values()) {
      if (setting.isSet(controller)) {
        text.append(", ")
            .append(setting.id())
            .append(' ')
            .append(Digits.of(setting.in(controller), 6));
      }
    }
    return text.toString();
  }

  public boolean isSet(Controller controller) {
    return in(controller) != off;
  }

  /** It is off in a form that does not have it. */
  public double in(Controller controller) {
    return all(controller).getOrDefault(this, off);
  }

  public Controller with(Controller controller, double value) {
    Map<ControllerSetting, Double> all = all(controller);
    if (this == LEAD && !controller.parallel().shaping().hasLeadLag()) {
      all.put(LAG, value); // A lead alone would have no bound on its gain.
    }
    all.put(this, value);
    Shaping shaping =
        new Shaping(TF.from(all), LEAD.from(all), LAG.from(all), B.from(all), C.from(all));
    return switch (ControllerForm.of(controller)) {
      case IDEAL -> new Pid.Ideal(KC.from(all), TI.from(all), TD.from(all), N.from(all), shaping);
      case SERIES -> new Pid.Series(KC.from(all), TI.from(all), TD.from(all), N.from(all), shaping);
      case PARALLEL ->
          new Pid.Parallel(KP.from(all), KI.from(all), KD.from(all), TDF.from(all), shaping);
      case PREDICTIVE ->
          new PredictivePi(KP.from(all), KI.from(all), KPRED.from(all), DELAY.from(all));
    };
  }

  private double from(Map<ControllerSetting, Double> all) {
    return all.getOrDefault(this, off);
  }

  private static Map<ControllerSetting, Double> all(Controller controller) {
    Pid.Parallel gains = controller.parallel();
    Shaping shaping = gains.shaping();
    Map<ControllerSetting, Double> all =
        new HashMap<>(
            Map.of(
                TF,
                shaping.tf(),
                LEAD,
                shaping.lead(),
                LAG,
                shaping.lag(),
                B,
                shaping.b(),
                C,
                shaping.c()));
    if (controller instanceof Pid.Ideal pid) {
      all.putAll(Map.of(KC, pid.kc(), TI, pid.ti(), TD, pid.td(), N, pid.n()));
    } else if (controller instanceof Pid.Series pid) {
      all.putAll(Map.of(KC, pid.kc(), TI, pid.ti(), TD, pid.td(), N, pid.n()));
    } else if (controller instanceof PredictivePi ppi) {
      all.putAll(Map.of(KP, ppi.kp(), KI, ppi.ki(), KPRED, ppi.kpred(), DELAY, ppi.delay()));
    } else {
      all.putAll(Map.of(KP, gains.kp(), KI, gains.ki(), KD, gains.kd(), TDF, gains.tdf()));
    }
    return all;
  }
}
