package loopwright.web.compute.queries;

import loopwright.model.Uncertainty;
import loopwright.tuning.optimum.WhatIf;
import loopwright.tuning.optimum.WhatIf.StabilityMap;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/**
 * Where a tuning stays stable as the gain and the dead time stray, with the lags ± so many percent.
 */
public record StabilityMapQuery(LoopSpec loop, double lagError)
    implements WorkerQuery<StabilityMap> {
  static final Protocol<StabilityMapQuery, StabilityMap> PROTOCOL =
      new Protocol<>(
          StabilityMapQuery.class,
          Codec.record(
              parts ->
                  new StabilityMapQuery(
                      parts.of(StabilityMapQuery::loop, Codecs.LOOP),
                      parts.number(StabilityMapQuery::lagError))),
          Codec.record(
              parts ->
                  new StabilityMap(
                      parts.of(StabilityMap::overDelay, Codec.FLAG),
                      parts.number(StabilityMap::mostX),
                      parts.number(StabilityMap::mostY),
                      parts.of(StabilityMap::stable, Codecs.OUTLINES))));

  @Override
  public StabilityMap compute(Context context) {
    return new WhatIf(loop.setup(), loop.controller(), new Uncertainty(0, lagError, 0))
        .map(context);
  }
}
