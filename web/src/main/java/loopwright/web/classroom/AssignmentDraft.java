package loopwright.web.classroom;

import java.util.function.UnaryOperator;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Trial;
import loopwright.design.document.Design;
import loopwright.design.document.TestPlan;
import loopwright.web.app.App;

/** The design as the editor has it. The page's own stays as it is until the editor is done. */
final class AssignmentDraft {
  private final App app;
  private Design design;

  AssignmentDraft(App app) {
    this.app = app;
    design = app.whole();
  }

  Design design() {
    return design;
  }

  Assignment terms() {
    return Assignment.in(design);
  }

  void set(Design next) {
    Assignment terms = next.section(Assignment.SECTION);
    design = terms != null && terms.needsRun() ? withFixedTest(app, next) : next;
    app.redraw();
  }

  void change(UnaryOperator<Assignment> edit) {
    set(design.with(Assignment.SECTION, edit.apply(terms())));
  }

  /** With the test as it is plotted, so that it is the same for every controller. */
  static Design withFixedTest(App app, Design design) {
    return Trial.isFixed(design.test())
        ? design
        : design.withTest(TestPlan.of(app.results().scenario()));
  }
}
