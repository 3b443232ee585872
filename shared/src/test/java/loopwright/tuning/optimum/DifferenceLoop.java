package loopwright.tuning.optimum;

import loopwright.model.Device;
import loopwright.model.Plant;
import loopwright.model.Setup;
import org.apache.commons.math3.complex.Complex;

/**
 * A lag with dead time under a sampled controller, from its difference equations and from nothing
 * of Loopwright's. With delay = d·h + f, a = e^(−h/T) and b = e^(−(h − f)/T), the plant is y[k + 1]
 * = a·y[k] + K·(1 − b)·u[k − d] + K·(b − a)·u[k − d − 1].
 *
 * @param kpred the gain of a predictor over the plant's dead time; 0 for none
 */
record DifferenceLoop(double gain, double lag, double delay, double period, double kpred) {
  private static final int FREQUENCIES = 600;
  private static final int PARTS = 8;

  /** The derivative's filter ratio is 10. */
  record Setting(double kp, double ki, double td) {}

  Setup setup() {
    return new Setup(new Plant.Fopdt(gain, lag, delay), new Device(period));
  }

  private int whole() {
    return (int) (delay / period);
  }

  private double part() {
    return delay - whole() * period;
  }

  /** The plant over the predictor, and the backward difference, at each frequency. */
  Complex[][] responses() {
    double a = Math.exp(-period / lag);
    double b = Math.exp(-(period - part()) / lag);
    double lowest = 0.02 * period / (delay + period);
    Complex[][] responses = new Complex[FREQUENCIES][];
    for (int i = 0; i < FREQUENCIES; i++) {
      double angle = lowest * Math.pow(Math.PI / lowest, i / (FREQUENCIES - 1.0));
      Complex back = new Complex(Math.cos(angle), -Math.sin(angle));
      Complex plant =
          back.multiply(b - a)
              .add(1 - b)
              .multiply(back.pow(whole() + 1))
              .multiply(gain)
              .divide(Complex.ONE.subtract(back.multiply(a)));
      Complex predictor = Complex.ONE;
      for (int k = 1; kpred > 0 && k <= whole() + 1; k++) {
        predictor = predictor.add(back.pow(k).multiply(kpred * (k > whole() ? part() : period)));
      }
      responses[i] =
          new Complex[] {plant.divide(predictor), Complex.ONE.subtract(back).divide(period)};
    }
    return responses;
  }

  /** The peaks of |S| and |T|. */
  static double[] peaks(Complex[][] responses, Setting setting) {
    double[] squares = new double[2];
    for (Complex[] response : responses) {
      Complex lead = response[1].multiply(setting.td);
      Complex loop =
          lead.divide(lead.divide(10).add(1))
              .add(1)
              .multiply(setting.kp)
              .add(response[1].reciprocal().multiply(setting.ki))
              .multiply(response[0]);
      double size = loop.getReal() * loop.getReal() + loop.getImaginary() * loop.getImaginary();
      double distance = 1 + 2 * loop.getReal() + size;
      squares[0] = Math.max(squares[0], 1 / distance);
      squares[1] = Math.max(squares[1], size / distance);
    }
    return new double[] {Math.sqrt(squares[0]), Math.sqrt(squares[1])};
  }

  /**
   * After a set-point step or else a load, by the midpoint rule; infinite if it does not settle.
   */
  double iae(Setting setting, boolean setpoint) {
    int samples = (int) (25 * (lag + 2 * delay + 2 * period) / period);
    double wanted = setpoint ? 1 : 0;
    double[] control = new double[samples];
    double[] lengths = {part(), period - part()};
    double[] decays = {
      Math.exp(-part() / PARTS / 2 / lag), Math.exp(-lengths[1] / PARTS / 2 / lag)
    };
    double output = 0;
    double integral = 0;
    double derivative = 0;
    double lastError = 0;
    double sum = 0;
    for (int k = 0; k < samples; k++) {
      double error = wanted - output;
      integral += setting.ki * period * error;
      double filter = setting.td / 10;
      derivative =
          (filter * derivative + setting.kp * setting.td * (error - lastError)) / (filter + period);
      lastError = error;
      control[k] = setting.kp * error + integral + derivative;
      for (int i = 1; kpred > 0 && i <= Math.min(k, whole() + 1); i++) {
        control[k] -= kpred * (i > whole() ? part() : period) * control[k - i];
      }
      for (int half = 0; half < 2; half++) {
        int sent = k - whole() - 1 + half;
        double target = sent < 0 ? 0 : gain * (control[sent] + 1 - wanted);
        for (int i = 0; i < PARTS; i++) {
          output = target + (output - target) * decays[half];
          sum += Math.abs(wanted - output) * lengths[half] / PARTS;
          output = target + (output - target) * decays[half];
        }
      }
    }
    return Math.abs(wanted - output) < 1e-5 ? sum : Double.POSITIVE_INFINITY;
  }
}
