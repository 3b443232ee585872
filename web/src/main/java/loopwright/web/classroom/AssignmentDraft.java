package loopwright.web.classroom;

import java.util.function.UnaryOperator;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Trial;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.TestPlan;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.ui.BrowserStorage;
import org.jspecify.annotations.Nullable;

/** The design as the editor has it. The page's own stays as it is until the editor is done. */
final class AssignmentDraft {
  private static final String ITEM = "loopwright.draft";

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
    BrowserStorage.store(ITEM, origin() + Link.of(design));
    app.redraw();
  }

  /** The draft of the page's design that the browser holds; null if there is none. */
  @Nullable Design kept() {
    String text = BrowserStorage.load(ITEM);
    try {
      return !text.isEmpty() && text.startsWith(origin())
          ? Link.read(text.substring(origin().length()))
          : null;
    } catch (Refusal damaged) {
      return null;
    }
  }

  void forget() {
    BrowserStorage.store(ITEM, null);
  }

  private String origin() {
    return Link.of(app.whole()) + " ";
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
