package loopwright.design.operations;

import java.util.List;
import loopwright.model.Refusal;

/** The operations that the API and the command line offer. */
public final class Operations {
  public static final List<Operation> ALL =
      List.of(
          new Analyze(),
          new FindPoles(),
          new Tune(),
          new FindFeedforward(),
          new Compare(),
          new Simulate(),
          new Export(),
          new Import(),
          new Identify());

  private Operations() {}

  public static Operation named(String name) {
    for (Operation operation : ALL) {
      if (operation.name().equals(name)) {
        return operation;
      }
    }
    throw new Refusal(
        "operation", "There is no operation " + Refusal.quote(name) + ". Check its spelling.");
  }
}
