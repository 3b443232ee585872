package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.List;
import java.util.Random;
import loopwright.design.json.Values;
import loopwright.design.operations.Operations;
import loopwright.design.operations.Request;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Structure;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The script that ships answers as the JVM does. It is asked the way the page asks its worker. */
class SameFiguresIT {
  /** A hundred times finer than the accuracy that the figures promise. */
  private static final double TOLERANCE = 1e-6;

  static final List<String> LOOPS =
      List.of(
          "'plant':{'type':'fopdt','gain':-6.19,'lag':17.5,'delay':35},'controller':{'form':'series','kc':-0.06,'ti':17.5,'td':11}",
          "'plant':{'type':'ipdt','gain':0.05,'delay':5},'controller':{'form':'ppi','kp':2.6,'ki':0.08,'kpred':0.066,'delay':5}",
          "'plant':{'type':'tf','num':[1],'den':[1,-1],'delay':0.2},'controller':{'form':'ideal','kc':2.5,'ti':2,'td':0.05,'n':10}",
          "'plant':{'type':'expression','text':'(1−2s)e^{−s}/(s+1)³'},'controller':{'form':'parallel','kp':0.2,'ki':0.08,'tf':0.1}",
          "'plant':{'type':'tf','num':[9],'den':[1,1.06,9.06,9]},'controller':{'form':'parallel','kp':0.02,'ki':0.1}",
          "'plant':{'type':'fopdt','gain':1,'lag':1e-6,'delay':1e-3},'controller':{'form':'ideal','kc':0.2,'ti':4e-4}",
          "'plant':{'type':'fopdt','gain':1,'lag':1,'delay':1},'controller':{'form':'ideal','kc':9}",
          "'plant':{'type':'fopdt','gain':1,'lag':-1.25e-7},'controller':{'form':'ideal','kc':1}");

  private static Visit visit;

  @BeforeAll
  static void startWorker() {
    visit = Visit.toFile("");
    visit
        .page()
        .evaluate(
            "() => { window.subject = new Worker(URL.createObjectURL(new Blob([document.getElementById('program').textContent]))); }");
  }

  @AfterAll
  static void leave() {
    visit.close();
  }

  @Test
  void hardLoops() {
    LOOPS.forEach(loop -> compare("analyze", loop));
  }

  @Test
  void randomLoopsFromMillisecondsToDays() {
    Random random = new Random(11);
    for (int i = 0; i < 30; i++) {
      double delay = Math.pow(10, 8 * random.nextDouble() - 3);
      double lag = delay * Math.pow(10, 6 * random.nextDouble() - 3);
      String plant =
          "'plant':{'type':'sopdt','gain':2,'lag':%s,'lag2':%s,'delay':%s}"
              .formatted(lag, lag * random.nextDouble(), delay);
      compare(
          "tune",
          plant
              + ",'method':'simc','structure':'"
              + (i % 2 == 0 ? "pi'" : "pid','options':{'n':10}"));
    }
  }

  @Test
  void everyQuickMethod() {
    for (Method method : Catalogue.ALL) {
      if (!method.isSlow()) {
        compare(
            "tune",
            "'plant':{'type':'sopdt','gain':-2,'lag':5,'lag2':1.5,'delay':1},'method':'%s','structure':'%s'"
                .formatted(method.id(), method.nearest(Structure.PID).id()));
      }
    }
  }

  @Test
  void runsWithLimitsSamplingAndNoise() {
    String events =
        ",'scenario':{'duration':12,'points':61,'events':[{'at':0,'kind':'setpoint','size':1},{'at':6,'kind':'load','size':-0.3}]";
    for (String more :
        List.of(
            "}", ",'limits':{'min':-2,'max':2}}", ",'sampleTime':0.02,'noise':0.01,'seed':7}")) {
      compare("simulate", LOOPS.get(2) + events + more);
    }
  }

  private static void compare(String operation, String fields) {
    String request = "{" + fields.replace('\'', '"') + "}";
    Object reply =
        visit
            .page()
            .evaluate(
                """
            ([kind, json]) => new Promise(answer => {
              subject.onmessage = ({data}) => data.kind === 'progress' || answer(data.text);
              subject.postMessage({kind, text: '{}', body: new Int8Array(new TextEncoder().encode(json).buffer)});
            })""",
                List.of(operation, request));
    assertSame(request, Json.parse((String) reply), onTheJvm(operation, request));
  }

  private static JsonObject onTheJvm(String operation, String request) {
    try {
      return Operations.named(operation).run(Request.of(request), Progress.IGNORED);
    } catch (Refusal refusal) {
      return Values.error(refusal);
    }
  }

  private static void assertSame(String path, JsonValue browser, JsonValue jvm) {
    if (jvm.isObject() && browser.isObject()) {
      assertThat(browser.asObject().names()).as(path).isEqualTo(jvm.asObject().names());
      jvm.asObject()
          .forEach(
              member ->
                  assertSame(
                      path + "." + member.getName(),
                      browser.asObject().get(member.getName()),
                      member.getValue()));
    } else if (jvm.isArray() && browser.isArray()) {
      assertThat(browser.asArray().size()).as(path).isEqualTo(jvm.asArray().size());
      for (int i = 0; i < jvm.asArray().size(); i++) {
        assertSame(path + "." + i, browser.asArray().get(i), jvm.asArray().get(i));
      }
    } else if (jvm.isNumber() && browser.isNumber()) {
      assertThat(browser.asDouble())
          .as(path)
          .isCloseTo(jvm.asDouble(), within(TOLERANCE * Math.abs(jvm.asDouble()) + 1e-12));
    } else {
      assertThat(browser).as(path).isEqualTo(jvm);
    }
  }
}
