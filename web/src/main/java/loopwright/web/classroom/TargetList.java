package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Check;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Lock;
import loopwright.design.document.Design;
import loopwright.model.Controller;
import loopwright.web.app.App;
import loopwright.web.ui.El;

/** How the selected tuning stands on each target of an assignment, for a student or a teacher. */
final class TargetList {
  final El element;
  private final App app;
  private final El list = El.of("ul.checks");
  private final El count = El.of("strong").attr("role", "status");
  private final El caution = El.of("p.message");
  private final Map<Integer, CheckLine> lines = new HashMap<>();

  TargetList(App app, El... actions) {
    this.app = app;
    element =
        El.of(
                "div.targets",
                El.of("div.stack", list, caution),
                El.of("div.row", count).add(actions))
            .control("targets");
  }

  /**
   * Returns whether the tuning would pass.
   *
   * @param set the work on the plant and the test that count
   * @param given what students get, with its locks
   * @param ifBroken what follows the sentence on a broken lock
   */
  boolean show(Design set, Design given, String ifBroken) {
    Design work = app.whole();
    Assignment terms = Assignment.in(given);
    List<String> texts = new ArrayList<>();
    terms.targets().forEach(target -> texts.add(target.textIn(set)));
    list.list(
        texts,
        i -> {
          CheckLine line = new CheckLine(El.of("span", texts.get(i)));
          lines.put(i, line);
          return line.element;
        });
    int met = 0;
    for (int i = 0; i < texts.size(); i++) {
      Check check = CheckLine.check(app, set, terms.targets().get(i));
      Objects.requireNonNull(lines.get(i)).show(check, "pass", "✗ fail");
      met += check.met() ? 1 : 0;
    }
    Controller controller = work.tunings().get(app.store().selectedInWhole()).controller();
    List<String> cautions = new ArrayList<>();
    for (Lock lock : terms.locksBroken(Coursework.start(given), controller)) {
      cautions.add(lock.breach() + ifBroken);
    }
    boolean withinLocks = cautions.isEmpty();
    if (!set.plant().equals(work.plant()) || !set.test().equals(work.test())) {
      cautions.add(
          "The targets are checked on the plant and the test that were set, not on your changes to them.");
    }
    caution.text(String.join(" ", cautions)).shown(!cautions.isEmpty());
    count.text(met + " of " + texts.size() + " met");
    return withinLocks && met == texts.size();
  }

  String summary() {
    return count.node().getTextContent() + ". " + caution.node().getTextContent();
  }
}
