package loopwright.web.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import loopwright.numerics.Progress;

/** A clock that moves when told to, and workers that answer when told to. */
final class FakePlatform implements Platform {
  private record Timer(double due, Runnable action) {}

  final class FakeWorker implements Worker {
    final Progress progress;
    final Runnable died;
    private final Consumer<Parcel> replied;
    Parcel question;
    boolean stopped;

    FakeWorker(Progress progress, Consumer<Parcel> replied, Runnable died) {
      this.progress = progress;
      this.replied = replied;
      this.died = died;
    }

    @Override
    public void send(Parcel parcel) {
      question = parcel;
    }

    @Override
    public void stop() {
      stopped = true;
      question = null;
    }

    void answer() {
      Parcel asked = question;
      question = null;
      replied.accept(known.reply(asked, Progress.IGNORED));
    }
  }

  final List<FakeWorker> workers = new ArrayList<>();
  private final Exchange known;
  private final List<Timer> timers = new ArrayList<>();
  private double now;

  FakePlatform(Exchange known) {
    this.known = known;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    timers.add(new Timer(now + milliseconds, action));
  }

  @Override
  public Worker startWorker(Progress progress, Consumer<Parcel> replied, Runnable died) {
    FakeWorker worker = new FakeWorker(progress, replied, died);
    workers.add(worker);
    return worker;
  }

  void pass(double milliseconds) {
    now += milliseconds;
    List<Timer> due = timers.stream().filter(timer -> timer.due <= now).toList();
    timers.removeAll(due);
    due.forEach(timer -> timer.action.run());
  }

  List<FakeWorker> busy() {
    return workers.stream().filter(worker -> worker.question != null).toList();
  }

  /** The number in each question that a worker holds. */
  List<Double> inHand() {
    return busy().stream().map(worker -> worker.question.numbers()[1]).toList();
  }
}
