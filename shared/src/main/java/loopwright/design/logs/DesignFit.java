package loopwright.design.logs;

import loopwright.design.classroom.Lesson;
import loopwright.design.classroom.Student;
import loopwright.design.document.ChosenLog;
import loopwright.design.document.Design;
import loopwright.design.document.FitBasis;
import loopwright.design.document.FitNote;
import loopwright.design.editing.Plants;
import loopwright.identification.running.Trust;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/** How a design stands to the fit that it was given. */
@Internal
public final class DesignFit {
  /** Two browsers' searches end this near each other, and much nearer. */
  private static final double SAME_FIT = 1e-4;

  private DesignFit() {}

  /** Null where no log gave the plant, or where the plant has been changed since. */
  public static @Nullable FitBasis inForce(Design design) {
    FitNote note = design.section(FitNote.SECTION);
    return note != null && Plants.alike(note.plant(), design.plant())
        ? design.section(FitBasis.SECTION)
        : null;
  }

  /** Good also for a plant that no log gave. */
  public static Trust trust(Design design) {
    FitBasis basis = inForce(design);
    return basis == null ? Trust.GOOD : basis.trust();
  }

  /** The log that opens with a design. An exercise shows only what its author put into it. */
  public static @Nullable ChosenLog logOf(Design design) {
    FitBasis basis = design.section(FitBasis.SECTION);
    boolean isExercise =
        design.section(Student.SECTION) != null || design.section(Lesson.SECTION) != null;
    return basis == null || isExercise ? null : basis.log();
  }

  public static boolean isThePlant(FittedLog fit, Design design) {
    return Plants.alike(fit.plantIn(design.timeUnit()), design.plant(), SAME_FIT);
  }

  /**
   * Where the author's own choices no longer give the design's fit, since this release finds
   * something else in the data: the log with what was found then. Otherwise null.
   */
  public static @Nullable ChosenLog secondTry(
      Design design, ChosenLog tried, @Nullable FittedLog fit) {
    FitNote note = design.section(FitNote.SECTION);
    FitBasis basis = design.section(FitBasis.SECTION);
    if (note == null
        || basis == null
        || !basis.log().equals(tried)
        || basis.asFound().equals(tried)) {
      return null;
    }
    boolean isRepeated =
        fit != null
            && (fit.choices().equals(basis.found())
                || Plants.alike(fit.plantIn(design.timeUnit()), note.plant(), SAME_FIT));
    return isRepeated || basis.found().isEmpty() ? null : basis.asFound();
  }

  /** What to say wherever settings are shown; empty for a plant that needs no such word. */
  public static String caveat(Design design) {
    FitBasis basis = inForce(design);
    if (basis == null || basis.trust() == Trust.GOOD) {
      return "";
    }
    return "The fit to "
        + basis.log().name()
        + (basis.trust() == Trust.DOUBTFUL
            ? " is doubtful. Keep the tuning calm, and watch the loop when you try it."
            : " is unusable, and was taken only because the user insisted. These settings may make the real loop unstable.");
  }
}
