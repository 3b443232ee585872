package loopwright.web.compute.queries;

import java.util.List;
import loopwright.numerics.Progress;
import loopwright.web.compute.Parcel;
import loopwright.web.compute.Protocol;

/** Every kind of query that a worker can answer. A new one needs its own file and a line here. */
public final class Queries {
  private Queries() {}

  public static List<Protocol<?, ?>> protocols() {
    return List.of(
        AnalysisQuery.PROTOCOL,
        RunQuery.PROTOCOL,
        OutlookQuery.PROTOCOL,
        SolutionQuery.PROTOCOL,
        PicksQuery.PROTOCOL,
        StandingQuery.PROTOCOL,
        ExcessQuery.PROTOCOL,
        UpgradesQuery.PROTOCOL,
        TradeOffQuery.PROTOCOL,
        GainPlaneQuery.PROTOCOL,
        WorstCaseQuery.PROTOCOL,
        StabilityMapQuery.PROTOCOL,
        LogQuery.PROTOCOL,
        CheckQuery.PROTOCOL,
        FeasibilityQuery.PROTOCOL,
        MarksQuery.PROTOCOL);
  }

  public static Parcel reply(Parcel question, Progress progress) {
    return Protocol.reply(protocols(), question, progress);
  }
}
