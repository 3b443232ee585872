package loopwright.web.compute.queries;

import loopwright.analysis.Loop;
import loopwright.model.Controller;
import loopwright.model.Setup;

/**
 * A controller in its place. Unlike the loop that it makes, it is cheap to build and to compare.
 */
public record LoopSpec(Setup setup, Controller controller) {
  /** What the margins and the searches depend on, so that no feedforward starts them anew. */
  public LoopSpec feedbackOnly() {
    return new LoopSpec(setup.feedbackOnly(), controller);
  }

  public Loop close() {
    return new Loop(setup, controller);
  }
}
