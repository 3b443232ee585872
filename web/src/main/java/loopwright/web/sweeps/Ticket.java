package loopwright.web.sweeps;

import com.eclipsesource.json.JsonObject;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.web.api.Call;
import loopwright.web.api.Reply;
import loopwright.web.ui.BrowserStorage;
import org.jspecify.annotations.Nullable;

/** What finds a sweep again after the page was closed. The browser keeps the last one. */
record Ticket(String id, String key, TimeUnit timeUnit) {
  private static final String ITEM = "loopwright.sweep";

  static @Nullable Ticket kept() {
    try {
      Fields item = Fields.parse(BrowserStorage.load(ITEM));
      return new Ticket(
          item.text("id"),
          item.text("cancelKey"),
          item.choice("timeUnit", TimeUnit.values(), TimeUnit::symbol));
    } catch (Refusal none) {
      return null;
    }
  }

  /** From the server's reply to a new sweep. */
  static Ticket in(Reply reply, TimeUnit timeUnit) {
    JsonObject given = reply.json();
    return new Ticket(given.getString("id", ""), given.getString("cancelKey", ""), timeUnit);
  }

  static void forget() {
    BrowserStorage.store(ITEM, null);
  }

  void keep() {
    BrowserStorage.store(
        ITEM,
        new JsonObject()
            .add("id", id)
            .add("cancelKey", key)
            .add("timeUnit", timeUnit.symbol())
            .toString());
  }

  String path() {
    return "/sweeps/" + Call.encode(id);
  }
}
