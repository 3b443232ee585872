package loopwright.web.logs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopwright.design.document.ChosenLog;
import loopwright.design.document.Design;
import loopwright.design.document.FitBasis;
import loopwright.design.logs.DesignFit;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogFindings;
import loopwright.design.logs.LoggedDisturbance;
import loopwright.design.logs.Overruling;
import loopwright.design.logs.StructureAdoption;
import loopwright.identification.running.Trust;
import loopwright.identification.table.LogLimits;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.compute.queries.LogQuery;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/**
 * The log that is open, and the worker's latest findings. It follows the store's log, and so undo,
 * links and projects; a new file or choice enters the store once it has been fitted.
 */
final class LogSession {
  /** The choices that belong to one loop of a file. */
  private static final List<String> OF_A_LOOP =
      List.of(
          "input",
          "output",
          "setpoint",
          "disturbance",
          "innerInput",
          "innerOutput",
          "innerModel",
          "inputBefore",
          "inputMin",
          "inputMax",
          "stepTime",
          "stepSize",
          "from",
          "to",
          "start",
          "stretches");

  private static final int MOST_REMEMBERED = 12;

  private final App app;
  private final LogFiles files = new LogFiles();
  private final FitIntake intake;

  /** So that undo does not wait for a fit. The oldest come first. */
  private final Map<ChosenLog, LogFindings> remembered = new LinkedHashMap<>();

  private @Nullable ChosenLog log;
  private byte @Nullable [] file;
  private LogFindings findings = LogFindings.NONE;

  /** What the findings are of. While a choice is being fitted, that is the one before it. */
  private @Nullable ChosenLog examined;

  /** The store's log, as last seen. */
  private @Nullable ChosenLog followed;

  private @Nullable LogQuery awaited;
  private boolean seeking;
  private int turn;
  private int version;

  LogSession(App app, FitIntake intake) {
    this.app = app;
    this.intake = intake;
    app.store().listen(this::follow);
    // A fit that is under way must not land on the next design.
    app.router()
        .onLeave(
            () -> {
              if (!Objects.equals(log, followed)) {
                examine(followed, false);
              }
            });
  }

  /**
   * The file that the design was fitted to gives that fit again. Any other is fitted and tuned on.
   */
  void open(Files.Upload upload) {
    ChosenLog given = received(upload);
    ChosenLog own = designsOwn(given);
    intake.bring(given);
    if (own == null) {
      examine(given, true);
    } else {
      followed = own;
      app.store().tryLog(own);
      examine(own, false);
    }
  }

  /** The design stays as it is until the user changes a choice. */
  void view(Files.Upload upload) {
    ChosenLog given = received(upload);
    intake.showOnly(given);
    show(Objects.requireNonNullElse(designsOwn(given), given));
  }

  /** Without a step of undo. */
  void show(@Nullable ChosenLog other) {
    followed = other;
    app.store().showLog(other);
    examine(other, false);
  }

  void close() {
    if (log != null) {
      files.forget(log);
    }
    show(null);
  }

  boolean isOpen() {
    return log != null;
  }

  /** Whether the log is known by its name, but its file is not in this browser. */
  boolean lacksFile() {
    return log != null && file == null && !seeking;
  }

  Files.@Nullable Upload file() {
    return file == null ? null : new Files.Upload(name(), file);
  }

  String name() {
    return log == null ? "" : log.name();
  }

  /** Empty where the user has left it to be found. */
  String choice(String parameter) {
    return log == null ? "" : log.choices().getOrDefault(parameter, "");
  }

  /** What the fit found for a parameter that the user has left to it; else empty. */
  String found(String parameter) {
    FittedLog fit = fit();
    return fit == null || examined == null || examined.choices().containsKey(parameter)
        ? ""
        : fit.choices().getOrDefault(parameter, "");
  }

  List<Overruling> overrulings() {
    return Overruling.of(findings, examined == null ? Map.of() : examined.choices());
  }

  boolean hasChoices() {
    return log != null && !log.choices().isEmpty();
  }

  /** Takes pairs of a parameter of identify and its value, and fits again. */
  void choose(String... pairs) {
    chooseAnew(List.of(), pairs);
  }

  /** Stretches that came with a design give way to the part. */
  void choosePart(String from, String to) {
    choose("from", from, "to", to, "stretches", choice("stretches").equals("all") ? "all" : "");
  }

  void chooseSheet(String sheet) {
    chooseAnew(OF_A_LOOP, "sheet", sheet, "time", "");
  }

  void chooseLoop(LogFindings.OtherLoop loop) {
    chooseAnew(OF_A_LOOP, "input", "" + loop.input(), "output", "" + loop.output());
  }

  void dropChoices() {
    if (log != null) {
      examine(log.withChoices(Map.of()), true);
    }
  }

  private void chooseAnew(List<String> dropped, String... pairs) {
    if (log != null) {
      Map<String, String> choices = new HashMap<>(log.choices());
      dropped.forEach(choices::remove);
      for (int i = 0; i < pairs.length; i += 2) {
        choices.put(pairs[i], pairs[i + 1]);
      }
      examine(log.withChoices(choices), true);
    }
  }

  LogFindings findings() {
    return findings;
  }

  @Nullable FittedLog fit() {
    return findings.fit();
  }

  boolean hasFit() {
    return fit() != null;
  }

  /** False in a step of a lesson that shows only the log itself. */
  boolean showsFit() {
    return app.controls().allows("log.fit");
  }

  boolean isUnusable() {
    FittedLog fit = fit();
    return fit != null && fit.appraisal().trust() == Trust.UNUSABLE;
  }

  boolean hasColumns() {
    return !findings.columns().isEmpty();
  }

  boolean busy() {
    return awaited != null || seeking;
  }

  /** Whether the first fit of this file is still awaited. */
  boolean isNew() {
    return busy() && !hasColumns();
  }

  boolean isSeeking() {
    return seeking;
  }

  double progress() {
    return awaited == null ? 0 : app.scheduler().peek(awaited).progress();
  }

  /** Changes with the findings, so that views need not be rebuilt in every frame. */
  int version() {
    return version;
  }

  /** A view that is rebuilt only when the findings change. */
  View follower(El element, Runnable rebuild) {
    int[] shown = {-1};
    return View.of(
        element,
        () -> {
          if (shown[0] != version) {
            shown[0] = version;
            rebuild.run();
          }
        });
  }

  boolean isThePlant() {
    return DesignFit.hasPlantsOf(findings, design());
  }

  /** The design, or the loop of it, that the log is about. */
  Design design() {
    return intake.isForInner(findings) ? app.design() : app.whole();
  }

  boolean hasWay() {
    FittedLog fit = fit();
    return fit != null && fit.disturbance() != null;
  }

  /** Whether the log has a way that the design could be given, and has not been. */
  boolean withholdsWay() {
    FitBasis basis = app.whole().section(FitBasis.SECTION);
    return hasWay()
        && !intake.isForInner(findings)
        && isThePlant()
        && basis != null
        && basis.wayTrust() == null;
  }

  void adoptWay() {
    LoggedDisturbance logged = Objects.requireNonNull(Objects.requireNonNull(fit()).disturbance());
    app.store().editWhole(whole -> StructureAdoption.withWay(whole, logged));
  }

  /** Whether the design was given what the tab shows, even if its plant was changed afterwards. */
  boolean isTheDesignsOwn() {
    FitBasis basis = design().section(FitBasis.SECTION);
    return basis != null && examined != null && basis.isOf(examined);
  }

  /** Whether the tab shows a log that the design owes nothing to. */
  boolean isUnused() {
    return file != null && !isTheDesignsOwn() && !isThePlant();
  }

  /** Tunes on the fit, whatever its trust. */
  void adopt() {
    if (examined != null && hasFit()) {
      followed = examined;
      intake.adopt(examined, findings);
    }
  }

  private ChosenLog received(Files.Upload upload) {
    LogLimits.checkSize(upload.bytes().length);
    ChosenLog given = ChosenLog.of(upload.name(), upload.bytes());
    files.keep(given, upload.bytes());
    return given;
  }

  private @Nullable ChosenLog designsOwn(ChosenLog given) {
    FitBasis basis = app.design().section(FitBasis.SECTION);
    return basis != null && basis.log().isSameFile(given) ? basis.log() : null;
  }

  private void follow() {
    if (!Objects.equals(app.store().log(), followed)) {
      followed = app.store().log();
      examine(followed, false);
    }
  }

  /**
   * With {@code isAsked}, the user wants the result: it is a step of undo, and is tuned on if
   * usable.
   */
  private void examine(@Nullable ChosenLog next, boolean isAsked) {
    if (awaited != null) {
      app.scheduler().cancel(awaited);
      awaited = null;
    }
    if (next == null || log == null || !next.isSameFile(log)) {
      file = null;
      display(next, LogFindings.NONE);
    }
    log = next;
    seeking = next != null;
    int asked = ++turn;
    if (next != null) {
      files.find(
          next,
          bytes -> {
            if (asked == turn) {
              seeking = false;
              file = bytes;
              app.redraw();
              if (bytes != null) {
                fit(next, bytes, isAsked);
              }
            }
          });
    }
  }

  private void fit(ChosenLog next, byte[] bytes, boolean isAsked) {
    LogFindings known = remembered.get(next);
    if (known != null) {
      arrive(next, known, isAsked);
      return;
    }
    awaited = new LogQuery(bytes, parameters(next));
    app.scheduler()
        .then(
            awaited,
            answer -> {
              awaited = null;
              Refusal refusal = answer.refusal();
              if (refusal != null) {
                arrive(next, findings.refused(refusal), isAsked);
                return;
              }
              LogFindings fresh = Objects.requireNonNull(answer.value());
              remembered.put(next, fresh);
              if (remembered.size() > MOST_REMEMBERED) {
                remembered.remove(remembered.keySet().iterator().next());
              }
              arrive(next, fresh, isAsked);
            });
  }

  private static Map<String, String> parameters(ChosenLog of) {
    Map<String, String> query = new HashMap<>(of.choices());
    if (query.containsKey("stepTime") && query.containsKey("stepSize")) {
      query.remove("input");
    } else {
      // Half a step is one that is still being typed.
      query.remove("stepTime");
      query.remove("stepSize");
    }
    if (!"none".equals(query.get("innerOutput"))
        && query.containsKey("innerInput") != query.containsKey("innerOutput")) {
      // So is half an inner loop.
      query.remove("innerInput");
      query.remove("innerOutput");
    }
    return query;
  }

  private void arrive(ChosenLog next, LogFindings found, boolean isAsked) {
    display(next, found);
    if (isAsked) {
      if (hasFit() && !isUnusable()) {
        El.guarded(this::adopt);
      }
      followed = next;
      app.store().tryLog(next);
      return;
    }
    ChosenLog exact = DesignFit.secondTry(design(), next, fit());
    if (exact != null) {
      show(exact);
    }
  }

  private void display(@Nullable ChosenLog of, LogFindings next) {
    examined = of;
    findings = next;
    version++;
    app.redraw();
  }
}
