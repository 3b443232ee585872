package loopwright.tuning.optimum;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Objects;
import loopwright.analysis.Analysis;
import loopwright.analysis.Margins;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuned;
import loopwright.tuning.Tuner;

/** Short ways to ask for a search. Options are written as "ms=2 objective=setpoint". */
final class SearchRequests {
  private SearchRequests() {}

  static Plant plant(String text) {
    return Plant.Expression.parse(text);
  }

  static Tuned tune(String plant, String method, Structure structure, String written) {
    Options options = Options.NONE;
    for (String pair : written.isEmpty() ? new String[0] : written.split(" ", -1)) {
      String name = pair.substring(0, pair.indexOf('='));
      String value = pair.substring(name.length() + 1);
      options =
          Character.isLetter(value.charAt(0))
              ? options.with(name, value)
              : options.with(name, Double.parseDouble(value));
    }
    return new Tuner(plant(plant)).tune(Catalogue.named(method), structure, options);
  }

  static Refusal refusal(String plant, String method, Structure structure, String options) {
    return assertThrows(Refusal.class, () -> tune(plant, method, structure, options));
  }

  static Analysis analysis(Tuned tuned) {
    return Objects.requireNonNull(tuned.analysis());
  }

  static Margins margins(Tuned tuned) {
    return Objects.requireNonNull(analysis(tuned).margins(), "unstable");
  }
}
