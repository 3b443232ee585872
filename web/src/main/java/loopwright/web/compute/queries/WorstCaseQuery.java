package loopwright.web.compute.queries;

import static loopwright.web.compute.Codec.NUMBERS;
import static loopwright.web.compute.Codec.record;

import loopwright.model.Refusal;
import loopwright.model.Uncertainty;
import loopwright.simulation.Scenario;
import loopwright.tuning.optimum.WhatIf;
import loopwright.tuning.optimum.WhatIf.Band;
import loopwright.tuning.optimum.WhatIf.Case;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;
import org.jspecify.annotations.Nullable;

/** A tuning on all the plants within the model's uncertainty. */
public record WorstCaseQuery(LoopSpec loop, Uncertainty uncertainty, Scenario scenario)
    implements WorkerQuery<WorstCaseQuery.Spread> {
  /** The worst plant, and the band of all responses; where there is no band, why not. */
  public record Spread(Case worst, @Nullable Band band, String whyNot) {}

  private static final Codec<Case> CASE =
      record(
          parts ->
              new Case(
                  parts.number(Case::gain),
                  parts.number(Case::lag),
                  parts.number(Case::delay),
                  parts.number(Case::ms)));
  private static final Codec<Band> BAND =
      record(
          parts ->
              new Band(
                  parts.of(Band::time, NUMBERS),
                  parts.of(Band::lower, NUMBERS),
                  parts.of(Band::upper, NUMBERS)));

  static final Protocol<WorstCaseQuery, Spread> PROTOCOL =
      new Protocol<>(
          WorstCaseQuery.class,
          record(
              parts ->
                  new WorstCaseQuery(
                      parts.of(WorstCaseQuery::loop, Codecs.LOOP),
                      parts.of(WorstCaseQuery::uncertainty, Codecs.UNCERTAINTY),
                      parts.of(WorstCaseQuery::scenario, Codecs.SCENARIO))),
          record(
              parts ->
                  new Spread(
                      parts.of(Spread::worst, CASE),
                      parts.optional(Spread::band, BAND),
                      parts.of(Spread::whyNot, Codec.TEXT))));

  @Override
  public Spread compute(Context context) {
    WhatIf whatIf = new WhatIf(loop.setup(), loop.controller(), uncertainty);
    Case worst = whatIf.worst(context.between(0, 0.3));
    try {
      return new Spread(worst, whatIf.band(scenario, worst, context.between(0.3, 1)), "");
    } catch (Refusal noBand) {
      return new Spread(worst, null, noBand.reason());
    }
  }

  @Override
  public Pace pace(Context context) {
    return Pace.BACKGROUND;
  }
}
