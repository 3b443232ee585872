package loopwright.identification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import loopwright.identification.loops.LogJudgement;
import loopwright.identification.loops.LoopKind;
import loopwright.identification.loops.SimulatedLog;
import org.junit.jupiter.api.Test;

/** The first seeds of the benchmark running-logs. The truth is the simulated plant. */
class RunningLoopsTest {
  private static final List<SimulatedLog> LOGS =
      IntStream.range(0, 2 * LoopKind.values().length).mapToObj(SimulatedLog::of).toList();

  @Test
  void aPerfectFitIsJudgedRight() {
    assertThat(LOGS.subList(0, 10))
        .map(LogJudgement::ofTruePlant)
        .allMatch(judged -> Math.abs(judged.ms() - 1.4) < 0.01 && judged.isRight());
  }

  @Test
  void nineInTenGiveTheRightPiAndNoneAHarmfulOne() {
    List<LogJudgement> judged =
        LOGS.stream().filter(log -> log.kind().isInformative()).map(LogJudgement::of).toList();
    assertThat(judged)
        .hasSize(40)
        .noneMatch(LogJudgement::isHarmful)
        .allMatch(LogJudgement::choseRightColumns);
    assertThat(judged).filteredOn(LogJudgement::isRight).hasSizeGreaterThanOrEqualTo(36);
  }

  @Test
  void aLogThatCannotShowThePlantGivesNoSettings() {
    assertThat(LOGS)
        .filteredOn(log -> !log.kind().isInformative())
        .map(LogJudgement::of)
        .hasSize(10)
        .noneMatch(LogJudgement::isOffered);
  }
}
