package loopwright.web.compute.queries;

import java.util.List;
import loopwright.design.classroom.Bounds;
import loopwright.design.classroom.Check;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Lesson;
import loopwright.design.classroom.Measure;
import loopwright.design.classroom.Student;
import loopwright.design.classroom.Target;
import loopwright.design.classroom.Trial;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.simulation.Trace;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.Query;
import loopwright.web.compute.WorkerQuery;

/** How a controller stands against a target. The design's one tuning is that controller. */
public record CheckQuery(Design design, Target target) implements WorkerQuery<Check> {
  private static final int POINTS = 1001;

  private static final Codec<Target> TARGET =
      Codec.record(
          parts ->
              new Target(
                  parts.of(Target::measure, Codec.oneOf(Measure.all())),
                  new Bounds(
                      parts.number(target -> target.bounds().atLeast()),
                      parts.number(target -> target.bounds().atMost())),
                  parts.of(Target::everyPlant, Codec.FLAG)));

  static final Protocol<CheckQuery, Check> PROTOCOL =
      new Protocol<>(
          CheckQuery.class,
          Codec.record(
              parts ->
                  new CheckQuery(
                      parts.of(CheckQuery::design, Codecs.DESIGN),
                      parts.of(CheckQuery::target, TARGET))),
          Codec.record(
              parts ->
                  new Check(
                      parts.of(Check::met, Codec.FLAG),
                      parts.number(Check::value),
                      parts.of(Check::shown, Codec.TEXT))));

  public static CheckQuery of(Design design, Controller controller, Target target) {
    return new CheckQuery(alone(design, controller), target);
  }

  /** The run of a lesson's test on its robot arm. */
  public static Query<Trace> armRun(Design design, Controller controller) {
    return new ArmRun(alone(design, controller));
  }

  private record ArmRun(Design design) implements Query<Trace> {
    @Override
    public Trace compute(Context context) {
      return new Trial(design, Coursework.start(design)).run();
    }
  }

  private static Design alone(Design design, Controller controller) {
    return design.withTunings(List.of(new Tuning("", controller))).with(Student.SECTION, null);
  }

  /** What the plots have calculated is not calculated again. */
  @Override
  public Check compute(Context context) {
    Trial trial = new Trial(design, loop().controller());
    try {
      if (onArm()) {
        trial.knowing(context.valueOf(new ArmRun(design)));
      } else if (context.valueOf(new MarginsQuery(loop())).stable()) {
        if (readsRun()) {
          trial.knowing(context.valueOf(run()));
        } else if (target.measure().needsSteps()) {
          trial.knowing(context.valueOf(analysis()));
        }
      }
    } catch (Refusal refusal) {
      return new Check(false, Double.NaN, refusal.reason());
    }
    return trial.check(target);
  }

  @Override
  public Pace pace(Context context) {
    if (onArm()) {
      return Pace.INSTANT;
    }
    return readsRun()
        ? run().pace(context)
        : target.measure().needsSteps() ? analysis().pace(context) : Pace.QUICK;
  }

  private boolean onArm() {
    Lesson lesson = design.section(Lesson.SECTION);
    return target.measure().needsRun() && lesson != null && lesson.arm() != null;
  }

  private boolean readsRun() {
    return target.measure().needsRun() && Trial.isFixed(design.test());
  }

  private RunQuery run() {
    return new RunQuery(loop(), design.test().scenario(0, 0, POINTS));
  }

  private AnalysisQuery analysis() {
    return new AnalysisQuery(loop());
  }

  private LoopSpec loop() {
    return new LoopSpec(design.setup(), Coursework.start(design));
  }
}
