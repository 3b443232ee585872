package loopwright.identification.fitting;

/**
 * The Kalman filter of a {@link Drift}. It turns a column into what could not have been foreseen
 * from its earlier rows. Least squares on such columns is the prediction-error method, which
 * feedback does not bias . The state is the drift x and its slope v, with v′ = −v/lag + noise;
 * variances count in those of the sensor's noise.
 */
final class DriftFilter {
  /** The variance of a state of which nothing is known. */
  private static final double UNKNOWN = 1e12;

  private final double[] reach;
  private final double[] fade;
  private final double[] levelGain;
  private final double[] slopeGain;
  private final double[] weight;
  private final double logDeterminant;

  DriftFilter(Samples samples, Drift drift) {
    double[] time = samples.time;
    double[] breaks = samples.background.breaks();
    reach = new double[time.length];
    fade = new double[time.length];
    levelGain = new double[time.length];
    slopeGain = new double[time.length];
    weight = new double[time.length];
    double interval = samples.interval();
    double lag = Math.max(drift.lag(), interval);
    double quick = Math.min(lag, drift.loadTime()) * drift.loadTime();
    double load = interval / (quick * quick);
    double level = interval / (drift.levelTime() * drift.levelTime());
    StateTransition step = new StateTransition(new ModelShape(ModelKind.FIRST_ORDER, 0, lag, 0));
    double xx = 0;
    double xv = 0;
    double vv = 0;
    double sum = 0;
    double product = 1;
    int next = 0;
    for (int i = 0; i < time.length; i++) {
      double passed = i == 0 ? 0 : time[i] - time[i - 1];
      step.over(passed);
      double way = lag * step.xu;
      reach[i] = way;
      fade[i] = step.xx;
      xx += way * (2 * xv + way * vv) + passed * (level + load * way * way / 3);
      xv = step.xx * (xv + way * vv) + load * way * way / 2;
      vv = step.xx * step.xx * vv + load * way * (1 + step.xx) / 2;
      for (; next < breaks.length && breaks[next] <= time[i]; next++) {
        xx += UNKNOWN;
        vv += UNKNOWN / (1e4 * interval * interval);
      }
      double variance = xx + 1;
      levelGain[i] = xx / variance;
      slopeGain[i] = xv / variance;
      weight[i] = 1 / Math.sqrt(variance);
      vv -= xv * slopeGain[i];
      xv = slopeGain[i];
      xx = levelGain[i];
      product *= variance;
      if (product > 1e100) {
        sum += Math.log(product);
        product = 1;
      }
    }
    logDeterminant = sum + Math.log(product);
  }

  /** In place. */
  double[] whiten(double[] column) {
    double x = 0;
    double v = 0;
    for (int i = 0; i < column.length; i++) {
      x += reach[i] * v;
      double surprise = column[i] - x;
      x += levelGain[i] * surprise;
      v = fade[i] * v + slopeGain[i] * surprise;
      v = Math.abs(v) < ModelResponse.NEGLIGIBLE ? 0 : v;
      x = Math.abs(x) < ModelResponse.NEGLIGIBLE ? 0 : x;
      column[i] = surprise * weight[i];
    }
    return column;
  }

  double logDeterminant() {
    return logDeterminant;
  }

  /** −2·log of the residuals' likelihood, with the noise's size at its best, less a constant. */
  double misfit(double[] residual) {
    double[] white = whiten(residual.clone());
    return residual.length * Math.log(Series.dot(white, white) + 1e-200) + logDeterminant;
  }

  /**
   * For each row, the share of the whitened squares that a jump of the state there would explain:
   * rᵀN⁻¹r of the backward smoother .
   */
  double[] jumpShares(double[] white) {
    double total = Series.dot(white, white);
    double[] shares = new double[white.length];
    double rx = 0;
    double rv = 0;
    double nxx = 0;
    double nxv = 0;
    double nvv = 0;
    for (int i = white.length - 1; i >= 0; i--) {
      double way = i + 1 < white.length ? reach[i + 1] : 0;
      double left = i + 1 < white.length ? fade[i + 1] : 0;
      // The state's error passes from row to row through [[a, way], [c, left]].
      double a = 1 - levelGain[i] - way * slopeGain[i];
      double c = -left * slopeGain[i];
      double pulled = white[i] * weight[i] + a * rx + c * rv;
      rv = way * rx + left * rv;
      rx = pulled;
      double own = weight[i] * weight[i] + a * a * nxx + 2 * a * c * nxv + c * c * nvv;
      double mixed = a * way * nxx + (a * left + c * way) * nxv + c * left * nvv;
      nvv = way * way * nxx + 2 * way * left * nxv + left * left * nvv;
      nxx = own;
      nxv = mixed;
      double apart = nvv - nxv * nxv / nxx;
      double sloped = rv - rx * nxv / nxx;
      shares[i] = (rx * rx / nxx + (apart > 1e-9 * nvv ? sloped * sloped / apart : 0)) / total;
    }
    return shares;
  }
}
