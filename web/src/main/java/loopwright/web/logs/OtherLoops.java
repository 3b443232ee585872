package loopwright.web.logs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopwright.design.logs.LogFindings;
import loopwright.design.logs.LogFindings.OtherLoop;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** The way to a file's other loops, in its order: links for a few, and one list for more. */
final class OtherLoops {
  private static final int MOST_LINKS = 3;

  private final LogSession log;

  private OtherLoops(LogSession log) {
    this.log = log;
  }

  static View of(LogSession log) {
    OtherLoops loops = new OtherLoops(log);
    return View.group(
            El.of("div"),
            loops.links().when(() -> loops.count() <= MOST_LINKS),
            loops.list().when(() -> loops.count() > MOST_LINKS))
        .when(() -> loops.count() > 0);
  }

  private View links() {
    El row = El.of("div.row.log-loops").control("log.loops");
    return log.follower(
        row,
        () -> {
          row.clear().add(El.of("span.hint", "Also in this file:"));
          for (OtherLoop loop : all()) {
            if (!loop.equals(fitted())) {
              row.add(
                  El.button(label(loop), () -> log.chooseLoop(loop))
                      .withClass("link")
                      .tip("Fits this loop instead."));
            }
          }
        });
  }

  /** It holds the fitted loop too, so that the arrow keys go through the file. */
  private View list() {
    El select = El.of("select").attr("id", "log-loop");
    select.on("change", () -> log.chooseLoop(all().get(Integer.parseInt(select.value()))));
    El label = El.of("label").attr("for", "log-loop");
    return log.follower(
        El.of("div.field.choice", label, select).control("log.loop"),
        () -> {
          List<OtherLoop> loops = all();
          List<String> labels = new ArrayList<>();
          loops.forEach(loop -> labels.add(label(loop)));
          label.text("Loop, of " + loops.size());
          select.options(labels).value("" + loops.indexOf(fitted()));
        });
  }

  private int count() {
    LogFindings.Signals signals = log.findings().signals();
    return signals == null ? 0 : signals.others().size();
  }

  private OtherLoop fitted() {
    Map<String, Integer> columns = Objects.requireNonNull(log.findings().signals()).columns();
    return new OtherLoop(columns.getOrDefault("input", 0), columns.getOrDefault("output", 0));
  }

  private List<OtherLoop> all() {
    List<OtherLoop> loops =
        new ArrayList<>(Objects.requireNonNull(log.findings().signals()).others());
    loops.add(fitted());
    loops.sort(Comparator.comparingInt(OtherLoop::output));
    return loops;
  }

  private String label(OtherLoop loop) {
    return log.findings().nameOf(loop.input()) + " → " + log.findings().nameOf(loop.output());
  }
}
