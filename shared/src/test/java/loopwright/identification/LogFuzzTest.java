package loopwright.identification;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.eclipsesource.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import loopwright.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Whatever the bytes, the answer is a fit or a refusal. The system property fuzz.rounds runs more.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LogFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 250);
  private static final String[] PIECES = {
    ",",
    ";",
    "\t",
    " ",
    "\"",
    "\n",
    "\r",
    "-",
    ".",
    ":",
    "/",
    "#",
    "e",
    "0",
    "9",
    "1e29",
    "-1e29",
    "1e-300",
    "99999999999999999999",
    "NaN",
    "Bad",
    "12:00",
    "31/12/99",
    "2024-02-30",
    "PM",
    "Jan",
    "time",
    "(",
    ")",
    "°",
    "\uFEFF",
    "\0",
    "<",
    ">",
    "&",
    "&#x",
    "=",
    "<row>",
    "</row>",
    "{",
    "}",
    "[",
    "\\",
    "@:",
    " T:",
    "\nM303 S1e29\n",
    "\nM301 P0 I0 D0\n",
    "\nX_Value\t",
    "<c r=\"ZZZ9\" t=\"s\">"
  };
  private static final String[] QUERIES = {
    "",
    "model=",
    "model=sopdt&start=free",
    "model=oscillating&glitches=ignore",
    "sampleTime=1",
    "stepTime=5&stepSize=1",
    "inputBefore=1e9",
    "from=20&to=33",
    "time=2",
    "input=2&output=3"
  };

  private final Experiment test =
      new Experiment(KnownPlant.firstOrder(2, 5, 1.5), 40, t -> t < 8 ? 40 : 50).noisy(0.1, 0, 1);

  @Test
  void mutatedText() {
    List<String> seeds =
        List.of(
            test.text("time,valve,temp", "%.0f,%.0f,%.3f"),
            test.text("", "%.0f %.0f %.3f"),
            test.text("Date;Time;OP;PV\n;;%;°C", "04.03.24;23:59:%02.0f;%.0f;\"%.3f\""),
            test.text("Stamp\tA\tB", "3/4/2024 1:%02.0f PM\t%.0f\t%.3f"));
    for (int seed = 0; seed < 4 * ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      answers(
          mutated(seeds.get(seed % 4), random)
              .getBytes(seed % 7 == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8),
          random,
          seed);
    }
  }

  @Test
  void tablesOfRandomPieces() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      double[] sizes = {0, 1, 1e-200, 1e-12, 1e9, 1e28};
      double[] scale = random.ints(3, 0, sizes.length).mapToDouble(i -> sizes[i]).toArray();
      answers(
          test.text(
                  "time,u,y",
                  i ->
                      scale[0] * (random.nextInt(9) == 0 ? random.nextInt(99) : i)
                          + ","
                          + scale[1] * random.nextInt(2)
                          + ","
                          + scale[2] * random.nextInt(3))
              .getBytes(StandardCharsets.UTF_8),
          random,
          seed);
      answers(
          test.text("", i -> piece(random) + piece(random) + "," + piece(random) + piece(random))
              .getBytes(StandardCharsets.UTF_8),
          random,
          seed);
    }
  }

  @Test
  void mutatedWorkbooks() {
    String rows =
        test.text(
            "",
            "<row><c s=\"1\"><v>45000.%02.0f</v></c><c><v>%.0f</v></c><c r=\"C1\"><v>%.3f</v></c></row>");
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      answers(Xlsx.of(mutated(rows, random)), random, seed);
      byte[] packed = Xlsx.of(rows);
      for (int flips = 1 + random.nextInt(4); flips > 0; flips--) {
        packed[packed.length - 1 - random.nextInt(seed % 2 == 0 ? 450 : packed.length)] =
            (byte) random.nextInt();
      }
      answers(packed, random, seed);
    }
  }

  /**
   * The pieces of one format are strewn into another too, so that the readers meet each other's
   * keys.
   */
  @ParameterizedTest
  @EnumSource(SampleFormat.class)
  void mutatedFormats(SampleFormat format) {
    List<SampleFormat> formats = List.of(SampleFormat.values());
    String top = format.text.substring(0, Math.min(format.text.length(), 3000));
    for (int seed = 0; seed < ROUNDS / 10; seed++) {
      Random random = new Random(seed * 7919L + format.name().hashCode());
      String other = formats.get(random.nextInt(formats.size())).text;
      int at = random.nextInt(top.length());
      String text =
          seed % 3 == 0 ? top.substring(0, at) + other.substring(0, 400) + top.substring(at) : top;
      answers(mutated(text, random).getBytes(StandardCharsets.UTF_8), random, seed);
    }
  }

  @Test
  void mutatedOpenDocuments() {
    String rows =
        Ods.standardRows("office:value-type=\"float\" office:value=\"%1$.0f\"")
            .substring(0, 20_000);
    for (int seed = 0; seed < ROUNDS / 2; seed++) {
      Random random = new Random(seed * 7919L);
      answers(Ods.of(mutated(rows, random)), random, seed);
    }
  }

  private static String piece(Random random) {
    return PIECES[random.nextInt(PIECES.length)];
  }

  private static String mutated(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 << random.nextInt(7); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + (1 << random.nextInt(7)) - 1);
      switch (random.nextInt(4)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        default -> text.insert(at, piece(random));
      }
    }
    return text.toString();
  }

  private static void answers(byte[] file, Random random, int seed) {
    String query = QUERIES[random.nextInt(QUERIES.length)];
    try {
      JsonObject json = Reply.of(file, query).json();
      String numbers = json.get("rmse") + "" + json.get("ranges") + json.get("warnings");
      assertFalse(
          numbers.contains("null") || numbers.contains("undefined"),
          () -> "seed " + seed + ": " + json);
    } catch (Refusal refusal) {
      assertTrue(
          refusal.reason().endsWith(".") && !refusal.reason().contains("undefined"),
          "seed " + seed + ": " + refusal.reason());
      assertFalse(
          refusal.field().contains("."),
          "seed " + seed + " blames a field that was not sent: " + refusal.reason());
    } catch (RuntimeException failure) {
      throw new AssertionError("seed " + seed + " with " + query + ": " + failure, failure);
    }
  }
}
