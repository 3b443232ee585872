package loopwright.identification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import loopwright.identification.fitting.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnChoiceTest {
  private final Experiment test = Reply.standard();
  private final Experiment loop =
      Experiment.closedLoop(KnownPlant.typical(ModelKind.FIRST_ORDER), 0.8, 0.03, 0);

  @ParameterizedTest
  @CsvSource({
    "Output,Input",
    "input,output",
    "FIC101.OP,FIC101.PV",
    "A,B",
    "flow,level",
    "pump speed,tank"
  })
  void behaviourDecidesWhateverTheNamesAndTheOrder(String input, String output) {
    Reply.of(test.text("time," + input + "," + output, "%.0f,%.0f,%.4f"))
        .isStandard()
        .chose(input, output);
    Reply.of(test.text("time," + output + "," + input, "%1$.0f,%3$.4f,%2$.0f"))
        .isStandard()
        .chose(input, output);
  }

  @ParameterizedTest
  @CsvSource({"Input,Output", "PV,CV", "A,B"})
  void inAClosedLoopTheSetPointIsNotTheInput(String measured, String sent) {
    String text =
        loop.text(
            "time,Setpoint," + measured + "," + sent,
            i -> i + "," + Experiment.setPoint(i) + "," + loop.output[i] + "," + loop.input[i]);
    Reply.of(text).isStandard().chose(sent, measured);
  }

  @Test
  void aClosedLoopWithoutNamesIsReadByCauseAndEffect() {
    Reply.of(loop.text("", "%1$.0f,%3$.5f,%2$.5f"))
        .isStandard()
        .chose("3", "2")
        .warns("Check that");
  }

  @Test
  void aSetPointAloneIsNoInputUnlessChosen() {
    String text =
        loop.text(
            "time,setpoint,rpm", i -> i + "," + Experiment.setPoint(i) + "," + loop.output[i]);
    Reply.refused(text, "", "input", "is a set point");
    Reply.of(text, "input=setpoint").warns("do not tune from it");
  }

  @Test
  void countersConstantsAndNoiseArePassedOver() {
    Random random = new Random(3);
    Reply.of(
            test.text(
                ",time,spare,noise,a,b",
                i ->
                    i
                        + ","
                        + i
                        + ",7,"
                        + random.nextGaussian()
                        + ","
                        + test.input[i]
                        + ","
                        + test.output[i]))
        .isStandard()
        .chose("a", "b");
  }

  @Test
  void aSecondOutputThatFitsIsNamed() {
    Reply.of(
            test.text(
                "time,Q1,T1,T2",
                i -> i + "," + test.input[i] + "," + test.output[i] + "," + test.output[i] / 3))
        .isStandard()
        .warns("\"T2\" would fit too");
  }

  @Test
  void anotherSettingThatChangesIsNamed() {
    Reply.of(
            test.text(
                "time,Q1,Q2,T1",
                i -> i + "," + test.input[i] + "," + i / 150 + "," + test.output[i]))
        .chose("Q1", "T1")
        .warns("\"Q2\" changed");
  }

  @Test
  void columnsThatCannotBeToldApartAreAskedFor() {
    Reply.refused(
        test.text("time,a,b", i -> i + "," + Math.sin(i / 9.0) + "," + 2 * Math.sin(i / 9.0)),
        "",
        "input",
        "which of");
  }

  @ParameterizedTest
  @ValueSource(strings = {"time,T1,T2,Q1", ""})
  void anInputThatNeverMovesIsNotReplacedByAMeasurement(String header) {
    KnownPlant plant = KnownPlant.typical(ModelKind.FIRST_ORDER);
    String text =
        test.text(
            header, i -> i + "," + 10 * plant.step(i) + "," + 3 * plant.step(i / 2.0) + ",50");
    Reply.refused(text, "", "inputBefore", "never moves");
    Reply.of(text, "inputBefore=40").isStandard();
  }

  @Test
  void aStepThatWasNotLoggedCanBeStated() {
    String text = test.text("time,temperature", "%1$.0f,%3$.4f");
    Reply.refused(text, "", "input", "state the step's time and size");
    Reply.of(text, "stepTime=30&stepSize=10").isStandard();
    Reply.refused(text, "stepTime=30", "stepSize", "both");
    Reply.refused(text, "stepTime=500&stepSize=1", "stepTime", "too late");
  }

  @Test
  void aCopyOfTheInputIsNoOutput() {
    Reply.refused(
        test.text("time,pwm,volts", i -> i + "," + test.input[i] + "," + test.input[i] / 20),
        "",
        "output",
        "No measurement");
  }

  @Test
  void columnsAreChosenByNameOrNumber() {
    String text = test.text("time,Valve (%),Box Temp", "%.0f,%.0f,%.4f");
    Reply.of(text, "time=1&input=valve&output=box_temp").isStandard();
    Reply.refused(text, "output=4", "output", "\"Box Temp\"");
    Reply.refused(text, "input=2&output=2", "output", "both");
    Reply.refused(text, "input=1", "input", "holds the time");
  }

  @ParameterizedTest
  @CsvSource({
    "model=third,model",
    "modle=fopdt,modle",
    "timeUnit=days,timeUnit",
    "sampleTime=0,sampleTime",
    "inputBefore=NaN,inputBefore",
    "from=x,from",
    "from=9&to=5,to",
    "from=500,from",
    "to=20,to",
    "glitches=yes,glitches"
  })
  void badParametersAreRefusedByName(String query, String field) {
    Reply.refused(Reply.clean(), query, field, " ");
  }

  @Test
  void aWindowLeavesADisturbanceOutAndKeepsTheInputBeforeIt() {
    for (int i = 150; i < 200; i++) {
      test.output[i] -= 6;
    }
    Reply reply =
        Reply.of(test.text("time,valve,temp", "%.0f,%.0f,%.4f"), "from=33&to=149")
            .isStandard()
            .hasRows(200);
    assertEquals(117, reply.json().get("rowsUsed").asInt());
  }

  @Test
  void theSampleIsLabelledAsSimulatedAndNeedsNoChoice() {
    Reply reply =
        Reply.of(SampleLog.bytes(), "model=")
            .isQuiet()
            .chose("Heater (%)", "Simulated temperature (°C)");
    assertEquals(140, reply.plant("lag"), 2);
    assertEquals("fopdt", reply.json().get("model").asString());
  }
}
