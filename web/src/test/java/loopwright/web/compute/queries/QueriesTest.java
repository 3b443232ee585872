package loopwright.web.compute.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import loopwright.analysis.Figure;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Bounds;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Marks;
import loopwright.design.classroom.Measure;
import loopwright.design.classroom.Target;
import loopwright.design.document.Design;
import loopwright.design.document.DisturbanceDesign;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.design.document.Units;
import loopwright.design.editing.Pick;
import loopwright.design.logs.LogFindings;
import loopwright.identification.SampleLog;
import loopwright.model.Device;
import loopwright.model.Disturbance;
import loopwright.model.Feedforward;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.model.Shaping;
import loopwright.model.Uncertainty;
import loopwright.numerics.Progress;
import loopwright.simulation.Event;
import loopwright.simulation.Hardware;
import loopwright.simulation.Scenario;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Structure;
import loopwright.tuning.optimum.Objective;
import loopwright.web.compute.Answer;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.Query;
import loopwright.web.compute.WorkerQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QueriesTest {
  private static final Setup OVEN =
      new Setup(Plant.Expression.parse("2e^(-20s)/(120s+1)"), new Device(2));
  private static final Pid PID = new Pid.Ideal(1.5, 100, 6, 10, Shaping.NONE.withWeights(0.7, 0));
  private static final Scenario STEP =
      new Scenario(600, 31, List.of(Event.step(0, Event.Kind.SETPOINT, 1)))
          .with(Hardware.IDEAL.withSampleTime(2));
  private static final Design TASK =
      Design.of("Oven", OVEN.plant(), List.of(new Tuning("Start", PID)))
          .with(Assignment.SECTION, Assignment.FIRST);

  private static final Disturbance DRAUGHT =
      new Disturbance(new Plant.Fopdt(-1, 60, 10), new Feedforward(0.4, 100, 50, 0));
  private static final Query.Context DIRECT = Query.Context.uncached(Progress.IGNORED);

  static List<WorkerQuery<?>> samples() {
    String handIn = Link.of(Coursework.handIn(Coursework.sign(Coursework.giveOut(TASK), "Zoë"), 0));
    StandingQuery standing = new StandingQuery(new LoopSpec(OVEN, PID), Objective.SETPOINT);
    return List.of(
        new AnalysisQuery(new LoopSpec(OVEN, PID)),
        new AnalysisQuery(new LoopSpec(OVEN, Pid.Ideal.p(100))),
        new RunQuery(new LoopSpec(OVEN, PID), STEP),
        new TestLengthQuery(List.of(new LoopSpec(OVEN, PID)), STEP, 100),
        new PicksQuery(OVEN, List.of(Pick.of(Catalogue.named("simc"), Structure.PI)), STEP),
        new OutlookQuery(new LoopSpec(OVEN, PID)),
        new SolutionQuery(OVEN, Pick.calm()),
        new PicksQuery(
            Setup.ideal(new Plant.Fopdt(1, 1, 0)),
            List.of(
                Pick.of(Catalogue.named("lambda"), Structure.PID),
                Pick.of(Catalogue.named("amigo"), Structure.PI))),
        standing,
        new ExcessQuery(standing),
        new UpgradesQuery(OVEN, Pick.calm(), 10),
        new TradeOffQuery(OVEN, Structure.PI, null, Objective.LOAD),
        new GainPlaneQuery(new LoopSpec(OVEN, PID)),
        new WorstCaseQuery(new LoopSpec(OVEN, PID), new Uncertainty(10, 20, 30), STEP),
        new StabilityMapQuery(new LoopSpec(OVEN, PID), 20),
        new LogQuery(SampleLog.bytes(), Map.of("from", "10")),
        new LogQuery(SampleLog.bytes(), Map.of("input", "no such column")),
        CheckQuery.of(TASK, PID, new Target(Measure.of(Figure.OVERSHOOT), Bounds.upTo(10))),
        new FeedforwardQuery(new LoopSpec(OVEN.withDisturbance(DRAUGHT), PID), 4),
        BenefitQuery.all(
                TASK.with(
                    DisturbanceDesign.SECTION,
                    new DisturbanceDesign(DRAUGHT, Units.Signal.PLAIN, 2, false)),
                TASK.tunings().get(0))
            .get(0),
        new FeasibilityQuery(TASK),
        new ProposalQuery(TASK),
        new IdleQuery(TASK),
        new MarksQuery(TASK, STEP, List.of(new Marks.Source("", handIn + "\nRegards"))));
  }

  /** Both the question and the answer cross whole, or the two results would differ. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("samples")
  <R> void aWorkerAnswersAsThePageWould(WorkerQuery<R> query) {
    Answer<R> crossed =
        Queries.EXCHANGE.answerTo(
            query, Queries.EXCHANGE.reply(Queries.EXCHANGE.question(query), Progress.IGNORED));
    assertThat(crossed.reasonOr("")).isEmpty();
    assertThat(crossed.value())
        .usingRecursiveComparison()
        .withEqualsForType(
            (one, other) -> (one.field() + one.reason()).equals(other.field() + other.reason()),
            Refusal.class)
        .withEqualsForType(Plant::equals, Plant.class)
        .isEqualTo(query.compute(DIRECT));
  }

  @Test
  void everyKindIsListedOnceAndTried() {
    List<Class<?>> tried = samples().stream().<Class<?>>map(Object::getClass).distinct().toList();
    assertThat(Queries.EXCHANGE.protocols())
        .<Class<?>>extracting(Protocol::kind)
        .containsExactlyInAnyOrderElementsOf(tried);
    assertThat(
            new ClassFileImporter()
                .importPackagesOf(Queries.class).stream()
                    .filter(type -> type.isAssignableTo(WorkerQuery.class)))
        .hasSameSizeAs(tried);
  }

  /**
   * Sampled every 0.3, 1/(2s + 1) is (1 − a)/(z − a) with a = e^(−0.15), and P control alone is
   * lost at a gain of (1 + a)/(1 − a) = 13.4. The continuous loop takes π·2/(2·0.02) = 157.
   */
  @Test
  void aLoopThatItsSamplingMakesUnstableIsNotComparedWithTheBest() {
    Plant plant = new Plant.Fopdt(1, 2, 0.02);
    Pid tuning = Pid.Ideal.pi(30, 0.2);
    Setup sampled = new Setup(plant, new Device(0.3));
    assertThat(new MarginsQuery(new LoopSpec(Setup.ideal(plant), tuning)).compute(DIRECT).stable())
        .isTrue();
    assertThat(new MarginsQuery(new LoopSpec(sampled, tuning)).compute(DIRECT).stable()).isFalse();
    assertThatThrownBy(
            () ->
                new ExcessQuery(new StandingQuery(new LoopSpec(sampled, tuning), Objective.LOAD))
                    .compute(DIRECT))
        .hasMessageStartingWith("Not compared");
  }

  @Test
  void aLongLogKeepsItsSpikeAndItsEnds() {
    StringBuilder log = new StringBuilder("a,b\n");
    for (int row = 0; row < 50_000; row++) {
      log.append(row == 31_234 ? 99 : row % 7).append(row % 2 == 0 ? ",\n" : ",1\n");
    }
    LogFindings findings =
        new LogQuery(log.toString().getBytes(StandardCharsets.UTF_8), Map.of()).compute(DIRECT);
    assertThat(findings.question()).isNotNull();
    assertThat(findings.curves().get(0).y()).contains(99).hasSizeLessThan(2500);
    assertThat(findings.curves().get(0).x()).startsWith(1).endsWith(50_000);
    assertThat(findings.curves().get(1).y()).containsOnly(1).hasSizeLessThan(2500);
  }
}
