package loopwright.web.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopwright.analysis.Analysis;
import loopwright.analysis.Margins;
import loopwright.design.document.Cabinet;
import loopwright.design.document.Design;
import loopwright.design.document.TestPlan;
import loopwright.export.Installation;
import loopwright.export.Outlook;
import loopwright.export.code.Generator;
import loopwright.export.code.Generators;
import loopwright.export.settings.Conversion;
import loopwright.export.settings.FormUnits;
import loopwright.export.settings.Parameter;
import loopwright.export.settings.Target;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.compute.queries.OutlookQuery;
import loopwright.web.trial.HardwareFields;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.View;
import loopwright.web.workbench.TuningList;

/** The selected tuning as settings for a real controller, as code or as a script. */
final class ExportDialog {
  private static final String SPAN_QUESTION =
      "Which number means full output in your log or model? Press 100 for per cent, 255 for 8-bit PWM or 1 for a fraction, or type another span.";

  private final App app;
  private final Dialog dialog = new Dialog("Export").wide();
  private final Map<String, El> buttons = new HashMap<>();
  private final El title = El.of("h3");
  private final El tunings = El.of("select").label("Tuning");
  private final El result = El.of("div.export-result");
  private final El copy = El.button("Copy", () -> Files.copy(this.text)).withClass("primary");
  private final El download =
      El.button("Download", () -> Files.download(this.fileName, "text/plain", this.text));
  private final View fields;
  private List<?> shown = List.of();
  private boolean waiting;
  private String text = "";
  private String fileName = "";

  ExportDialog(App app, Runnable openToday, Runnable openReport) {
    this.app = app;
    HardwareFields hardware = new HardwareFields(app);
    View select = Destinations.select(app, Destinations.all(), this::cabinet);
    select.element().withClass("export-select");
    fields =
        View.group(
            El.of("div.stack"),
            select,
            BlockFields.of(app, this::cabinet),
            View.group(
                    El.of("div.export-fields"),
                    hardware.lowerLimit().withoutSlider(),
                    hardware.upperLimit().withoutSlider(),
                    hardware.sampleTime().withoutSlider(),
                    hardware.antiWindup())
                .when(this::takesHardware));
    tunings.on("change", () -> app.store().select(Integer.parseInt(tunings.value())));
    El main = El.of("div.export-main", El.of("div.row", title, tunings), fields.element(), result);
    dialog.element().withClass("export");
    dialog.body().add(destinations(), main);
    dialog.actions(
        El.button("My settings…", openToday).control("today"),
        El.button("Report…", openReport).control("report"),
        download,
        copy);
    app.watch(dialog, this::update);
  }

  void open() {
    update();
    dialog.open();
    app.redraw();
  }

  private El destinations() {
    El list = El.of("nav.export-list").label("Controllers");
    String group = "";
    for (Destinations.Destination destination : Destinations.all()) {
      if (!group.equals(destination.group())) {
        group = destination.group();
        list.add(El.of("p.hint", group));
      }
      El button =
          El.button(
              destination.name(),
              () -> Destinations.choose(app, new Cabinet(destination.id(), FormUnits.DESIGN)));
      buttons.put(destination.id(), button);
      list.add(button.withClass("quiet"));
    }
    return list;
  }

  private Cabinet cabinet() {
    return Destinations.chosen(app);
  }

  /** Whether the sample time and the limits go into the text. */
  private boolean takesHardware() {
    Generator generator = Generators.find(cabinet().target());
    return generator == null
        ? List.of("arduino-pid", "simple-pid", "wpilib", "ros2").contains(cabinet().target())
        : generator.writesController();
  }

  private void update() {
    fields.update();
    List<?> inputs = List.of(app.design(), app.store().selected());
    if (inputs.equals(shown) && !waiting) {
      return;
    }
    shown = inputs;
    waiting = false;
    Cabinet cabinet = cabinet();
    buttons.forEach((id, button) -> button.attr("aria-pressed", "" + id.equals(cabinet.target())));
    tunings.options(TuningList.names(app.design())).value("" + app.store().selected());
    result.clear();
    text = "";
    try {
      Target block = cabinet.block();
      if (block != null) {
        showSettings(block);
      } else {
        showCode(Objects.requireNonNull(Generators.find(cabinet.target())));
      }
    } catch (Refusal refusal) {
      result.add(
          refusal.field().equals("outputSpan")
              ? El.of("p.notice", SPAN_QUESTION)
              : El.of("p.notice.problem", refusal.reason()).attr("role", "alert"));
      if (refusal.field().equals("sampleTime")) {
        offerSampleTime();
      }
    }
    copy.flag("disabled", text.isEmpty() || waiting);
    download.flag("disabled", text.isEmpty() || waiting);
  }

  /** Sampling at 0.05/crossover costs the loop under 2° of phase. */
  private void offerSampleTime() {
    Margins margins = app.results().selected().margins();
    Double crossover = margins == null ? null : margins.crossover();
    TestPlan plan = app.design().test();
    if (crossover != null && plan.hardware().sampleTime() == 0) {
      double period = Math.pow(10, Digits.decade(0.05 / crossover));
      TestPlan sampled = plan.with(plan.hardware().withSampleTime(period));
      String label = "Sample every " + Digits.of(period) + " " + app.timeUnit();
      result.add(
          El.of(
              "div.row",
              El.button(label, () -> app.store().edit(design -> design.withTest(sampled)))));
    }
  }

  private void showSettings(Target block) {
    title.text(block.name() + ", with the tuning");
    Design design = app.design();
    Conversion conversion =
        block.convert(app.store().tuning().controller(), Cabinet.installation(design));
    Outlook outlook = outlook(OutlookQuery.of(design, conversion));
    text = conversion.text();
    fileName = Files.nameFor(design.name() + " " + block.id(), ".txt");
    El values = El.of("dl.export-values");
    for (Parameter parameter : block.parameters()) {
      if (conversion.settings().has(parameter)) {
        values.add(
            El.of(
                "div",
                El.of("dt", parameter.name()),
                El.of("dd.value", conversion.settings().text(parameter))
                    .attr("data-setting", parameter.name()),
                El.of("dd.hint", BlockFields.meaning(parameter, app))));
      }
    }
    warn(outlook);
    if (takesHardware() && conversion.sampleTime() > 0 && !outlook.warnings().isEmpty()) {
      offerSampleTime();
    }
    result.add(
        values, El.of("p", block.equation()), El.of("p.hint", direction(conversion.actual())));
    conversion.warnings().forEach(warning -> result.add(El.of("p.notice.warning", warning)));
    LoopFigures figures = new LoopFigures(app.timeUnit());
    waiting |= app.results().selected().pending();
    figures.add(El.of("th", "As designed"), app.results().selected().analysis());
    figures.add(El.of("th", "On this controller"), outlook.analysis());
    result.add(figures.element(), listing(), El.of("p.hint", String.join(" ", block.notes())));
  }

  private void showCode(Generator generator) {
    title.text(generator.name() + ", with the tuning");
    Design design = app.design();
    Controller controller = app.store().tuning().controller();
    Installation installation = Cabinet.installation(design);
    Generator.Listing listing =
        generator.generate(
            new Generator.Subject(design.name(), design.plant(), controller, installation));
    text = listing.text();
    fileName = listing.fileName();
    if (generator.writesController()) {
      warn(outlook(new OutlookQuery(app.results().selected().loop())));
    }
    listing.warnings().forEach(warning -> result.add(El.of("p.notice.warning", warning)));
    result.add(listing());
  }

  /** Nothing can be copied until its loop has been checked. */
  private Outlook outlook(OutlookQuery query) {
    waiting |= app.scheduler().ask(query).isPending();
    return LoopFigures.outlook(app, query);
  }

  private void warn(Outlook outlook) {
    Analysis analysis = outlook.analysis();
    String kind = analysis != null && analysis.stable() ? "p.notice.warning" : "p.notice.problem";
    outlook.warnings().forEach(warning -> result.add(El.of(kind, warning)));
  }

  private El listing() {
    return El.of("pre", text).attr("tabindex", "0").label("Text to paste");
  }

  /** Makers disagree on what "direct" and "reverse" mean, so the direction is spelt out. */
  private String direction(Pid actual) {
    Pid.Parallel gains = actual.parallel();
    boolean rises = (gains.kp() == 0 ? gains.ki() : gains.kp()) >= 0;
    return "When the measurement is below the set point, the output "
        + (rises ? "rises, as for heating." : "falls, as for cooling.")
        + " The model's dead time is "
        + Digits.of(app.design().plant().delay())
        + " "
        + app.timeUnit()
        + ".";
  }
}
