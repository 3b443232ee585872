package loopwright.design.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.eclipsesource.json.JsonObject;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindPolesTest {
  private static JsonObject poles(String plant, String rest) {
    String body = "{'plant':{'type':'expression','text':'" + plant + "'}," + rest + "}";
    return Operations.named("poles").run(Request.of(body.replace('\'', '"')), Progress.IGNORED);
  }

  /** T = 16/(s² + 4s + 16). */
  @Test
  void aLoopWithoutDeadTimeHasFewerPolesThanAskedFor() {
    JsonObject reply = poles("1/(s(s+4))", "'controller':{'form':'ideal','kc':16},'count':5");
    assertEquals(1, reply.get("poles").asArray().size());
    assertEquals(
        Math.sqrt(12), reply.get("poles").asArray().get(0).asObject().getDouble("im", 0), 1e-12);
    assertEquals(0.25, reply.getDouble("rampError", 0), 1e-12);
    assertEquals(
        "{'num':{'coefficients':[16],'delay':0},'den':[{'coefficients':[1,4,16],'delay':0}]}",
        reply.get("closedLoop").toString().replace('"', '\''));
  }

  /** Routh's limit is a gain of 6. */
  @Test
  void anUnstableLoopHasPolesButNoRampError() {
    JsonObject reply = poles("1/(s(s+1)(s+2))", "'controller':{'form':'ideal','kc':7}");
    assertTrue(reply.getDouble("decay", 0) < 0);
    assertTrue(reply.get("stable").isFalse() && reply.get("rampError").isNull());
  }

  /** |L| rises to 0.5 at high frequency, and ln 0.5 = −0.693147. */
  @Test
  void aChainWithoutARightmostPoleIsSaidToBeSo() {
    JsonObject reply =
        poles("exp(-s)/(0.2s+1)", "'controller':{'form':'parallel','kp':0.1,'ki':0.1,'kd':0.1}");
    assertTrue(reply.get("warnings").toString().contains("real part -0.693147"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "2.5", "201", "'many'"})
  void aCountThatIsNoneIsRefused(String count) {
    assertEquals(
        "count",
        assertThrows(
                Refusal.class,
                () -> poles("1/s", "'controller':{'form':'ideal','kc':1},'count':" + count))
            .field());
  }
}
