package loopwright.web.compute.queries;

import static loopwright.web.compute.Codec.NUMBER;
import static loopwright.web.compute.Codec.TEXT;
import static loopwright.web.compute.Codec.record;

import java.util.List;
import loopwright.design.editing.Pick;
import loopwright.model.Setup;
import loopwright.tuning.Solution;
import loopwright.tuning.formula.Equation;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** A method's controller, with its working. A rule answers at once; a search needs a worker. */
public record SolutionQuery(Setup setup, Pick pick) implements WorkerQuery<Solution> {
  private static final Codec<Equation.Worked> WORKED =
      record(
          parts ->
              parts
                  .of(Equation.Worked::equation, TEXT.as(Equation::of, Equation::text))
                  .workedWith(parts.of(Equation.Worked::symbols, NUMBER.map())));

  private static final Codec<Solution.Detail> DETAIL =
      record(
          parts ->
              new Solution.Detail(
                  parts.of(Solution.Detail::name, TEXT),
                  parts.of(Solution.Detail::label, TEXT),
                  parts.number(Solution.Detail::value)));

  /** A search shows no reduced model and no iterations, so those do not cross. */
  static final Protocol<SolutionQuery, Solution> PROTOCOL =
      new Protocol<>(
          SolutionQuery.class,
          record(
              parts ->
                  new SolutionQuery(
                      parts.of(SolutionQuery::setup, Codecs.SETUP),
                      parts.of(SolutionQuery::pick, Codecs.PICK))),
          record(
              parts ->
                  new Solution(
                      parts.of(Solution::controller, Codecs.CONTROLLER),
                      null,
                      parts.of(Solution::knobs, NUMBER.map()),
                      parts.of(Solution::working, WORKED.list()),
                      parts.of(Solution::details, DETAIL.list()),
                      List.of(),
                      parts.of(Solution::warnings, Codecs.TEXTS))));

  @Override
  public Solution compute(Context context) {
    return context
        .valueOf(new TunerQuery(setup))
        .solve(pick.method(), pick.structure(), pick.options(), context);
  }

  @Override
  public Pace pace(Context context) {
    boolean searches =
        pick.method().isSlow()
            && context
                    .valueOf(new TunerQuery(setup))
                    .whyNot(pick.method(), pick.structure(), pick.options())
                == null;
    return searches ? Pace.SLOW : Pace.INSTANT;
  }

  /** Enough for the method list, and for undo to need no new search. */
  @Override
  public int remembered() {
    return 128;
  }
}
