package loopwright.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import loopwright.numerics.Internal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps working, and nothing joins that promise by chance. */
class PublicApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/api/released.txt");
  private static final Path ADDED = Path.of("src/test/resources/api/added.txt");

  private static PublicApi api;
  private static List<Signature> released;
  private static List<Signature> added;

  @BeforeAll
  static void read() throws IOException, URISyntaxException {
    api =
        new PublicApi(
            Path.of(Internal.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    released = Signature.parse(Files.readString(RELEASED));
    added = Signature.parse(Files.readString(ADDED));
  }

  @Test
  void everythingReleasedIsStillThere() {
    assertNone(
        new Promise(released).brokenBy(api),
        "These were released, and are now gone, changed or marked @Internal. Put them back; they"
            + " may forward to their successors. Do not edit "
            + RELEASED);
  }

  @Test
  void noReleasedTypeGainsAnAbstractMethod() {
    assertNone(
        new Promise(released).newDemandsOf(api),
        "Programs that implement these released types lack these methods. Give each a body");
  }

  @Test
  void whateverElseIsPublicWasAddedOnPurposeOrIsMarkedInternal() {
    assertNone(
        new Promise(Stream.concat(released.stream(), added.stream()).toList()).unlistedIn(api),
        "These are newly public. Make each package-private; or mark it @Internal if another package"
            + " needs it; or, to promise it to users for good, copy its lines into "
            + ADDED);
  }

  @Test
  void everythingListedAsAddedExists() {
    assertNone(new Promise(added).brokenBy(api), "These do not exist. Take them out of " + ADDED);
  }

  private static void assertNone(List<Signature> found, String advice) {
    assertThat(found).withFailMessage(() -> advice + ":\n\n" + Signature.format(found)).isEmpty();
  }
}
