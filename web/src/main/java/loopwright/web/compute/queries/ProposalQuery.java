package loopwright.web.compute.queries;

import loopwright.design.classroom.Proposal;
import loopwright.design.document.Design;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** The design with a first assignment that suits its plant. */
public record ProposalQuery(Design design) implements WorkerQuery<Design> {
  static final Protocol<ProposalQuery, Design> PROTOCOL =
      new Protocol<>(
          ProposalQuery.class,
          Codecs.DESIGN.as(ProposalQuery::new, ProposalQuery::design),
          Codecs.DESIGN);

  @Override
  public Design compute(Context context) {
    return Proposal.of(design, context);
  }
}
