package loopwright.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import loopwright.model.ControlLaw;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.model.TransferFunction;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.complex.Complex;

/** A plant under a controller: L = num·e^(−delay·s)/(den·Q), with Q the controller's predictor. */
public final class Loop {
  private final Setup setup;
  private final Controller controller;
  final TransferFunction process;
  final ControlLaw law;
  final Polynomial num;
  final Polynomial den;

  /** The roots of den, smallest first. */
  final List<Complex> poles;

  final List<Complex> zeros;

  /** Poles at s = 0, less zeros there. */
  final int integrators;

  /** k in the low-frequency asymptote k/sⁿ. */
  final double lowGain;

  private double slowest = Double.POSITIVE_INFINITY;
  private double fastest;
  private final FrequencyResponse spectrum;

  /** A loop with a continuous controller. */
  public Loop(Plant plant, Controller controller) {
    this(plant, controller, 0);
  }

  /** A loop whose controller samples and holds; continuous if the sample time is 0. */
  public Loop(Plant plant, Controller controller, double sampleTime) {
    this(new Setup(plant, new Device(sampleTime)), controller);
  }

  /** The controller in its place. */
  @Internal
  public Loop(Setup setup, Controller controller) {
    this.setup = setup;
    this.controller = controller;
    double sampleTime = setup.sampleTime();
    process = setup.plant().transferFunction();
    law = ControlLaw.of(controller);
    num = process.num().times(law.onMeasurement());
    den = process.den().times(law.den());
    if (num.degree() > den.degree() && sampleTime == 0) {
      throw new Refusal(
          controller instanceof Pid.Parallel ? "controller.tdf" : "controller.n",
          "The derivative has no filter and the plant passes steps straight through, so the loop's"
              + " gain grows without bound. Give the derivative a filter, such as n = 10, or leave it out.");
    }
    poles = new ArrayList<>(process.den().roots());
    poles.addAll(law.poles());
    poles.sort(Comparator.comparingDouble(Loop::size));
    zeros = new ArrayList<>(process.num().roots());
    zeros.addAll(law.onMeasurement().roots());
    integrators = den.rootsAtZero() - num.rootsAtZero();
    lowGain =
        num.coefficient(num.rootsAtZero())
            / den.coefficient(den.rootsAtZero())
            / (1 + law.kpred() * law.window());
    findRates();
    spectrum = sampleTime > 0 ? new SampledResponse(this) : new ContinuousResponse(this);
  }

  private void findRates() {
    poles.forEach(pole -> noteRate(size(pole)));
    zeros.forEach(zero -> noteRate(size(zero)));
    noteRate(law.kpred());
    noteRate(1 / law.window());
    noteRate(1 / process.delay());
    // Where the two asymptotes cross |L| = 1, if that is outside the corners.
    int excess = den.degree() - num.degree();
    double high = excess > 0 ? Math.pow(Math.abs(num.leading() / den.leading()), 1.0 / excess) : 0;
    double low = integrators == 0 ? 0 : Math.pow(Math.abs(lowGain), 1.0 / integrators);
    if (low < slowest) {
      noteRate(low);
    }
    if (high > fastest) {
      noteRate(high);
    }
    if (fastest == 0) {
      noteRate(1);
    }
    if (!(fastest < 1e24 * slowest
        && Double.isFinite(den.termSizesAt(1e4 * fastest) + num.termSizesAt(1e4 * fastest)))) {
      throw new Refusal(
          "controller",
          "This loop's time scales run from "
              + Refusal.quote(1 / fastest)
              + " to "
              + Refusal.quote(1 / slowest)
              + ", too far apart to compute with. Check the units of the gains and times, and leave out negligible lags.");
    }
  }

  private void noteRate(double rate) {
    if (rate > 0 && rate < Double.POSITIVE_INFINITY) {
      slowest = Math.min(slowest, rate);
      fastest = Math.max(fastest, rate);
    }
  }

  static double size(Complex root) {
    return Math.sqrt(root.getReal() * root.getReal() + root.getImaginary() * root.getImaginary());
  }

  @Internal
  public Setup setup() {
    return setup;
  }

  public Plant plant() {
    return setup.plant();
  }

  public Controller controller() {
    return controller;
  }

  public double sampleTime() {
    return setup.sampleTime();
  }

  /** The least of the loop's corner and asymptotic crossover frequencies. */
  public double slowest() {
    return slowest;
  }

  /** The greatest of them. */
  public double fastest() {
    return fastest;
  }

  /** The highest frequency at which |L| falls through 1; 0 if it never does. */
  public double lastCrossover() {
    NyquistCurve locus = new NyquistCurve(this);
    locus.trace();
    return locus.crossovers.isEmpty() ? 0 : locus.crossovers.get(locus.crossovers.size() - 1).omega;
  }

  /** L(jω). */
  public Complex at(double omega) {
    NyquistPoint point = spectrum.at(omega);
    return new Complex(point.re, point.im);
  }

  FrequencyResponse spectrum() {
    return spectrum;
  }
}
