package loopwright.numerics;

import java.util.Arrays;

/**
 * Thins a long series without losing a spike: for plots, and for logs before they leave the worker.
 */
@Internal
public final class Envelope {
  private Envelope() {}

  /** Of each two pixels' width, the lowest and the highest point; outside the view, the nearest. */
  public static int[] extremesByColumn(double[] across, double[] up, double width) {
    int[] kept = new int[across.length];
    int count = 0;
    int start = 0;
    while (start + 1 < across.length && across[start + 1] < 0) {
      start++;
    }
    for (int first = start; first < across.length; ) {
      int low = first;
      int high = first;
      int end = first + 1;
      boolean alone = first == start || across[first] > width || !Double.isFinite(up[first]);
      while (!alone
          && end + 1 < across.length
          && across[end] < across[first] + 2
          && Double.isFinite(up[end])) {
        low = up[end] < up[low] ? end : low;
        high = up[end] >= up[high] ? end : high;
        end++;
      }
      kept[count++] = Math.min(low, high);
      if (low != high) {
        kept[count++] = Math.max(low, high);
      }
      first = across[first] > width ? across.length : end;
    }
    return Arrays.copyOf(kept, count);
  }
}
