package loopwright.web.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What passes between the page and a worker. Numbers go as they are, NaN and infinity too. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Parcel(double[] numbers, String[] texts, byte[] file) {
  /** Packs values, which a {@link Reader} gives back in the same order. */
  static final class Writer {
    private double[] numbers = new double[64];
    private int count;
    final List<String> texts = new ArrayList<>();
    byte[] file = new byte[0];

    void number(double value) {
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
      numbers[count++] = value;
    }

    Parcel parcel() {
      return new Parcel(Arrays.copyOf(numbers, count), texts.toArray(new String[0]), file);
    }
  }

  /** Unpacks a parcel from its start. */
  static final class Reader {
    final Parcel parcel;
    private int numbers;
    private int texts;

    Reader(Parcel parcel) {
      this.parcel = parcel;
    }

    double number() {
      return parcel.numbers[numbers++];
    }

    String text() {
      return parcel.texts[texts++];
    }
  }
}
