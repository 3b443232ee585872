package loopwright.server.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.plugin.bundled.RateLimitPlugin;
import java.util.Collections;
import java.util.concurrent.TimeUnit;

/** What every request passes before it reaches its route. */
public final class Guards {
  private static final String CLIENT = "loopwright.client";

  private Guards() {}

  public static void install(JavalinConfig config, boolean behindProxy, int requestsPerMinute) {
    config.registerPlugin(new RateLimitPlugin(limit -> limit.setKeyFunction(Guards::client)));
    config.routes.before(
        ctx -> {
          ctx.attribute(CLIENT, addressOf(ctx, behindProxy));
          setCautiousHeaders(ctx);
          limitRate(ctx, requestsPerMinute);
          refuseOtherSites(ctx);
        });
  }

  /** The address that limits are counted against. */
  public static String client(Context ctx) {
    return String.valueOf(ctx.<String>attribute(CLIENT));
  }

  /**
   * Only the last entry of X-Forwarded-For is the proxy's; the client may have made up the rest.
   */
  private static String addressOf(Context ctx, boolean behindProxy) {
    String forwarded =
        String.join(",", Collections.list(ctx.req().getHeaders(Header.X_FORWARDED_FOR)));
    return behindProxy && !forwarded.isBlank()
        ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
        : ctx.req().getRemoteAddr();
  }

  /** The page's own routes relax the policy and the caching. */
  private static void setCautiousHeaders(Context ctx) {
    ctx.header(Header.CONTENT_SECURITY_POLICY, "default-src 'none'; frame-ancestors 'none'");
    ctx.header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
    ctx.header(Header.REFERRER_POLICY, "no-referrer");
    ctx.header(Header.CACHE_CONTROL, "no-store");
  }

  private static void limitRate(Context ctx, int perMinute) {
    try {
      ctx.with(RateLimitPlugin.class).requestPerTimeUnit(perMinute, TimeUnit.MINUTES);
    } catch (HttpResponseException tooMany) {
      ctx.header(Header.RETRY_AFTER, "60");
      throw new HttpRefusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "rate",
          "Your address has made more than "
              + perMinute
              + " requests in a minute, which is the limit. Wait a minute and try again.");
    }
  }

  /** Otherwise any page on the web could fill a server on its visitor's own machine. */
  private static void refuseOtherSites(Context ctx) {
    boolean reads = ctx.method().equals(HandlerType.GET) || ctx.method().equals(HandlerType.HEAD);
    String site = ctx.header("Sec-Fetch-Site");
    if (!reads && ("cross-site".equals(site) || "same-site".equals(site))) {
      throw new HttpRefusal(
          HttpStatus.FORBIDDEN,
          "origin",
          "The request comes from another site's page. Use this server's own page, or a script.");
    }
  }
}
