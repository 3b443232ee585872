package loopwright.server.http;

import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loopwright.model.Refusal;

/** Reads query parameters as strictly as fields are read. */
public final class QueryParameters {
  private QueryParameters() {}

  /** The parameters given. One that is unknown, repeated or unreadable is refused. */
  public static Map<String, String> only(Context ctx, List<String> known) {
    Map<String, String> given = new LinkedHashMap<>();
    ctx.queryParamMap()
        .forEach(
            (name, values) -> {
              String parameter = "The parameter " + Refusal.quote(name);
              if (name.isEmpty()) {
                return;
              }
              if (!known.contains(name)) {
                String remedy =
                    known.isEmpty() ? "Leave it out" : "Use " + String.join(", ", known);
                throw new Refusal(name, parameter + " is not known here. " + remedy + ".");
              }
              if (values.size() != 1) {
                throw new Refusal(
                    name, parameter + " needs one value. Give it once, with % written as %25.");
              }
              given.put(name, values.get(0));
            });
    return given;
  }
}
