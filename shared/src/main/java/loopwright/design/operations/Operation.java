package loopwright.design.operations;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import loopwright.numerics.Progress;

/** A function from a request to a reply. The routes and the commands call these. */
public interface Operation {
  /** A query parameter, which the command line offers as a flag. */
  record Parameter(String name, String meaning) {}

  /** The name of its route and its command. */
  String name();

  /** One sentence, for help texts. */
  String summary();

  /** Whether the body is a file byte for byte, rather than JSON. */
  default boolean takesFile() {
    return false;
  }

  default List<Parameter> parameters() {
    return List.of();
  }

  /** Answers, or throws a {@code Refusal}. */
  JsonObject run(Request request, Progress progress);
}
