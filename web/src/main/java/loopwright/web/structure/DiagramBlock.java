package loopwright.web.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.design.classroom.Lesson;
import loopwright.design.document.Design;
import loopwright.design.document.DeviceChoice;
import loopwright.design.document.DisturbanceDesign;
import loopwright.design.document.InnerDesign;
import loopwright.design.editing.Compensator;
import loopwright.design.editing.PlantNumber;
import loopwright.design.editing.RunsOn;
import loopwright.export.settings.Target;
import loopwright.model.Controller;
import loopwright.model.Feedforward;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.web.app.Part;
import loopwright.web.workbench.TuningList;
import org.jspecify.annotations.Nullable;

/** The boxes of a loop's diagram, and what each says of a design. */
enum DiagramBlock {
  CONTROLLER("controller", Part.MAIN),
  PLANT("plant", Part.MAIN),
  INNER_CONTROLLER("innerController", Part.INNER),
  INNER_PLANT("innerPlant", Part.INNER),
  SIGNAL("signal", Part.DISTURBANCE),
  WAY("way", Part.DISTURBANCE),
  FEEDFORWARD("feedforward", Part.DISTURBANCE),
  ADD_INNER("addInner", Part.INNER),
  ADD_DISTURBANCE("addDisturbance", Part.DISTURBANCE);

  final String id;
  final Part part;

  DiagramBlock(String id, Part part) {
    this.id = id;
    this.part = part;
  }

  boolean isOffer() {
    return this == ADD_INNER || this == ADD_DISTURBANCE;
  }

  /** Its title and its numbers, under this tuning of the whole. The design must have the block. */
  List<String> lines(Design whole, int tuning) {
    InnerDesign inner = whole.section(InnerDesign.SECTION);
    String unit = " " + whole.timeUnit().symbol();
    return switch (this) {
      case CONTROLLER ->
          controller(inner == null ? "Controller" : "Outer controller", whole, tuning);
      case PLANT ->
          hasArm(whole)
              ? List.of("Plant", "the arm")
              : plant(inner == null ? "Plant" : "Outer plant", whole.plant(), unit);
      case INNER_CONTROLLER ->
          controller(
              "Inner controller",
              inner(whole),
              Objects.requireNonNull(inner).partnerOf(whole.tunings().get(tuning)));
      case INNER_PLANT -> plant("Inner plant", inner(whole).plant(), unit);
      case SIGNAL -> List.of("Disturbance", measured(whole).signal().title("measured"));
      case WAY -> plant("Disturbance's way", measured(whole).disturbance().way(), unit);
      case FEEDFORWARD ->
          Objects.equals(
                  whole.setupOf(whole.tunings().get(tuning)).feedforward(),
                  whole.setup().feedforward())
              ? feedforward(whole.setup().feedforward(), unit)
              : List.of("Feedforward", "not under", "today's settings");
      case ADD_INNER -> List.of("Add an ", "inner loop");
      case ADD_DISTURBANCE -> List.of("Add a measured ", "disturbance");
    };
  }

  private static List<String> controller(String title, Design loop, int tuning) {
    List<String> lines = new ArrayList<>(List.of(title, TuningList.names(loop).get(tuning)));
    Controller controller = loop.tunings().get(tuning).controller();
    Pid.Parallel gains = controller.parallel();
    String terms =
        (gains.kp() == 0 ? "" : "P") + (gains.ki() == 0 ? "" : "I") + (gains.kd() == 0 ? "" : "D");
    Compensator compensator = Compensator.of(loop.tunings().get(tuning));
    if (compensator != null) {
      terms =
          (terms.equals("P") ? "Gain" : terms) + (compensator.leads() ? " with lead" : " with lag");
    }
    double period = loop.setup().sampleTime();
    lines.add(
        (controller instanceof PredictivePi ? "Predictive PI" : terms)
            + (period == 0 ? "" : ", every " + number(period) + " " + loop.timeUnit().symbol()));
    Target block = RunsOn.target(loop);
    if (loop.section(DeviceChoice.SECTION) != null) {
      lines.add(block == null ? "Generated code" : block.name());
    }
    return lines;
  }

  private static List<String> plant(String title, Plant plant, String unit) {
    List<String> lines = new ArrayList<>(List.of(title));
    TransferFunction model = plant.transferFunction();
    lines.add(
        (model.integrators() > 0 ? "integrates, gain " : "gain ")
            + number(model.lowFrequencyGain()));
    if (PlantNumber.LAG2.isIn(plant)) {
      lines.add(
          "lags "
              + number(PlantNumber.LAG.in(plant))
              + " and "
              + number(PlantNumber.LAG2.in(plant))
              + unit);
    } else if (PlantNumber.LAG.isIn(plant)) {
      lines.add("lag " + number(PlantNumber.LAG.in(plant)) + unit);
    } else if (!PlantNumber.GAIN.isIn(plant)) {
      lines.add("order " + model.den().degree());
    }
    if (plant.delay() > 0) {
      lines.add("dead time " + number(plant.delay()) + unit);
    }
    return lines;
  }

  private static List<String> feedforward(@Nullable Feedforward feedforward, String unit) {
    if (feedforward == null) {
      return List.of("Feedforward", "off");
    }
    List<String> lines =
        new ArrayList<>(List.of("Feedforward", "gain " + number(feedforward.gain())));
    if (feedforward.lag() > 0) {
      lines.add("lead " + number(feedforward.lead()) + ", lag " + number(feedforward.lag()) + unit);
    }
    if (feedforward.delay() > 0) {
      lines.add("delay " + number(feedforward.delay()) + unit);
    }
    return lines;
  }

  private static boolean hasArm(Design whole) {
    Lesson lesson = whole.section(Lesson.SECTION);
    return lesson != null && lesson.arm() != null;
  }

  private static String number(double value) {
    return Digits.of(value, 3);
  }

  private static Design inner(Design whole) {
    return Objects.requireNonNull(InnerDesign.of(whole));
  }

  private static DisturbanceDesign measured(Design whole) {
    return Objects.requireNonNull(whole.section(DisturbanceDesign.SECTION));
  }
}
