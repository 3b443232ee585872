package loopwright.web.logs;

import java.util.HashSet;
import java.util.Set;
import loopwright.design.document.ChosenLog;
import loopwright.design.document.Design;
import loopwright.design.document.FitBasis;
import loopwright.design.logs.Adoption;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogFindings;
import loopwright.web.app.App;
import loopwright.web.app.Store;
import loopwright.web.ui.Toast;
import org.jspecify.annotations.Nullable;

/** Takes a fit into the design, and remembers what the card after a new log needs. */
final class FitIntake {
  private final App app;

  /** The fingerprints of logs that a lesson or a project showed, rather than the user brought. */
  private final Set<String> onlyShown = new HashSet<>();

  /** The log whose card is open. */
  private @Nullable ChosenLog carded;

  /** The design before that log, while the user may still say that it is the same loop. */
  private @Nullable Design earlier;

  FitIntake(App app) {
    this.app = app;
  }

  void bring(ChosenLog log) {
    onlyShown.remove(log.fingerprint());
  }

  void showOnly(ChosenLog log) {
    onlyShown.add(log.fingerprint());
  }

  void adopt(ChosenLog log, LogFindings findings) {
    Store store = app.store();
    Design before = store.design();
    Design example = store.example();
    boolean isNew = !onlyShown.contains(log.fingerprint()) && !isFittedTo(log);
    store.editFromLog(log, design -> Adoption.of(design, example, log, findings, isNew));
    if (isNew) {
      carded = log;
      earlier = Adoption.describesLoop(before, example) ? before : null;
    }
    int calm = Adoption.placeOfCalm(app.design().tunings());
    if (isNew && calm >= 0) {
      store.select(calm);
    }
    FittedLog fit = findings.fit();
    if (fit != null && fit.calm() == null) {
      Toast.problem(fit.untuned());
    }
  }

  boolean showsCard() {
    ChosenLog open = app.store().log();
    return carded != null && open != null && open.isSameFile(carded) && isFittedTo(carded);
  }

  void closeCard() {
    carded = null;
  }

  boolean hasEarlierLoop() {
    return earlier != null && Adoption.countAlike(earlier, app.design());
  }

  void keepEarlierLoop() {
    Design same = earlier;
    if (same != null) {
      app.store().edit(design -> Adoption.onSameLoop(design, same));
      earlier = null;
    }
  }

  private boolean isFittedTo(ChosenLog log) {
    FitBasis basis = app.design().section(FitBasis.SECTION);
    return basis != null && basis.log().isSameFile(log);
  }
}
