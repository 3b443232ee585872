package loopwright.web.app;

import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Student;
import loopwright.design.document.Design;
import loopwright.design.document.PlotView;
import loopwright.design.document.PlotView.Extra;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;

/** The extras that the plots show, which the design's {@link PlotView} holds. */
public final class Extras {
  private Extras() {}

  public static boolean shows(App app, Extra extra) {
    return PlotView.of(app.whole()).shows(extra) && offers(app.whole(), extra);
  }

  /** Its box. A change is a step of undo, but no edit: nothing is retuned, and no lock applies. */
  public static View toggle(App app, String control, String label, Extra extra) {
    return Inputs.toggle(
            control,
            label,
            () -> shows(app, extra),
            on -> app.store().restate(design -> PlotView.of(design).with(extra, on).on(design)))
        .when(() -> offers(app.whole(), extra));
  }

  /** The plant alone would give away a model that an assignment hides. */
  private static boolean offers(Design design, Extra extra) {
    Assignment terms = design.section(Assignment.SECTION);
    return extra != Extra.PLANT
        || terms == null
        || terms.showsModel()
        || design.section(Student.SECTION) == null;
  }
}
