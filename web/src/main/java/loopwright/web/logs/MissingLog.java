package loopwright.web.logs;

import java.util.Objects;
import java.util.function.Supplier;
import loopwright.design.document.Design;
import loopwright.design.document.FitBasis;
import loopwright.design.document.FitNote;
import loopwright.design.logs.DesignFit;
import loopwright.web.app.App;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/**
 * In the Log tab, where the file is not in this browser: what was fitted and how, and a way to give
 * it.
 */
final class MissingLog {
  private MissingLog() {}

  /** The supplier gives the way to fetch a project's kept log, where there is one. */
  static View of(App app, LogSession log, Supplier<@Nullable Runnable> kept) {
    El verdict = El.of("div.log-verdict").control("log.storedTrust");
    El account = El.of("p");
    El notes = El.of("p.hint");
    El request = El.of("p");
    El story = El.of("div.stack", verdict, account, notes);
    El fetch =
        El.button("Show the project's log", () -> Objects.requireNonNull(kept.get()).run())
            .withClass("primary");
    El pick = El.button("Choose the file", () -> Files.pick("", false, app.intake()::take));
    El all =
        El.of("div.log-missing.stack", story, request, El.of("div.row", fetch, pick))
            .control("log.missing");
    return View.of(
        all,
        () -> {
          Design design = app.design();
          FitBasis basis = design.section(FitBasis.SECTION);
          FitNote note = design.section(FitNote.SECTION);
          boolean isTold = basis != null && note != null && log.isTheDesignsOwn();
          story.shown(isTold);
          if (basis != null && note != null) {
            FitVerdict.headed(verdict, basis.trust(), basis.evidence());
            account.text(
                (DesignFit.inForce(design) == null ? "The plant has been changed since. " : "")
                    + note.rows()
                    + " rows were fitted, with an RMS error of "
                    + design.units().measurement().amount(note.rmse())
                    + ". "
                    + basis.account());
            notes.text(note.warnings()).shown(!note.warnings().isEmpty());
          }
          request.text(
              "The file is not in this browser, and a link or a design never holds it. Drop "
                  + log.name()
                  + " on the page to see "
                  + (isTold ? "this very fit." : "it again."));
          fetch.shown(kept.get() != null);
        });
  }
}
