package loopwright.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.design.json.PlantJson;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.numerics.Progress;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuner;
import loopwright.tuning.optimum.Family;
import loopwright.tuning.optimum.Limits;
import loopwright.tuning.optimum.Objective;
import loopwright.tuning.optimum.Optimiser;
import loopwright.tuning.optimum.Optimum;
import loopwright.tuning.optimum.RuleSetting;
import loopwright.tuning.optimum.Standing;

/**
 * The optimum over the test batch: that it holds, that no rule beats it, and by how much they miss.
 */
final class OptimumSuite implements Suite {
  /** The accuracy of an IAE. */
  private static final double TOLERANCE = 1e-4;

  private final Map<String, Distance> distances = new LinkedHashMap<>();
  private int searches;
  private int failures;
  private int brokenLimits;
  private int comparisons;
  private int beaten;

  /** How one rule of one structure did. */
  private static final class Distance {
    final List<Double> robustness = new ArrayList<>();
    final List<Double> excess = new ArrayList<>();
    int unstable;
  }

  @Override
  public String name() {
    return "optimum";
  }

  @Override
  public void run(BenchmarkReport report) {
    List<Plant> plants = TestBatch.plants();
    for (Plant plant : plants) {
      for (Family family : List.of(Family.PI, Family.pid(Family.USUAL_N))) {
        List<RuleSetting> rules =
            RuleSetting.all(new Tuner(plant), family, Objective.LOAD, Progress.IGNORED);
        check(plant, family, 1.4, rules, report);
        check(plant, family, 2, rules, report);
        rules.forEach(rule -> measure(plant, family.structure(), rule));
      }
    }
    report.atLeast("Plants", plants.size(), "", 133);
    report.figure("Searches (PI and PID, limits 1.4 and 2)", searches, "");
    report.atMost("Failed searches", failures, "", 0);
    report.atMost("Broken limits", brokenLimits, "", 0);
    report.figure("Rules' settings within a limit", comparisons, "");
    report.atMost("Those that beat the optimum", beaten, "", 0);
    report.atMost(
        "Settings that beat the optimum of their own robustness",
        (double)
            distances.values().stream()
                .flatMap(rule -> rule.excess.stream())
                .filter(excess -> excess < -TOLERANCE)
                .count(),
        "",
        0);
    report.text(table());
  }

  private void check(
      Plant plant, Family family, double limit, List<RuleSetting> rules, BenchmarkReport report) {
    searches++;
    Optimum best;
    try {
      best =
          new Optimiser(plant, family).best(Objective.LOAD, Limits.both(limit), Progress.IGNORED);
    } catch (Refusal refusal) {
      failures++;
      report.text(PlantJson.write(plant) + ": " + refusal.reason());
      return;
    }
    Margins margins = Margins.of(new Loop(plant, best.controller()));
    brokenLimits += margins != null && Limits.robustness(margins) <= limit ? 0 : 1;
    for (RuleSetting rule : rules) {
      Standing standing = rule.standing();
      if (standing != null && standing.robustness() <= limit) {
        comparisons++;
        beaten += standing.error() >= best.error() ? 0 : 1;
      }
    }
  }

  private void measure(Plant plant, Structure structure, RuleSetting rule) {
    Distance distance =
        distances.computeIfAbsent(
            "`" + rule.method().id() + "` | " + structure.label(), name -> new Distance());
    Standing standing = rule.standing();
    if (standing == null) {
      distance.unstable++;
      return;
    }
    distance.robustness.add(standing.robustness());
    Double excess = standing.excess(plant, Objective.LOAD, Progress.IGNORED);
    if (excess != null) {
      distance.excess.add(excess);
    }
  }

  private String table() {
    StringBuilder table =
        new StringBuilder(
            "| Rule | Structure | Plants | Unstable or Ms > 20 | Median Ms or Mt | Median excess error | 90th percentile |\n|---|---|---|---|---|---|---|");
    distances.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, Distance> row) -> row.getKey().endsWith("PID"))
                .thenComparingDouble(row -> percentile(row.getValue().excess, 50)))
        .forEach(
            row -> {
              Distance rule = row.getValue();
              List<String> cells =
                  List.of(
                      row.getKey(),
                      "" + (rule.robustness.size() + rule.unstable),
                      "" + rule.unstable,
                      Digits.of(percentile(rule.robustness, 50), 3),
                      percent(rule.excess, 50),
                      percent(rule.excess, 90));
              table.append("\n| ").append(String.join(" | ", cells)).append(" |");
            });
    return table.toString();
  }

  private static String percent(List<Double> excesses, double percent) {
    double value = 100 * percentile(excesses, percent);
    return (value < 100 ? String.valueOf(Math.round(value)) : Digits.of(value, 2)) + " %";
  }

  private static double percentile(List<Double> values, double percent) {
    return BenchmarkReport.percentile(
        values.stream().mapToDouble(value -> value).toArray(), percent);
  }
}
