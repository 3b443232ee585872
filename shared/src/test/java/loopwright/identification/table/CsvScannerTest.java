package loopwright.identification.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges that no writer produces. LoopListTest reads what an independent writer joined. */
class CsvScannerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b~^c,~^   | [[a, b], [c, ]]   | false
          a~b^^c,     | [[a], [b], [], [c, ]] | false
          a,  "b,c"   | [[a, b,c]]        | false
          "6" min,2   | [[6 min, 2]]      | false
          3" pipe,2   | [[3" pipe, 2]]    | false
          "a,b^c      | [["a, b], [c]]    | true
          "a"b,c      | [[ab, c]]         | true
          """)
  void splitsRowsAndNoticesStrayQuotes(String text, String expected, boolean stray) {
    CsvScanner scanner = new CsvScanner(text.replace('~', '\r').replace('^', '\n'), ',');
    List<List<String>> rows = new ArrayList<>();
    while (scanner.hasRow()) {
      rows.add(scanner.nextRow());
    }
    assertThat(rows).hasToString(expected);
    assertThat(scanner.sawStrayQuote()).isEqualTo(stray);
  }
}
