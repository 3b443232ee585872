package loopwright.design.editing;

import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.PidForms;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.numerics.Internal;

/** The forms in which a controller can be edited. */
@Internal
public enum ControllerForm {
  IDEAL("ideal", "Ideal", "K_c\\left(1+\\dfrac{1}{T_i s}+\\dfrac{T_d s}{1+T_d s/N}\\right)"),
  SERIES("series", "Series", "K_c\\left(1+\\dfrac{1}{T_i s}\\right)\\dfrac{1+T_d s}{1+T_d s/N}"),
  PARALLEL("parallel", "Parallel", "K_p+\\dfrac{K_i}{s}+\\dfrac{K_d s}{1+T_{df} s}"),
  PREDICTIVE("ppi", "Predictive PI", "\\dfrac{K_p s+K_i}{s+K_{pred}(1-e^{-Ls})}");

  public final String id;
  public final String label;
  public final String tex;

  ControllerForm(String id, String label, String tex) {
    this.id = id;
    this.label = label;
    this.tex = tex;
  }

  public static ControllerForm of(Controller controller) {
    if (controller instanceof Pid.Ideal) {
      return IDEAL;
    } else if (controller instanceof Pid.Series) {
      return SERIES;
    }
    return controller instanceof Pid.Parallel ? PARALLEL : PREDICTIVE;
  }

  /**
   * Exact among the PID forms, or refused. To and from predictive PI, only kp and ki carry over.
   */
  public Controller from(Controller controller, Plant plant) {
    if (of(controller) == this) {
      return controller;
    }
    Pid.Parallel gains = controller.parallel();
    Pid pid = controller instanceof Pid own ? own : gains;
    return switch (this) {
      case IDEAL -> PidForms.toIdeal(pid);
      case SERIES -> PidForms.toSeries(pid);
      case PARALLEL -> gains;
      case PREDICTIVE ->
          new PredictivePi(
              gains.kp(),
              gains.ki(),
              gains.kp() == 0 ? 0 : Math.abs(gains.ki() / gains.kp()),
              plant.delay());
    };
  }
}
