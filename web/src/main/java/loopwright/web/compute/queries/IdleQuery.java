package loopwright.web.compute.queries;

import loopwright.design.classroom.Feasibility;
import loopwright.design.document.Design;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** Whether a controller that does next to nothing meets a design's assignment. */
public record IdleQuery(Design design) implements WorkerQuery<Boolean> {
  static final Protocol<IdleQuery, Boolean> PROTOCOL =
      new Protocol<>(
          IdleQuery.class, Codecs.DESIGN.as(IdleQuery::new, IdleQuery::design), Codec.FLAG);

  @Override
  public Boolean compute(Context context) {
    return Feasibility.idlePasses(design);
  }
}
