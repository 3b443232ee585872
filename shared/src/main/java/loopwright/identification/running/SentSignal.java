package loopwright.identification.running;

import loopwright.identification.fitting.HeldInput;

/**
 * What reached the plant: a logged signal within its limits, and its level before the first row.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SentSignal(double[] time, double[] logged, double before, double min, double max) {

  SentSignal withBefore(double level) {
    return new SentSignal(time, logged, level, min, max);
  }

  SentSignal withLimits(double low, double high) {
    return new SentSignal(time, logged, before, low, high);
  }

  double limited(double level) {
    return Math.max(min, Math.min(max, level));
  }

  HeldInput held() {
    double[] levels = new double[logged.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = limited(logged[i]);
    }
    return HeldInput.of(time, levels, limited(before));
  }
}
