package loopwright.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import loopwright.design.operations.Identify;
import loopwright.design.operations.Request;
import loopwright.identification.fitting.Fit;
import loopwright.identification.running.Identification;
import loopwright.identification.table.LogLimits;
import loopwright.model.Plant;
import loopwright.numerics.Progress;

/** A plant that was fitted to a log. Its times are in seconds, and its gain in the log's units. */
public final class FittedPlant {
  private final Fit fit;
  private final String trust;
  private final List<String> warnings;

  private FittedPlant(Identification result) {
    fit = result.fit();
    warnings = result.warnings();
    trust = result.appraisal().trust().id();
  }

  /** With the columns and the model detected. */
  public static FittedPlant of(Path log) throws IOException {
    LogLimits.checkSize((int) Math.min(Files.size(log), Integer.MAX_VALUE));
    return of(Files.readAllBytes(log), Map.of());
  }

  /** The options are the query parameters of {@code identify}, such as {@code model}. */
  public static FittedPlant of(byte[] log, Map<String, String> options) {
    return new FittedPlant(Identify.fit(new Request(log, options), Progress.IGNORED));
  }

  /** The model to tune on. It has at least the dead time that the log's sampling could hide. */
  public Plant plant() {
    return fit.plantForTuning();
  }

  /** The ranges of its parameters, its error, and the other models that were tried. */
  public Fit fit() {
    return fit;
  }

  /** Reasons to doubt it, and what was assumed in reading the log. */
  public List<String> warnings() {
    return warnings;
  }

  /** {@code good}, {@code doubtful} or {@code unusable}. Do not tune on an unusable plant. */
  public String trust() {
    return trust;
  }
}
