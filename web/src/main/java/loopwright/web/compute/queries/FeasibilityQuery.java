package loopwright.web.compute.queries;

import loopwright.design.classroom.Feasibility;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.operations.Request;
import loopwright.model.Controller;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;
import org.jspecify.annotations.Nullable;

/** Whether a controller can be found that meets a design's assignment. */
public record FeasibilityQuery(Design design) implements WorkerQuery<FeasibilityQuery.Finding> {
  /** The assignment is sound if it can be met, and not by its starting tuning. */
  public record Finding(boolean sound, String text, @Nullable Controller solution) {}

  static final Protocol<FeasibilityQuery, Finding> PROTOCOL =
      new Protocol<>(
          "feasibility",
          Codecs.DESIGN.as(FeasibilityQuery::new, FeasibilityQuery::design),
          Codec.record(
              parts ->
                  new Finding(
                      parts.of(Finding::sound, Codec.FLAG),
                      parts.of(Finding::text, Codec.TEXT),
                      parts.optional(Finding::solution, Codecs.CONTROLLER))));

  @Override
  public Finding compute(Context context) {
    Fields reply =
        Fields.of(
            new Feasibility().run(Request.of(DesignJson.write(design).toString()), context), "");
    return new Finding(
        reply.flag("sound", false),
        reply.text("text"),
        reply.flag("found", false) ? ControllerJson.read(reply.object("controller")) : null);
  }

  @Override
  public Protocol<?, Finding> protocol() {
    return PROTOCOL;
  }
}
