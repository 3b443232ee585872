package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import loopwright.analysis.FrequencyCurve;
import loopwright.design.document.PlotView.Extra;
import loopwright.design.editing.Compensator;
import loopwright.model.Plant;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.app.Extras;
import loopwright.web.app.Outcome;
import loopwright.web.app.Slot;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.View;

/**
 * The loop's gain and phase, then S and T. The selected tuning's margins and compensator are
 * marked.
 */
public final class BodeTab {
  static final int GAIN = 0;
  static final int PHASE = 1;
  static final int CLOSED = 2;

  private BodeTab() {}

  public static void install(App app) {
    Plot plot = app.newPlot("Bode plot");
    Curves curves = new Curves(app);
    app.tabs()
        .add("bode", "Bode", 20, View.of(plot.element(), () -> plot.draw(sketch(app, curves))));
    BooleanSupplier onBode = () -> app.tabs().current().equals("bode");
    View extras =
        View.folded(
            "Show",
            Extras.toggle(app, "view.plant", "Plant alone", Extra.PLANT),
            Extras.toggle(app, "view.decibels", "Decibels", Extra.DECIBELS).when(onBode),
            Extras.toggle(app, "view.closedLoop", "S and T", Extra.CLOSED_LOOP).when(onBode));
    extras.element().withClass("plot-extras").control("view");
    app.add(
        Slot.PLOT_TOOLS,
        10,
        extras.when(() -> onBode.getAsBoolean() || app.tabs().current().equals("response")));
  }

  public static Sketch sketch(App app) {
    return sketch(app, new Curves(app));
  }

  /** It is drawn in dB on all three panes, as overlays expect, and then put as the view asks. */
  private static Sketch sketch(App app, Curves curves) {
    Plant plant = Extras.shows(app, Extra.PLANT) ? app.design().setup().wholePlant() : null;
    Compensator compensator =
        app.store().tuning().shown() ? Compensator.of(app.store().tuning()) : null;
    List<Plant> beside = new ArrayList<>();
    if (plant != null) {
      beside.add(plant);
    }
    if (compensator != null) {
      beside.add(compensator.alone());
    }
    List<Curves.Curve> shown = curves.shown(beside.toArray(new Plant[0]));
    FrequencyCurve alone = plant == null ? null : curves.alone(plant);
    double lowestStart = alone == null ? -90 : Math.min(-90, alone.phase()[0]);
    for (Curves.Curve curve : shown) {
      lowestStart = Math.min(lowestStart, curve.points().phase()[0]);
    }
    double plantPeak = alone == null ? 10 : Double.NEGATIVE_INFINITY;
    for (double gain : alone == null ? new double[0] : gain(alone, 0)) {
      plantPeak = Math.max(plantPeak, gain);
    }
    String of = beside.isEmpty() ? " of L" : "";
    Sketch sketch =
        new Sketch(
            Axis.log("Frequency (rad/" + app.timeUnit() + ")").range(curves.from(), curves.to()),
            Axis.linear("Gain" + of + " (dB)")
                .within(Math.min(-40, plantPeak - 40), Math.max(60, plantPeak))
                .ticksEvery(20),
            Axis.linear("Phase" + of + " (°)").within(lowestStart - 200, 720).ticksEvery(90),
            Axis.linear("S and T (dB)").within(-20, 40).ticksEvery(10));
    sketch.level(GAIN, 0, Pen.GUIDE);
    sketch.level(PHASE, -180, Pen.GUIDE);
    app.additions().overlay("bode", sketch);
    if (alone != null) {
      draw(sketch, "Plant alone", alone, Pen.PLANT);
      sketch.label(GAIN, alone.omega()[0], gain(alone, 0)[0], "plant alone", Pen.INK);
    }
    boolean anyStable = false;
    for (Curves.Curve curve : shown) {
      draw(sketch, curve.outcome(), curve.points());
      anyStable |= curve.outcome().margins() != null;
      if (curve.outcome().index() == app.store().selected()) {
        new BodeMargins(app, sketch, curve).mark();
      }
    }
    if (compensator != null) {
      markCompensator(sketch, compensator, curves, app.timeUnit());
    }
    return asViewed(
        app, sketch, anyStable && Extras.shows(app, Extra.CLOSED_LOOP) ? CLOSED : PHASE);
  }

  private static Sketch asViewed(App app, Sketch sketch, int lastPane) {
    boolean inDecibels = Extras.shows(app, Extra.DECIBELS);
    List<Axis> panes = new ArrayList<>();
    for (int pane = 0; pane <= lastPane; pane++) {
      Axis axis = sketch.panes().get(pane);
      panes.add(
          inDecibels || pane == PHASE
              ? axis
              : Axis.log(axis.title().replace(" (dB)", ""))
                  .within(Decibels.toFactor(axis.floor()), Decibels.toFactor(axis.ceiling())));
    }
    return sketch.onPanes(
        panes, pane -> y -> inDecibels || pane == PHASE ? y : Decibels.toFactor(y));
  }

  private static void draw(Sketch sketch, Outcome outcome, FrequencyCurve curve) {
    String name = outcome.tuning().name();
    draw(sketch, name, curve, outcome.pen());
    if (outcome.margins() != null) {
      // S = 1/(1 + L) and T = L·S.
      double[] sensitivity = gain(curve, 1);
      double[] complementary = gain(curve, 0);
      Arrays.setAll(sensitivity, i -> -sensitivity[i]);
      Arrays.setAll(complementary, i -> complementary[i] + sensitivity[i]);
      sketch.line(CLOSED, name + ", T", curve.omega(), complementary, outcome.pen().wide(1));
      sketch.line(CLOSED, name + ", S", curve.omega(), sensitivity, outcome.pen());
    }
  }

  private static void draw(Sketch sketch, String name, FrequencyCurve curve, Pen pen) {
    sketch.line(GAIN, name, curve.omega(), gain(curve, 0), pen);
    sketch.line(PHASE, name, curve.omega(), curve.phase(), pen);
  }

  /** |added + L| in dB. */
  private static double[] gain(FrequencyCurve curve, double added) {
    double[] real = curve.real();
    double[] imaginary = curve.imaginary();
    double[] gain = new double[real.length];
    Arrays.setAll(
        gain,
        i -> Decibels.of((added + real[i]) * (added + real[i]) + imaginary[i] * imaginary[i]) / 2);
    return gain;
  }

  /** The zero and the pole are at the corners of its gain's asymptotes. */
  private static void markCompensator(
      Sketch sketch, Compensator compensator, Curves curves, String timeUnit) {
    FrequencyCurve curve = curves.alone(compensator.alone());
    if (curve == null) {
      return;
    }
    Pen pen = new Pen("--good", "", 1.2, 1);
    draw(sketch, "Compensator alone", curve, pen);
    double zero = compensator.zero();
    double pole = compensator.pole();
    double high = Decibels.of(pole / zero);
    double[] corners = compensator.leads() ? new double[] {0, high} : new double[] {high, 0};
    sketch.line(GAIN, "", new double[] {zero, pole}, corners, pen.dashed("2 3"));
    sketch.mark(GAIN, zero, corners[0], "", pen);
    sketch.labelLeft(GAIN, zero, corners[0], "zero " + Digits.of(zero, 3), pen);
    sketch.mark(GAIN, pole, corners[1], "pole " + Digits.of(pole, 3), pen);
    sketch.mark(
        PHASE,
        compensator.peakFrequency(),
        compensator.peakPhase(),
        "largest " + compensator.peak(timeUnit),
        pen);
  }
}
