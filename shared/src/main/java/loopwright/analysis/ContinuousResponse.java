package loopwright.analysis;

/** L(jω) of a continuous loop, in plain doubles: this is the innermost loop of every search. */
final class ContinuousResponse extends FrequencyResponse {
  private final double[] num;
  private final double[] den;

  ContinuousResponse(Loop loop) {
    super(loop);
    num = loop.num.toAscending();
    den = loop.den.toAscending();
  }

  @Override
  double top() {
    return 1e3 * loop.fastest();
  }

  @Override
  NyquistPoint at(double omega) {
    // Horner's rule for n, d and their derivatives at s = σ + jω.
    double sigma = indent * omega;
    double nRe = 0;
    double nIm = 0;
    double nSlopeRe = 0;
    double nSlopeIm = 0;
    for (int i = num.length - 1; i >= 0; i--) {
      double kept = nSlopeRe * sigma - nSlopeIm * omega + nRe;
      nSlopeIm = nSlopeRe * omega + nSlopeIm * sigma + nIm;
      nSlopeRe = kept;
      kept = nRe * sigma - nIm * omega + num[i];
      nIm = nRe * omega + nIm * sigma;
      nRe = kept;
    }
    double dRe = 0;
    double dIm = 0;
    double dSlopeRe = 0;
    double dSlopeIm = 0;
    for (int i = den.length - 1; i >= 0; i--) {
      double kept = dSlopeRe * sigma - dSlopeIm * omega + dRe;
      dSlopeIm = dSlopeRe * omega + dSlopeIm * sigma + dIm;
      dSlopeRe = kept;
      kept = dRe * sigma - dIm * omega + den[i];
      dIm = dRe * omega + dIm * sigma;
      dRe = kept;
    }
    // 1/n and 1/d, scaled so that the squares of high-order polynomials cannot overflow.
    double nScale = 1 / (Math.abs(nRe) + Math.abs(nIm));
    double nNorm = nScale / (nRe * nScale * (nRe * nScale) + nIm * nScale * (nIm * nScale));
    double overNRe = nRe * nScale * nNorm;
    double overNIm = -nIm * nScale * nNorm;
    double dScale = 1 / (Math.abs(dRe) + Math.abs(dIm));
    double dNorm = dScale / (dRe * dScale * (dRe * dScale) + dIm * dScale * (dIm * dScale));
    double overDRe = dRe * dScale * dNorm;
    double overDIm = -dIm * dScale * dNorm;
    double re = nRe * overDRe - nIm * overDIm;
    double im = nRe * overDIm + nIm * overDRe;
    // d ln L/dω = j·(n′/n − d′/d)
    double phaseSlope =
        nSlopeRe * overNRe - nSlopeIm * overNIm - dSlopeRe * overDRe + dSlopeIm * overDIm;
    double gainSlope =
        dSlopeRe * overDIm + dSlopeIm * overDRe - nSlopeRe * overNIm - nSlopeIm * overNRe;
    return loop.law.predicts()
        ? overPredictor(omega, re, im, gainSlope, phaseSlope)
        : new NyquistPoint(omega, loop.process.delay(), re, im, gainSlope, phaseSlope);
  }

  /** Divides by Q = w/(jω), where w = jω + k·(1 − e^(−jωτ)). */
  private NyquistPoint overPredictor(
      double omega, double re, double im, double gainSlope, double phaseSlope) {
    double kpred = loop.law.kpred();
    double window = loop.law.window();
    double halfSin = Math.sin(omega * window / 2);
    double versine = 2 * halfSin * halfSin;
    double sin = 2 * halfSin * Math.cos(omega * window / 2);
    double wRe = kpred * versine;
    double wIm = omega + kpred * sin;
    double wSlopeRe = kpred * window * sin;
    double wSlopeIm = 1 + kpred * window * (1 - versine);
    double square = wRe * wRe + wIm * wIm;
    double overQRe = omega * wIm / square;
    double overQIm = omega * wRe / square;
    return new NyquistPoint(
        omega,
        loop.process.delay(),
        re * overQRe - im * overQIm,
        re * overQIm + im * overQRe,
        gainSlope + 1 / omega - (wSlopeRe * wRe + wSlopeIm * wIm) / square,
        phaseSlope - (wSlopeIm * wRe - wSlopeRe * wIm) / square);
  }
}
