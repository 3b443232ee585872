package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Handouts;
import loopwright.design.classroom.MarkingRound;
import loopwright.design.classroom.Marks;
import loopwright.design.classroom.Trial;
import loopwright.design.document.Design;
import loopwright.design.document.DesignFile;
import loopwright.design.document.TestPlan;
import loopwright.model.Refusal;
import loopwright.simulation.Scenario;
import loopwright.web.app.App;
import loopwright.web.app.Part;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.MarksQuery;
import loopwright.web.ui.BrowserStorage;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import org.jspecify.annotations.Nullable;

/**
 * Takes hand-ins, pasted or as files, and has the worker mark them. The browser keeps the round.
 */
final class MarkingDialog {
  private static final int BEFORE_OTHER_READERS = 10;
  private static final int LARGEST_FILE = 4 << 20;
  private static final int POINTS = 301;

  private static final String ITEM = "loopwright.round.";

  private final App app;

  private final MarksView marks;
  private final Dialog dialog = new Dialog("Mark hand-ins").wide();
  private final El pasted =
      El.of("textarea.link-text")
          .attr("rows", "3")
          .attr("wrap", "off")
          .attr("spellcheck", "false")
          .attr("placeholder", "Paste the links here, one to a line, or drop the files")
          .label("Hand-ins");
  private final El status = El.of("p").attr("role", "status");
  private final El bar = El.of("progress").label("Marking");
  private final El save = El.button("Download CSV", this::saveCsv).withClass("primary");
  private final List<Marks.Source> files = new ArrayList<>();
  private final El unkept =
      El.of(
              "p.notice.warning",
              "This browser cannot keep the round, so a reload would lose it. Download the CSV before you leave.")
          .shown(false);
  private final El missing = El.of("div.stack");
  private String csv = "";

  /** Whether the browser holds all that was pasted and dropped. */
  private boolean kept = true;

  /** What is being marked; null once its marks are shown. */
  private @Nullable MarksQuery awaited;

  MarkingDialog(App app) {
    this.app = app;

    marks = new MarksView(app);
    dialog
        .body()
        .add(pasted.on("input", this::markAgain), status, unkept, missing, bar, marks.element);
    dialog.onClose(marks::clear);
    dialog.actions(
        El.button("Clear", this::clear).withClass("quiet"),
        El.button("Add files…", () -> Files.pick("", true, this::take)),
        save);
    app.intake().add(BEFORE_OTHER_READERS, file -> dialog.isOpen() && take(file));
    app.watch(dialog, this::update);
    app.router()
        .onLeave(
            () -> {
              if (kept) {
                empty();
              }
              dialog.close();
            });
  }

  void open() {
    app.store().focus(Part.MAIN);
    List<Marks.Source> stored = MarkingRound.read(BrowserStorage.load(item()));
    if (!stored.isEmpty()) {
      empty();
      for (Marks.Source source : stored) {
        if (source.name().isEmpty()) {
          pasted.value(source.text());
        } else {
          files.add(source);
        }
      }
    }
    dialog.open();
    markAgain();
  }

  /** A round belongs to the first version given out, which later edits leave as it is. */
  private String item() {
    List<Design> versions = Handouts.in(app.whole()).versions();
    return ITEM
        + Handouts.key(versions.isEmpty() ? Coursework.giveOut(app.whole()) : versions.get(0));
  }

  private boolean take(Files.Upload file) {
    // A file that large is no hand-in. Its start is enough to get it named as unreadable.
    String text =
        DesignFile.text(Arrays.copyOf(file.bytes(), Math.min(file.bytes().length, LARGEST_FILE)));
    if (file.isPasted()) {
      pasted.value((pasted.value() + "\n" + text).trim());
    } else {
      Marks.Source source = MarkingRound.file(file.name(), text);
      files.remove(source);
      files.add(source);
    }
    markAgain();
    return true;
  }

  private void empty() {
    pasted.value("");
    files.clear();
  }

  private void clear() {
    empty();
    markAgain();
  }

  private void markAgain() {
    List<Marks.Source> sources = new ArrayList<>(files);
    sources.add(0, new Marks.Source("", pasted.value()));
    // An older round must not come back in place of one that found no room.
    BrowserStorage.store(item(), null);
    kept =
        (pasted.value().isEmpty() && files.isEmpty())
            || BrowserStorage.store(item(), MarkingRound.write(sources));
    unkept.shown(!kept);
    TestPlan given = lastGiven(app.whole()).test();
    Scenario scenario =
        Trial.isFixed(given)
            ? given.scenario(0, 0, POINTS)
            : app.results().scenario().withPoints(POINTS);
    awaited = new MarksQuery(app.whole(), scenario, sources);
    app.redraw();
  }

  private static Design lastGiven(Design teachers) {
    return Handouts.candidates(teachers).get(0);
  }

  private void update() {
    if (awaited == null) {
      return;
    }
    Answer<Marks> answer = app.scheduler().ask(awaited);
    if (!answer.isPending()) {
      show(awaited, answer);
      awaited = null;
    }
    bar.shown(answer.isPending()).attr("value", "" + answer.progress());
    save.flag("disabled", answer.isPending() || csv.isEmpty());
  }

  private void show(MarksQuery query, Answer<Marks> answer) {
    Marks all = answer.value();
    String summary =
        all == null ? "" : marks.show(lastGiven(query.design()), query.scenario(), all);
    csv = all == null || summary.isEmpty() ? "" : all.csv();
    status.text(
        summary.isEmpty()
            ? answer.reasonOr(
                "Every figure is recomputed from what you gave out. Nothing leaves this computer, and this browser keeps the round until you clear it.")
            : summary);
    missing.clear();
    if (all == null) {
      marks.clear();
    } else if (Coursework.isTeachers(query.design()) && anyFlagged(all)) {
      for (String key : MarkingRound.versionsMissing(query.design(), query.sources())) {
        Design given = GivingOut.givenHere(key);
        if (given != null) {
          missing.add(offer(given));
        }
      }
    }
  }

  private static boolean anyFlagged(Marks all) {
    boolean any = false;
    for (Marks.Entry entry : all.marks()) {
      any |= entry.result() == Marks.Result.FLAGGED;
    }
    return any;
  }

  /** The teacher decides, since it may be last year's, or another assignment altogether. */
  private El offer(Design given) {
    return El.of(
        "div.notice.warning.assignment-banner",
        El.of(
            "p",
            "Some hand-ins are for a version of "
                + Refusal.quote(given.name())
                + " that this browser gave out, but this copy does not hold."),
        El.button(
                "Mark them against that version",
                () -> {
                  Handouts all = Handouts.in(app.whole()).with(given);
                  app.store().editWhole(design -> design.with(Handouts.SECTION, all));
                  markAgain();
                })
            .withClass("primary"));
  }

  private void saveCsv() {
    Files.download(Files.nameFor(app.whole().name() + " marks", ".csv"), "text/csv", csv);
  }
}
