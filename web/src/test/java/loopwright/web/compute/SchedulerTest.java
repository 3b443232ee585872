package loopwright.web.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import loopwright.model.Refusal;
import loopwright.web.compute.WorkerQuery.Pace;
import org.junit.jupiter.api.Test;

class SchedulerTest {
  /** Twice a number; a negative one is refused. Each record below is a kind of its own. */
  private interface Doubling extends WorkerQuery<Double> {
    double x();

    @Override
    default Double compute(Context context) {
      if (x() < 0) {
        throw new Refusal("x", "It is negative.");
      }
      return 2 * x();
    }
  }

  private record Slow(double x) implements Doubling {}

  private record Second(double x) implements Doubling {}

  private record Third(double x) implements Doubling {}

  private record Fourth(double x) implements Doubling {}

  private record Remark(double x) implements Doubling {
    @Override
    public Pace pace(Context context) {
      return Pace.BACKGROUND;
    }
  }

  private record OtherRemark(double x) implements Doubling {
    @Override
    public Pace pace(Context context) {
      return Pace.BACKGROUND;
    }
  }

  /** It takes x milliseconds. */
  private record Quick(double x, FakePlatform clock) implements Doubling {
    @Override
    public Pace pace(Context context) {
      return Pace.QUICK;
    }

    @Override
    public Double compute(Context context) {
      clock.pass(x);
      return 2 * x;
    }
  }

  private record Counted(int x, AtomicInteger calls) implements Query<Integer> {
    @Override
    public Integer compute(Context context) {
      calls.incrementAndGet();
      return x;
    }

    @Override
    public int remembered() {
      return 2;
    }
  }

  private static final Exchange EXCHANGE =
      new Exchange(
          List.of(
              new Protocol<>(
                  Doubling.class, Codec.NUMBER.as(Slow::new, Doubling::x), Codec.NUMBER)));

  private final FakePlatform platform = new FakePlatform(EXCHANGE);
  private final AtomicInteger redraws = new AtomicInteger();
  private final AtomicInteger calls = new AtomicInteger();
  private boolean dragging;
  private final Scheduler scheduler =
      new Scheduler(platform, () -> EXCHANGE, () -> dragging, redraws::incrementAndGet);

  private void show(Query<?>... queries) {
    scheduler.frame(() -> List.of(queries).forEach(scheduler::ask));
  }

  private <R> Answer<R> inFrame(Supplier<Answer<R>> view) {
    List<Answer<R>> seen = new ArrayList<>();
    scheduler.frame(() -> seen.add(view.get()));
    return seen.get(0);
  }

  private void answerAll() {
    while (!platform.busy().isEmpty()) {
      platform.busy().get(0).answer();
    }
  }

  @Test
  void equalQueriesAreCalculatedOnceAndStartNoWorker() {
    show(new Counted(1, calls), new Counted(1, calls));
    show(new Counted(1, calls));
    assertThat(calls).hasValue(1);
    assertThat(platform.workers).isEmpty();
    assertThat(scheduler.busy()).isFalse();
  }

  @Test
  void theCacheKeepsAllThatIsShownAndForgetsTheOldestOfTheRest() {
    Counted[] five =
        IntStream.range(0, 5).mapToObj(x -> new Counted(x, calls)).toArray(Counted[]::new);
    show(five);
    show(five);
    show();
    show(five[3], five[4]);
    assertThat(calls).hasValue(5);
    show(five[2]);
    assertThat(calls).hasValue(6);
  }

  @Test
  void aSlowQueryIsPendingWithItsProgressUntilTheWorkerAnswers() {
    show(new Slow(3));
    platform.workers.get(0).progress.report(0.4);
    assertThat(inFrame(() -> scheduler.ask(new Slow(3))))
        .isEqualTo(new Answer.Pending<>(0.4, null));
    assertThat(scheduler.busy()).isTrue();
    redraws.set(0);
    answerAll();
    assertThat(redraws).hasValue(1);
    assertThat(inFrame(() -> scheduler.ask(new Slow(3))).value()).isEqualTo(6);
    assertThat(scheduler.busy()).isFalse();
  }

  @Test
  void aRefusalCrossesAndIsRemembered() {
    show(new Slow(-1));
    answerAll();
    assertThat(inFrame(() -> scheduler.ask(new Slow(-1))).refusal().field()).isEqualTo("x");
    assertThat(platform.busy()).isEmpty();
  }

  @Test
  void peekingStartsNothing() {
    assertThat(inFrame(() -> scheduler.peek(new Slow(1))).isPending()).isTrue();
    assertThat(platform.workers).isEmpty();
  }

  @Test
  void aKindTakesTurnsTheBackgroundComesLastAndThePoolStaysSmall() {
    show(new Remark(1), new Slow(2), new Slow(3), new Second(4), new Third(5), new Fourth(6));
    assertThat(platform.inHand()).containsExactly(2.0, 4.0, 5.0);
    answerAll();
    assertThat(scheduler.busy()).isFalse();
    show(new Remark(7), new OtherRemark(8));
    assertThat(platform.inHand()).containsExactly(7.0);
    assertThat(platform.workers).hasSize(WorkerPool.SIZE);
  }

  @Test
  void whatNobodyWantsMayFinishShortlyAndIsThenStopped() {
    show(new Slow(1));
    show(new Slow(2));
    platform.pass(200);
    platform.workers.get(0).answer();
    platform.pass(200);
    assertThat(platform.inHand()).containsExactly(2.0);
    assertThat(platform.workers).hasSize(1);

    show(new Slow(3));
    platform.pass(300);
    assertThat(platform.workers.get(0).stopped).isTrue();
    assertThat(platform.inHand()).containsExactly(3.0);
  }

  @Test
  void whatIsWantedAgainInTimeIsNotStopped() {
    show(new Slow(1));
    show();
    show(new Slow(1));
    platform.pass(1000);
    assertThat(platform.workers).singleElement().matches(worker -> !worker.stopped);
  }

  @Test
  void aDragLetsItsCalculationFinishAndShowsItLate() {
    dragging = true;
    inFrame(() -> scheduler.live("slider", new Slow(1)));
    inFrame(() -> scheduler.live("slider", new Slow(2)));
    inFrame(() -> scheduler.live("slider", new Slow(3)));
    platform.pass(5000);
    platform.workers.get(0).answer();
    assertThat(platform.inHand()).containsExactly(3.0);
    assertThat(inFrame(() -> scheduler.live("slider", new Slow(4))).value()).isEqualTo(2);

    dragging = false;
    Answer<Double> afterwards = inFrame(() -> scheduler.live("slider", new Slow(4)));
    assertThat(afterwards.value()).isNull();
    assertThat(afterwards.valueOrLast()).isEqualTo(2);
    assertThat(inFrame(() -> scheduler.follow("other", new Slow(4))).valueOrLast()).isNull();
    assertThat(inFrame(() -> scheduler.follow("slider", new Slow(4))).valueOrLast()).isNull();
  }

  @Test
  void whatIsOnlyAskedWaitsForTheEndOfADrag() {
    dragging = true;
    show(new Slow(1));
    assertThat(platform.workers).isEmpty();
    assertThat(scheduler.busy()).isFalse();
    dragging = false;
    show(new Slow(1));
    assertThat(platform.inHand()).containsExactly(1.0);
  }

  @Test
  void anActionGetsItsAnswerOnceWithOrWithoutFrames() {
    List<Double> heard = new ArrayList<>();
    scheduler.then(new Slow(1), answer -> heard.add(answer.value()));
    scheduler.then(new Slow(2), answer -> heard.add(answer.value()));
    show();
    platform.pass(5000);
    answerAll();
    scheduler.then(new Slow(1), answer -> heard.add(answer.value()));
    assertThat(heard).containsExactly(2.0, 4.0, 2.0);
    assertThat(platform.workers).hasSize(1);
  }

  @Test
  void aCancelledActionNeverRuns() {
    scheduler.then(new Slow(1), answer -> calls.incrementAndGet());
    scheduler.cancel(new Slow(1));
    answerAll();
    assertThat(calls).hasValue(0);
    assertThat(scheduler.busy()).isFalse();
  }

  @Test
  void aWorkerThatDiesRefusesItsQueryAndIsReplaced() {
    show(new Slow(1), new Slow(2));
    platform.workers.get(0).died.run();
    assertThat(scheduler.peek(new Slow(1)).reasonOr("")).contains("lack of memory");
    assertThat(platform.workers.get(1).question.numbers()).endsWith(2);
  }

  @Test
  void aQuickKindMovesToAWorkerAfterTwoSlowAnswersAndComesBack() {
    for (double time : new double[] {100, 1, 101, 102}) {
      assertThat(inFrame(() -> scheduler.ask(new Quick(time, platform))).value())
          .isEqualTo(2 * time);
    }
    assertThat(inFrame(() -> scheduler.ask(new Quick(2, platform))).isPending()).isTrue();
    answerAll();
    assertThat(inFrame(() -> scheduler.ask(new Quick(3, platform))).value()).isEqualTo(6);
  }
}
