package loopwright.server.http;

import com.eclipsesource.json.JsonValue;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import loopwright.design.json.Values;
import loopwright.model.Refusal;
import loopwright.server.storage.Quota;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes JSON replies. Whatever goes wrong is answered in the shape of a refusal. */
public final class JsonReplies {
  private static final Logger LOG = LoggerFactory.getLogger(JsonReplies.class);
  private static final String JSON = "application/json";

  private JsonReplies() {}

  public static void json(Context ctx, JsonValue body) {
    ctx.contentType(JSON).result(bytes(body));
  }

  public static void answerFaults(JavalinConfig config) {
    config.http.prefer405over404 = true;
    config.routes.exception(Refusal.class, (e, ctx) -> refuse(ctx, HttpStatus.BAD_REQUEST, e));
    config.routes.exception(HttpRefusal.class, (e, ctx) -> refuse(ctx, e.status(), e.refusal()));
    config.routes.exception(
        Quota.Exceeded.class, (e, ctx) -> refuse(ctx, HttpStatus.CONTENT_TOO_LARGE, e.refusal()));
    config.routes.exception(HttpResponseException.class, JsonReplies::noSuchRoute);
    config.routes.exception(
        Exception.class,
        (fault, ctx) -> {
          // The route's pattern, since the path itself may hold a project's id.
          LOG.error("{} {} failed", ctx.method(), ctx.endpoint().path, fault);
          refuse(ctx, HttpStatus.INTERNAL_SERVER_ERROR, ownFault());
        });
    config.jetty.modifyServer(jetty -> jetty.setErrorHandler(JsonReplies::malformed));
    config.router.javaLangErrorHandler(
        (response, fault) -> {
          LOG.error("A request failed", fault);
          response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
          response.setContentType(JSON);
          try {
            response.getOutputStream().write(bytes(Values.error(ownFault())));
          } catch (IOException gone) {
            LOG.debug("The client has gone", gone);
          }
        });
  }

  private static Refusal ownFault() {
    return new Refusal(
        "server",
        "The server could not finish this request. Try again; if it keeps failing, the server's log has the reason.");
  }

  /** Jetty refuses these before any route sees them. */
  private static boolean malformed(Request request, Response response, Callback done) {
    String status = HttpStatus.forStatus(response.getStatus()).getMessage();
    Refusal refusal =
        new Refusal(
            "request",
            "The request is not usable HTTP (" + status + "). Check its address and headers.");
    response.getHeaders().put(Header.CONTENT_TYPE, JSON);
    response.write(true, ByteBuffer.wrap(bytes(Values.error(refusal))), done);
    return true;
  }

  private static void noSuchRoute(HttpResponseException fault, Context ctx) {
    refuse(
        ctx,
        HttpStatus.forStatus(fault.getStatus()),
        new Refusal(
            "path",
            "Nothing answers %s at %s. The routes are listed at /api/v1/openapi.json."
                .formatted(ctx.method(), Refusal.quote(ctx.path()))));
  }

  private static void refuse(Context ctx, HttpStatus status, Refusal refusal) {
    if (status == HttpStatus.UNAUTHORIZED) {
      ctx.header(Header.WWW_AUTHENTICATE, "Bearer");
    }
    Bodies.discardRest(ctx);
    json(ctx.status(status), Values.error(refusal));
  }

  private static byte[] bytes(JsonValue body) {
    return body.toString().getBytes(StandardCharsets.UTF_8);
  }
}
