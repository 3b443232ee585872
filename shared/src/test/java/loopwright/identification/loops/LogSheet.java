package loopwright.identification.loops;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/** Writes the signals of loops as CSV, in any order, with helpful, misleading or no names. */
final class LogSheet {
  enum Naming {
    HELPFUL,
    MISLEADING,
    MEANINGLESS,
    HEADLESS
  }

  /** Each is the set point, the measurement and the output. */
  private static final List<List<String>> HELPFUL =
      List.of(
          List.of("SP", "PV", "OP"),
          List.of("Setpoint", "Temperature", "Heater"),
          List.of("FIC204.SP", "FIC204.PV", "FIC204.CV"),
          List.of("r", "y", "u"),
          List.of("target", "speed", "pwm"),
          List.of("Sollwert", "Istwert", "Stellwert"));

  private static final List<List<String>> MISLEADING =
      List.of(
          List.of("Setpoint", "Input", "Output"),
          List.of("Temp wanted", "Heater temp", "Temp control"),
          List.of("Input", "Output voltage", "Level"),
          List.of("Command", "Motor power", "Feed rate"),
          List.of("Flow demand", "Valve outlet", "Pump speed"));

  private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

  /** The signal is null for the time. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Field(String name, double @Nullable [] signal, IntFunction<String> cell) {}

  final Naming naming;
  private final Dice dice;
  private final List<List<String>> names;
  private final int rows;
  private List<Field> fields = new ArrayList<>();
  private int loops;

  LogSheet(Dice dice, double[] time, double interval) {
    this.dice = dice;
    rows = time.length;
    naming = dice.chance(0.25) ? Naming.HELPFUL : dice.oneOf(List.of(Naming.values()));
    names = dice.shuffled(naming == Naming.MISLEADING ? MISLEADING : HELPFUL);
    if (interval >= 1 && dice.chance(0.3)) {
      LocalDateTime start = LocalDateTime.of(2025, 1, 20, 6, 0).plusSeconds(dice.whole(0, 86_400));
      fields.add(
          new Field("Timestamp", null, row -> start.plusSeconds((long) time[row]).format(STAMP)));
    } else {
      fields.add(new Field("Time", null, row -> rounded(time[row], interval)));
    }
  }

  void addLoop(LoopScript script, LoopTrace trace, boolean withSetpoint, boolean withOutput) {
    List<String> own = names.get(loops++);
    double fine = script.reach / dice.spread(200, 5000);
    if (withSetpoint) {
      add(own.get(0), trace.setpoint, fine);
    }
    add(own.get(1), trace.measured, fine);
    if (withOutput) {
      add(own.get(2), trace.sent, script.fullOutput / dice.oneOf(List.of(1e3, 1e4, 1e5)));
    }
    if (script.disturbancePath != null) {
      add(dice.oneOf(List.of("Feed flow", "Ambient", "Inlet")), trace.disturbance, 0.001);
    }
    if (script.secondSensor != null) {
      add(dice.oneOf(List.of("T2", "Wall temperature", "Sensor B")), trace.secondSensor, fine);
    }
  }

  /** At least two of: the controller's terms, its error, a total, a rate and further clocks. */
  void addDerived(LoopScript script, LoopTrace trace) {
    double fine = script.reach / 1000;
    double[] values = new double[rows];
    for (int choice : dice.shuffled(List.of(0, 1, 2, 3, 4)).subList(0, dice.whole(2, 5))) {
      switch (choice) {
        case 0 -> {
          for (int term = 0; term < 3; term++) {
            add("PID".substring(term, term + 1), trace.terms[term], script.fullOutput / 1e4);
          }
        }
        case 1 -> {
          Arrays.setAll(values, row -> trace.setpoint[row] - trace.measured[row]);
          add("Error", values.clone(), fine);
        }
        case 2 -> {
          double[] total = (dice.chance(0.5) ? trace.sent : trace.measured).clone();
          for (int row = 1; row < rows; row++) {
            total[row] += total[row - 1];
          }
          add("Total", total, Math.abs(total[rows - 1]) / 1e6);
        }
        case 3 -> {
          Arrays.setAll(
              values,
              row ->
                  (trace.measured[row] - trace.measured[Math.max(0, row - 1)]) / script.interval);
          add("Rate", values.clone(), fine / script.interval);
        }
        default -> {
          Arrays.setAll(values, row -> 73_512 + 1000 * trace.time[row]);
          add("Uptime (ms)", values.clone(), 1);
        }
      }
    }
  }

  private void add(String name, double[] signal, double resolution) {
    fields.add(new Field(name, signal, row -> rounded(signal[row], resolution)));
  }

  private static String rounded(double value, double resolution) {
    return BigDecimal.valueOf(value)
        .setScale(Math.max(0, -Digits.decade(resolution)), RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  /** The time mostly stays first, and always where no name tells it from another clock. */
  void shuffle() {
    boolean named = naming == Naming.HELPFUL || naming == Naming.MISLEADING;
    int kept = named && dice.chance(0.2) ? 0 : 1;
    List<Field> order = new ArrayList<>(fields.subList(0, kept));
    order.addAll(dice.shuffled(fields.subList(kept, fields.size())));
    fields = order;
  }

  /** As identify calls the signal's column; empty if it was not logged. */
  String columnOf(double[] signal) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).signal == signal) {
        return heading(i);
      }
    }
    return "";
  }

  private String heading(int index) {
    Field field = fields.get(index);
    return switch (naming) {
      case HEADLESS -> "" + (index + 1);
      case MEANINGLESS -> field.signal == null ? field.name : "ch" + index;
      case HELPFUL, MISLEADING ->
          fields.subList(0, index).stream().anyMatch(other -> other.name.equals(field.name))
              ? field.name + " 2"
              : field.name;
    };
  }

  String csv() {
    StringBuilder text = new StringBuilder();
    if (naming != Naming.HEADLESS) {
      text.append(line(this::heading));
    }
    for (int i = 0; i < rows; i++) {
      int row = i;
      text.append(line(index -> fields.get(index).cell.apply(row)));
    }
    return text.toString();
  }

  private String line(IntFunction<String> cell) {
    return IntStream.range(0, fields.size())
        .mapToObj(cell)
        .collect(Collectors.joining(",", "", "\n"));
  }
}
