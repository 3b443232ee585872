package loopwright.bench;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import loopwright.identification.loops.LogJudgement;
import loopwright.identification.loops.LoopKind;
import loopwright.identification.loops.SimulatedLog;

/** Simulated running loops, identified with no options, and their PIs tried on the true plants. */
final class RunningLogsSuite implements Suite {
  private static final int LOGS_PER_KIND = 12;

  @Override
  public String name() {
    return "running-logs";
  }

  @Override
  public void run(BenchmarkReport report) {
    List<LogJudgement> all =
        IntStream.range(0, LOGS_PER_KIND * LoopKind.values().length)
            .parallel()
            .mapToObj(seed -> LogJudgement.of(SimulatedLog.of(seed)))
            .toList();
    List<LogJudgement> informative = those(all, judged -> judged.log().kind().isInformative());
    report.figure("Logs", all.size(), "");
    report.figure("Informative logs", informative.size(), "");
    report.atLeast(
        "Of those, a PI with Ms ≤ 1.7 and at most 1.6 times the best load error",
        100.0 * those(informative, LogJudgement::isRight).size() / informative.size(),
        "%",
        90);
    report.atMost(
        "A PI with Ms > 2 or unstable, and not marked unusable",
        those(all, LogJudgement::isHarmful).size(),
        "",
        0);
    report.text(byKind(all));
  }

  private static String byKind(List<LogJudgement> all) {
    StringBuilder table =
        new StringBuilder("| Kind | Right | Refused or unusable | Harmful |\n|---|---|---|---|");
    for (LoopKind kind : LoopKind.values()) {
      List<LogJudgement> own = those(all, judged -> judged.log().kind() == kind);
      table.append(
          "\n| %s | %d | %d | %d |"
              .formatted(
                  kind.id(),
                  those(own, LogJudgement::isRight).size(),
                  those(own, judged -> !judged.isOffered()).size(),
                  those(own, LogJudgement::isHarmful).size()));
    }
    return table.toString();
  }

  private static List<LogJudgement> those(List<LogJudgement> all, Predicate<LogJudgement> test) {
    return all.stream().filter(test).toList();
  }
}
