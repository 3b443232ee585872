package loopwright.web.compute.queries;

import loopwright.analysis.Loop;
import loopwright.model.Controller;
import loopwright.model.Setup;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;
import loopwright.simulation.Trace;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** A loop's run through a test. */
public record RunQuery(Setup setup, Controller controller, Scenario scenario)
    implements WorkerQuery<Trace> {
  private static final double MOST_QUICK_SAMPLES = 20_000;

  static final Protocol<RunQuery, Trace> PROTOCOL =
      new Protocol<>(
          "run",
          Codec.record(
              parts ->
                  new RunQuery(
                      parts.of(RunQuery::setup, Codecs.SETUP),
                      parts.of(RunQuery::controller, Codecs.CONTROLLER),
                      parts.of(RunQuery::scenario, Codecs.SCENARIO))),
          Codecs.TRACE);

  @Override
  public Trace compute(Context context) {
    return Simulation.run(new Loop(setup, controller), scenario);
  }

  @Override
  public Pace pace(Context context) {
    return setup.sampleTime() > 0 && scenario.duration() > MOST_QUICK_SAMPLES * setup.sampleTime()
        ? Pace.SLOW
        : Pace.QUICK;
  }

  @Override
  public Protocol<?, Trace> protocol() {
    return PROTOCOL;
  }
}
