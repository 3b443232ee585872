package loopwright.web.sweeps;

import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** Sweeps' place in the page: a dialog that starts one, and a tab that follows it. */
public final class SweepScreens {
  private SweepScreens() {}

  public static void install(App app) {
    SweepDialog dialog = new SweepDialog(app);
    app.add(Slot.MENU, 35, View.of(El.button("Sweep…", dialog::open).control("sweeps")));
  }
}
