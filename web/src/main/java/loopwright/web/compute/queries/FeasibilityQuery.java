package loopwright.web.compute.queries;

import loopwright.design.classroom.Feasibility;
import loopwright.design.classroom.Feasibility.Finding;
import loopwright.design.classroom.Feasibility.Remedy;
import loopwright.design.document.Design;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** Whether a controller can be found that meets a design's assignment. */
public record FeasibilityQuery(Design design) implements WorkerQuery<Finding> {
  private static final Codec<Remedy> REMEDY =
      Codec.record(
          parts ->
              new Remedy(
                  parts.of(Remedy::label, Codec.TEXT), parts.of(Remedy::design, Codecs.DESIGN)));

  static final Protocol<FeasibilityQuery, Finding> PROTOCOL =
      new Protocol<>(
          FeasibilityQuery.class,
          Codecs.DESIGN.as(FeasibilityQuery::new, FeasibilityQuery::design),
          Codec.record(
              parts ->
                  new Finding(
                      parts.of(Finding::found, Codec.FLAG),
                      parts.of(Finding::sound, Codec.FLAG),
                      parts.of(Finding::controller, Codecs.CONTROLLER),
                      parts.of(Finding::text, Codec.TEXT),
                      parts.optional(Finding::remedy, REMEDY))));

  @Override
  public Finding compute(Context context) {
    return Feasibility.of(design, context);
  }
}
