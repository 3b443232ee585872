package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import loopwright.design.editing.Pick;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.PlantJson;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.numerics.Progress;
import loopwright.simulation.AntiWindup;
import loopwright.simulation.Event;
import loopwright.simulation.Flaws;
import loopwright.simulation.Hardware;
import loopwright.simulation.Scenario;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Structure;
import loopwright.web.compute.Answer;
import loopwright.web.compute.Parcel;
import loopwright.web.compute.WorkerQuery;
import loopwright.web.compute.queries.AnalysisQuery;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.PicksQuery;
import loopwright.web.compute.queries.Queries;
import loopwright.web.compute.queries.RunQuery;
import loopwright.web.compute.queries.SolutionQuery;
import org.junit.jupiter.api.Test;

/**
 * The script that ships, asked as the page asks its workers, gives every digit that the JVM does.
 */
class WorkerAnswersIT {
  /** A hundred times finer than the accuracy that the figures promise. */
  private static final double TOLERANCE = 1e-6;

  private static final String ASK =
      """
      ([numbers, texts]) => new Promise(answer => {
        window.subject ??= new Worker(URL.createObjectURL(new Blob([document.getElementById('program').textContent])));
        subject.onmessage = ({data}) => data.progress < 0 && answer([Array.from(data.numbers, String), data.texts]);
        subject.postMessage({numbers: Float64Array.from(numbers), texts, file: new Int8Array(0)});
      })""";

  @Test
  void hardLoops() {
    try (Visit visit = Visit.toFile("")) {
      for (String text : SameFiguresIT.LOOPS) {
        Fields loop = Fields.parse("{" + text.replace('\'', '"') + "}");
        Plant plant = PlantJson.read(loop.object("plant"));
        Controller controller = ControllerJson.read(loop.object("controller"));
        compare(visit, new AnalysisQuery(new LoopSpec(Setup.ideal(plant), controller)));
        compare(
            visit,
            new AnalysisQuery(
                new LoopSpec(new Setup(plant, new Device(0.01 + plant.delay() / 7)), controller)));
      }
    }
  }

  @Test
  void everyRuleAndRandomPlantsFromMillisecondsToDays() {
    List<Pick> rules =
        Catalogue.ALL.stream()
            .filter(method -> !method.isSlow())
            .map(method -> Pick.of(method, method.nearest(Structure.PID)))
            .toList();
    Random random = new Random(11);
    try (Visit visit = Visit.toFile("")) {
      Setup second = Setup.ideal(new Plant.Sopdt(-2, 5, 1.5, 1));
      compare(visit, new PicksQuery(second, rules));
      rules.forEach(rule -> compare(visit, new SolutionQuery(second, rule)));
      for (int i = 0; i < 30; i++) {
        double delay = Math.pow(10, 8 * random.nextDouble() - 3);
        double lag = delay * Math.pow(10, 6 * random.nextDouble() - 3);
        Setup setup = Setup.ideal(new Plant.Sopdt(2, lag, lag * random.nextDouble(), delay));
        compare(
            visit,
            new PicksQuery(
                setup,
                List.of(
                    Pick.of(Catalogue.named("simc"), i % 2 == 0 ? Structure.PI : Structure.PID))));
      }
    }
  }

  @Test
  void everySignalOfRunsWithLimitsSamplingAndNoise() {
    Plant plant = Plant.Expression.parse("exp(-0.2s)/(s - 1)");
    Scenario steps =
        new Scenario(
            12,
            61,
            List.of(Event.step(0, Event.Kind.SETPOINT, 1), Event.step(6, Event.Kind.LOAD, -0.3)));
    try (Visit visit = Visit.toFile("")) {
      for (Scenario test :
          List.of(
              steps,
              steps.with(Hardware.IDEAL.withLimits(-2, 2, AntiWindup.CONDITIONAL)),
              steps.with(Hardware.IDEAL.withSampleTime(0.02)).with(new Flaws(0.01, 7, 0, 0)))) {
        compare(
            visit,
            new RunQuery(
                new LoopSpec(
                    new Setup(plant, test.hardware().device()), new Pid.Ideal(2.5, 2, 0.05, 10)),
                test));
      }
    }
  }

  private static <R> void compare(Visit visit, WorkerQuery<R> query) {
    Parcel question = Queries.EXCHANGE.question(query);
    List<?> reply =
        (List<?>)
            visit
                .page()
                .evaluate(
                    ASK,
                    List.of(
                        Arrays.stream(question.numbers()).boxed().toList(),
                        List.of(question.texts())));
    double[] numbers =
        ((List<?>) reply.get(0))
            .stream().mapToDouble(text -> Double.parseDouble((String) text)).toArray();
    Parcel answered =
        new Parcel(numbers, ((List<?>) reply.get(1)).toArray(new String[0]), new byte[0]);
    Answer<R> jvm =
        Queries.EXCHANGE.answerTo(query, Queries.EXCHANGE.reply(question, Progress.IGNORED));
    assertThat(Queries.EXCHANGE.answerTo(query, answered))
        .as("%s", query)
        .usingRecursiveComparison()
        .withEqualsForType(
            (one, other) -> one.getMessage().equals(other.getMessage()), Refusal.class)
        .withEqualsForType(
            (one, other) ->
                one.equals(other) || Math.abs(one - other) <= TOLERANCE * Math.abs(other) + 1e-12,
            Double.class)
        .isEqualTo(jvm);
  }
}
