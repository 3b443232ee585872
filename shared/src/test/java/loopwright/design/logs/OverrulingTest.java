package loopwright.design.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import loopwright.design.operations.IdentifyQuery;
import loopwright.identification.SampleLog;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;

class OverrulingTest {
  private static LogFindings examined(byte[] log, Map<String, String> choices) {
    return new LogExamination(log, new IdentifyQuery(choices), Progress.IGNORED).findings();
  }

  /** 2·e^(−8s)/(60s + 1) under a PI from cold, with its output logged before its limit of 100. */
  private static byte[] coldStart() {
    StringBuilder log = new StringBuilder("time,setpoint,temperature,output\n");
    Random random = new Random(1);
    double[] sent = new double[600];
    double plant = 20;
    double integral = 0;
    for (int time = 0; time < sent.length; time++) {
      double setpoint = time < 300 ? 150 : 120;
      double measured = plant + 0.1 * random.nextGaussian();
      double asked = integral + 1.5 * (setpoint - measured);
      sent[time] = Math.min(100, asked);
      integral += asked < 100 ? 1.5 * (setpoint - measured) / 50 : 0;
      log.append(time + "," + setpoint + "," + measured + "," + asked + "\n");
      plant += (20 + 2 * (time < 8 ? 0 : sent[time - 8]) - plant) * (1 - Math.exp(-1 / 60.0));
    }
    return log.toString().getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void aPlainStepTestHasNothingToOverrule() {
    assertThat(Overruling.of(examined(SampleLog.bytes(), Map.of()), Map.of())).isEmpty();
  }

  @Test
  void eachTakesItsRemedyBack() {
    byte[] log = coldStart();
    LogFindings found = examined(log, Map.of());
    assertThat(found.fit().plant().transferFunction().lowFrequencyGain())
        .isCloseTo(2, within(0.05));
    List<Overruling> all = Overruling.of(found, Map.of());
    assertThat(all).extracting(Overruling::done).contains("another start", "an upper limit");
    for (Overruling each : all) {
      Map<String, String> chosen = Map.of(each.choice(), each.value());
      assertThat(Overruling.of(examined(log, chosen), Map.of()))
          .extracting(Overruling::done)
          .doesNotContain(each.done());
    }
  }
}
