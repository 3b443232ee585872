package loopwright.tuning.rules;

import static loopwright.tuning.Structure.P;
import static loopwright.tuning.Structure.PD;
import static loopwright.tuning.Structure.PI;
import static loopwright.tuning.Structure.PID;

import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.Knob;
import loopwright.tuning.Method;

/** Early rules from the gain, lag and dead time of a step response. */
public final class ClassicRules {
  /** The ratios of dead time to lag that most early rules were made for. */
  static final Knob.Bounds SHORT_DELAYS = Knob.Bounds.from(0.1, 1);

  public static final Method ZIEGLER_NICHOLS =
      new LagRule(
          new Declaration(
              "zn-step",
              "Ziegler-Nichols step",
              Group.CLASSIC,
              "The usual yardstick: quick and oscillatory, with little margin.",
              "Ziegler and Nichols (1942)"),
          SHORT_DELAYS,
          Recipe.of(P, "kc = a"),
          Recipe.of(PI, "kc = 0.9*a", "ti = L/0.3"),
          Recipe.of(PID, "kc = 1.2*a", "ti = 2*L", "td = 0.5*L"));

  public static final Method COHEN_COON =
      new LagRule(
          new Declaration(
              "cohen-coon",
              "Cohen-Coon",
              Group.CLASSIC,
              "Hard against loads: each swing is a quarter of the last.",
              "Cohen and Coon (1953), as in PID Controller for Process Control (a textbook's chapter 8), table 8.2"),
          SHORT_DELAYS,
          Recipe.of(P, "kc = a*(1 + r/3)"),
          Recipe.of(PI, "kc = a*(0.9 + r/12)", "ti = L*(30 + 3*r)/(9 + 20*r)"),
          Recipe.of(PD, "kc = a*(1.25 + r/6)", "td = L*(6 - 2*r)/(22 + 3*r)"),
          Recipe.of(
              PID, "kc = a*(4/3 + r/4)", "ti = L*(32 + 6*r)/(13 + 8*r)", "td = 4*L/(11 + 2*r)"));

  public static final Method HAALMAN =
      new LagRule(
          new Declaration(
              "haalman",
              "Haalman",
              Group.CLASSIC,
              "Cancels the lags: brisk tracking at any dead time, slow against loads.",
              "Haalman (1965)"),
          Recipe.of(PI, "kc = 2*a/3", "ti = T"),
          Recipe.of(PID, "kc = 2*a/3", "ti = T", "td = T2")
              .inSeries()
              .on(Recipe.LagStructure.TWO_LAGS));

  public static final Method SUYAMA =
      new LagRule(
          new Declaration(
              "suyama",
              "Suyama",
              Group.CLASSIC,
              "Set-point tracking with about 60° of phase margin.",
              "Suyama (1992); checked only against the margins that the multi-scale paper prints"),
          Recipe.of(
              PID,
              "kc = (0.7236/r + 0.2236)/K",
              "ti = T + 0.309*L",
              "td = 2.236*T*L/(7.236*T + 2.236*L)"));

  public static final Method WITT_WAGGONER =
      new FilteredSeriesRule(
          new Declaration(
              "witt-waggoner",
              "Witt-Waggoner",
              Group.CLASSIC,
              "Ziegler-Nichols for a series controller with a filtered derivative.",
              "Witt and Waggoner (1990); checked only against the settings that the multi-scale paper prints"),
          "kc = 0.6*a",
          "ti = L",
          "td = L");

  private ClassicRules() {}
}
