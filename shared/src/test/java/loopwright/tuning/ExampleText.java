package loopwright.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonValue;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.design.classroom.Trial;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Pick;
import loopwright.model.Controller;
import loopwright.numerics.Progress;
import loopwright.simulation.Trace;

/** An example with all its words. Closing fails if they state a number that nothing has checked. */
final class ExampleText implements AutoCloseable {
  private static final Path DATA = Path.of("../static/src/main/page/data");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  final Design design;
  private String unchecked;

  ExampleText(String id) throws IOException {
    design = DesignJson.parse(Files.readString(DATA.resolve("examples/" + id + ".json")));
    StringBuilder text = new StringBuilder(design.name() + " " + design.notes());
    for (JsonValue sight : list("sights/" + id + ".json")) {
      text.append(' ').append(sight.asObject().getString("text", ""));
    }
    for (JsonValue entry : list("examples.json")) {
      if (entry.asObject().getString("id", "").equals(id)) {
        text.append(' ').append(entry.asObject().getString("summary", ""));
      }
    }
    unchecked = text.toString().replace('\u00a0', ' ').replace('−', '-');
  }

  private static List<JsonValue> list(String file) throws IOException {
    return Json.parse(Files.readString(DATA.resolve(file))).asArray().values();
  }

  /** The words hold this phrase, and its numbers are these values, rounded to its digits. */
  void says(String phrase, double... values) {
    List<BigDecimal> stated = take(phrase);
    assertThat(stated).as(phrase).hasSize(values.length);
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i])
          .as(phrase)
          .isCloseTo(stated.get(i).doubleValue(), within(stated.get(i).ulp().doubleValue() / 2));
    }
  }

  /** For a phrase with "over" or "under": the value is past its number, by less than a tenth. */
  void bounds(String phrase, double value) {
    double share = value / take(phrase).get(0).doubleValue() - 1;
    assertThat(phrase.contains("under") ? -share : share).as(phrase).isBetween(0.0, 0.1);
  }

  private List<BigDecimal> take(String phrase) {
    assertThat(unchecked).contains(phrase);
    unchecked = unchecked.replace(phrase, "…");
    return NUMBER.matcher(phrase).results().map(found -> new BigDecimal(found.group())).toList();
  }

  Tuning tuning(String name) {
    return design.tunings().stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
  }

  Controller controller(String name) {
    return tuning(name).controller();
  }

  Loop loop(String name) {
    return new Loop(design.setup(), controller(name));
  }

  Margins margins(String name) {
    return Margins.of(loop(name));
  }

  double gainMarginDb(String name) {
    return 20 * Math.log10(margins(name).gainMargin());
  }

  /** The design on its first other plant. */
  Design perturbed() {
    return design.withPlant(design.otherPlants().get(0).plant());
  }

  Trace run(Design on, String name) {
    return new Trial(on, controller(name)).run();
  }

  /** That of the plotted run, in percent. */
  double overshoot(String name) {
    double[] output = run(design, name).output();
    return 100 * (Arrays.stream(output, 0, output.length / 2).max().orElseThrow() - 1);
  }

  Pick pick(String name) {
    return Pick.of(tuning(name));
  }

  Solution solve(Pick pick) {
    return Tuner.on(design.setup())
        .solve(pick.method(), pick.structure(), pick.options(), Progress.IGNORED);
  }

  @Override
  public void close() {
    String rest = unchecked.replaceAll("(fig\\.|example|section|Method) [\\d.]+", "");
    assertThat(rest).doesNotContainPattern(NUMBER);
  }
}
