package loopwright.tuning.optimum;

import loopwright.numerics.Phasor;

/** What a search holds fixed, and the device's integrator, at a list of frequencies. */
final class FrequencySamples {
  private final ResponseTable table;
  private final double[] frequencies;
  private final double[] fixedRe;
  private final double[] fixedIm;
  private final double[] integratorRe;
  private final double[] integratorIm;

  FrequencySamples(ResponseTable table, int count) {
    this.table = table;
    frequencies = new double[count];
    fixedRe = new double[count];
    fixedIm = new double[count];
    integratorRe = new double[count];
    integratorIm = new double[count];
  }

  /** Free where the frequency is unchanged, as when a gradient tries several controllers there. */
  void put(int index, double omega) {
    if (frequencies[index] == omega) {
      return;
    }
    Phasor fixed = table.at(omega);
    Phasor integrator = table.response.integratorAt(omega);
    frequencies[index] = omega;
    fixedRe[index] = fixed.re;
    fixedIm[index] = fixed.im;
    integratorRe[index] = integrator.re;
    integratorIm[index] = integrator.im;
  }

  /** Writes L under a controller. Where the response is blurred, L has its worst phase. */
  void times(CandidateGains.ParallelTerms controller, double[] real, double[] imaginary) {
    double kp = controller.kp();
    double ki = controller.ki();
    double kd = controller.kd();
    double filter = controller.filter();
    double blurredFrom = table.blurredFrom;
    for (int i = 0; i < real.length; i++) {
      double overRe = integratorRe[i];
      double overIm = integratorIm[i];
      double lagRe = filter + overRe;
      double derivative = kd / (lagRe * lagRe + overIm * overIm);
      double re = kp + ki * overRe + derivative * lagRe;
      double im = (ki - derivative) * overIm;
      double restRe = fixedRe[i];
      double restIm = fixedIm[i];
      double loopRe = re * restRe - im * restIm;
      double loopIm = re * restIm + im * restRe;
      boolean blurred = frequencies[i] >= blurredFrom;
      real[i] = blurred ? -Math.sqrt(loopRe * loopRe + loopIm * loopIm) : loopRe;
      imaginary[i] = blurred ? 0 : loopIm;
    }
  }
}
