package loopwright.web.compute.queries;

import java.util.List;
import loopwright.web.compute.Exchange;

/** Every kind of query that a worker can answer. A new one needs its own file and a line here. */
public final class Queries {
  public static final Exchange EXCHANGE =
      new Exchange(
          List.of(
              AnalysisQuery.PROTOCOL,
              RunQuery.PROTOCOL,
              TestLengthQuery.PROTOCOL,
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
              IdleQuery.PROTOCOL,
              ProposalQuery.PROTOCOL,
              MarksQuery.PROTOCOL,
              FeedforwardQuery.PROTOCOL,
              BenefitQuery.PROTOCOL));

  private Queries() {}
}
