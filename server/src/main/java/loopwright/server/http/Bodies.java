package loopwright.server.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import loopwright.design.json.Fields;
import loopwright.identification.table.LogLimits;
import loopwright.model.Refusal;
import loopwright.server.machine.Bytes;

/** Reads requests' bodies, within the limits on their size. */
public final class Bodies {
  public static final int LARGEST_JSON = 1 << 20;
  public static final int LARGEST_FILE = LogLimits.MOST_BYTES;

  /** Large files wait their turn. Fitting a log takes up to eight times its size of the heap. */
  private final Semaphore fileBytes =
      new Semaphore(
          (int) Math.max(LARGEST_FILE, Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8)),
          true);

  /** The body as a JSON object. */
  public static Fields json(Context ctx) {
    try {
      ByteBuffer body = ByteBuffer.wrap(bytes(ctx, LARGEST_JSON));
      return Fields.parse(StandardCharsets.UTF_8.newDecoder().decode(body).toString());
    } catch (CharacterCodingException otherEncoding) {
      throw new Refusal("body", "The body is not UTF-8 text. Save it as UTF-8 and send it again.");
    }
  }

  /** Hands over the body byte for byte. It counts as in memory until {@code use} returns. */
  public void file(Context ctx, Consumer<byte[]> use) {
    long declared = checkDeclaredSize(ctx, LARGEST_FILE);
    int share = declared < 0 ? LARGEST_FILE : (int) declared;
    Runnable work = () -> use.accept(bytes(ctx, LARGEST_FILE));
    if (share <= LARGEST_JSON) {
      work.run();
    } else {
      holding(fileBytes, share, work);
    }
  }

  /** Does the work with a share of something scarce, or refuses if the wait for it is long. */
  static void holding(Semaphore scarce, int share, Runnable work) {
    try {
      if (!scarce.tryAcquire(share, 20, TimeUnit.SECONDS)) {
        throw busy();
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw busy();
    }
    try {
      work.run();
    } finally {
      scarce.release(share);
    }
  }

  private static HttpRefusal busy() {
    return new HttpRefusal(
        HttpStatus.TOO_MANY_REQUESTS,
        "server",
        "The server is busy with other large requests. Try again in a minute.");
  }

  static byte[] bytes(Context ctx, int limit) {
    checkDeclaredSize(ctx, limit);
    try {
      byte[] body = ctx.req().getInputStream().readNBytes(limit + 1);
      if (body.length > limit) {
        throw tooLarge("more than " + limit, limit);
      }
      return body;
    } catch (IOException cut) {
      throw new Refusal("body", "The body broke off before its end. Send it again.");
    }
  }

  /**
   * Most clients send their whole body before they read. Closing on them midway would show as a
   * broken connection, and not as the refusal.
   */
  static void discardRest(Context ctx) {
    if (ctx.header(Header.EXPECT) != null) {
      return;
    }
    try {
      InputStream rest = ctx.req().getInputStream();
      rest.skipNBytes(4L * LARGEST_FILE);
    } catch (IOException ended) {
      // The body's end, as wanted, or the client has gone.
    }
  }

  private static long checkDeclaredSize(Context ctx, int limit) {
    long declared = ctx.req().getContentLengthLong();
    if (declared > limit) {
      throw tooLarge(Long.toString(declared), limit);
    }
    return declared;
  }

  private static HttpRefusal tooLarge(String size, int limit) {
    return new HttpRefusal(
        HttpStatus.CONTENT_TOO_LARGE,
        "body",
        "The body has %s bytes, but the limit is %d MB. Send a smaller one."
            .formatted(size, limit / Bytes.MEGABYTE));
  }
}
