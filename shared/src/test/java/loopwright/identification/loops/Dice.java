package loopwright.identification.loops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The random choices of one log. */
final class Dice {
  private final Random random;

  /** The seed is mixed first, since Random starts alike from neighbouring seeds. */
  Dice(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Even on a logarithmic scale. */
  double spread(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Both ends included. */
  int whole(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double sign() {
    return chance(0.5) ? 1 : -1;
  }

  double normal() {
    return random.nextGaussian();
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
