package loopwright.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import loopwright.analysis.Analysis;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Plants;
import loopwright.design.editing.TimeConversion;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables' coefficients are multiplied out from each text by plain algebra. */
class NotationTest {
  static List<String[]> read() throws IOException {
    return table("read.txt");
  }

  static List<String[]> refused() throws IOException {
    return table("refused.txt");
  }

  @ParameterizedTest
  @MethodSource("read")
  void readsThePlantInAnyTimeUnit(
      String text, String num, String den, String delay, String remark) {
    Plant plant = Plant.Expression.parse(text);
    Plant.Rational meant =
        new Plant.Rational(polynomial(num), polynomial(den), Double.parseDouble(delay));
    assertThat(Plants.alike(plant, meant)).as("%s", plant).isTrue();
    assertThat(plant.remarks()).as(text).hasSize(remark.isEmpty() ? 0 : 1);
    assertThat(String.join("", plant.remarks())).contains(remark);

    Design minutes =
        Design.of("", plant, List.of(new Tuning("P", Pid.Ideal.p(1))))
            .withTimeUnit(TimeUnit.MINUTE);
    Plant seconds = TimeConversion.to(TimeUnit.SECOND, minutes).plant();
    Plant slower =
        new Plant.Rational(
            meant.num().withArgumentScaled(60),
            meant.den().withArgumentScaled(60),
            60 * meant.delay());
    assertThat(Plants.alike(seconds, slower)).as("%s", seconds).isTrue();
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refusesWithTheReason(String text, String reason) {
    assertThatThrownBy(() -> Plant.Expression.parse(text), "%s", text)
        .isInstanceOf(Refusal.class)
        .as(text)
        .hasMessageContaining(reason);
  }

  /** Under this PI, 1/(s + a) is stable for any a above −1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (1/(s-1))/(1+3/(s-1))                |
          tf([1 0], [1 1 0])                   |
          (s-1)/((s-1)(s+1))                   | at s = 1,
          tf([1 0 4], conv([1 0 4], [1 1]))    | at s = 0 ± 2j,
          ss([2 0; 0 -1], [0; 1], [1 1], 0)    | at s = 2,
          ss([2 0; 0 -1], [1; 1], [0 1], 0)    | at s = 2,
          s/(s^2+s-2)                          | cancels the controller's integrator
          """)
  void onlyARealCancellationIsUnstableAndSaysWhy(String text, String why) {
    Loop loop = new Loop(Plant.Expression.parse(text), Pid.Ideal.pi(1, 1));
    Analysis analysis = Analysis.of(loop);
    assertThat(analysis.stable()).isEqualTo(why == null);
    if (why != null) {
      assertThat(Cautions.of(loop, analysis).get(0)).contains(why);
    }
  }

  @Test
  void aCommonPowerOfSInCoefficientsIsCancelledAndKept() {
    Plant.Rational plant = new Plant.Rational(polynomial("2 0"), polynomial("1 3 0 0"), 0);
    assertThat(plant.transferFunction())
        .isEqualTo(new TransferFunction(polynomial("2"), polynomial("1 3 0"), 0));
    assertThat(plant.num()).isEqualTo(polynomial("2 0"));
    assertThat(Cautions.onNotation(Setup.ideal(plant))).hasSize(1);
  }

  /** Against C(sI − A)⁻¹B + D by LU decomposition, at one real s. */
  @Test
  void randomStateSpacesHaveTheirResolvents() {
    Random random = new Random(5);
    for (int states = 1; states <= 12; states++) {
      RealMatrix a = randomMatrix(random, states, states);
      RealMatrix b = randomMatrix(random, states, 1);
      RealMatrix c = randomMatrix(random, 1, states);
      RealMatrix shifted = MatrixUtils.createRealIdentityMatrix(states).scalarMultiply(0.7);
      RealMatrix state = new LUDecomposition(shifted.subtract(a)).getSolver().solve(b);
      String text = "ss(" + python(a) + ", " + python(b) + ", " + python(c) + ", 0.5)";
      TransferFunction model = Plant.Expression.parse(text).transferFunction();
      assertThat(
              model.num().at(0.7) / model.den().at(0.7) / (c.multiply(state).getEntry(0, 0) + 0.5))
          .isBetween(1 - 1e-9, 1 + 1e-9);
    }
  }

  @Test
  void splicedAndMutatedTextGivesAPlantOrARefusal() throws IOException {
    List<String[]> seeds = read();
    seeds.addAll(refused());
    String alphabet = "0123456789..,,;;=eszpij(){}[]+--*/^_'\\%#  \n\n─²\u0000";
    Random random = new Random(16);
    int read = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      StringBuilder text = new StringBuilder(seeds.get(trial % seeds.size())[0]);
      for (int edits = 1 + random.nextInt(trial % 10 == 0 ? 30 : 2); edits > 0; edits--) {
        String donor = trial % 3 == 0 ? seeds.get(random.nextInt(seeds.size()))[0] : alphabet;
        int from = random.nextInt(donor.length());
        int to = Math.min(donor.length(), from + random.nextInt(trial % 3 == 0 ? 12 : 2));
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(2), donor.substring(from, to));
      }
      try {
        TransferFunction model = Plant.Expression.parse(text.toString()).transferFunction();
        assertThat(model.num().at(1) + model.den().at(1) + model.delay()).as("%s", text).isFinite();
        read++;
      } catch (Refusal refusal) {
        assertThat(refusal.field()).as("%s", text).isEqualTo("plant.text");
        assertThat(refusal.reason()).as("%s", text).doesNotContain("NaN").endsWith(".");
      } catch (RuntimeException other) {
        throw new AssertionError(text.toString(), other);
      }
    }
    assertThat(read).isBetween(2000, 20_000);
  }

  @Test
  void aScriptCannotGrowWithoutBound() {
    for (String doubling : List.of("a=[a;a];", "a=[a a];", "a=conv(a,a);")) {
      assertThatThrownBy(
              () -> Plant.Expression.parse("a=[1 1];" + doubling.repeat(100) + "tf(1,a)"))
          .isInstanceOf(Refusal.class);
    }
  }

  private static RealMatrix randomMatrix(Random random, int rows, int columns) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(rows, columns);
    for (int i = 0; i < rows * columns; i++) {
      matrix.setEntry(i / columns, i % columns, (random.nextInt(199) - 99) / 10.0);
    }
    return matrix;
  }

  private static String python(RealMatrix matrix) {
    return Arrays.deepToString(matrix.getData());
  }

  private static Polynomial polynomial(String coefficients) {
    return Polynomial.descending(
        Arrays.stream(coefficients.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  /** Cells are parted by |. In a text, ¶ is a line feed and ↵ a carriage return. */
  private static List<String[]> table(String name) throws IOException {
    try (InputStream file = NotationTest.class.getResourceAsStream(name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isEmpty())
          .map(line -> line.replace('¶', '\n').replace('↵', '\r').split(" \\| ?", -1))
          .collect(Collectors.toList());
    }
  }
}
