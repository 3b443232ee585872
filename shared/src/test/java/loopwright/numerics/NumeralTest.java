package loopwright.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
  /** The JDK's reader is correctly rounded, and shares no code with the quick path. */
  @Test
  void givesTheNearestDoubleWithEitherMark() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), '.').insert(0, i % 2 == 0 ? "" : "-");
      int reach = i % 5 == 0 ? 280 : 25;
      String plain = text + (i % 3 == 0 ? "" : "e" + random.nextInt(-reach, reach));
      double expected = Double.parseDouble(plain);
      assertThat(Numeral.of(plain).value()).as(plain).isEqualTo(expected);
      assertThat(Numeral.of(plain.replace('.', ',')).value()).as(plain).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,234       | 1.234     | , | true
          -12.345     | -12.345   | . | true
          0,234       | 0.234     | , | false
          1234,567    | 1234.567  | , | false
          1,234e1     | 12.34     | , | false
          1,234.5     | 1234.5    | . | false
          1.234.567   | 1234567   | , | false
          1 234,5     | 1234.5    | , | false
          1'234.5     | 1234.5    | . | false
          −2.5e−1     | -0.25     | . | false
          ２１．５     | 21.5      | . | false
          """)
  void tellsHowANumberWasWritten(String text, double value, char mark, boolean ambiguous) {
    Numeral numeral = Numeral.grouped();
    assertThat(numeral.scan(text, 0)).isTrue();
    assertThat(numeral.end()).isEqualTo(text.length());
    assertThat(numeral.value()).isEqualTo(value);
    assertThat(numeral.hasMark(mark)).isTrue();
    assertThat(numeral.isAmbiguous()).isEqualTo(ambiguous);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"(2 300|2", "(1,5s|4", "(1,s|2", "(1.2.3|4", "(2e^s|2", "(2e-3s|5"})
  void withoutGroupsItStopsWhereTheNumberDoes(String text, int end) {
    Numeral numeral = Numeral.ungrouped();
    assertThat(numeral.scan(text, 1)).isTrue();
    assertThat(numeral.end()).isEqualTo(end);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ",", "-", "e5", "1e", "1e999", "1 000", "1,000.5", "NaN", "1d", "--1"})
  void isNothingForWhatIsNotOneFiniteNumber(String text) {
    assertThat(Numeral.of(text)).isNull();
  }
}
