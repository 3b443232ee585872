package loopwright.design.classroom;

import java.util.List;
import java.util.Set;
import loopwright.design.document.Design;
import loopwright.design.document.DeviceChoice;
import loopwright.design.document.PlotView;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.numerics.Internal;
import loopwright.simulation.Hardware;
import org.jspecify.annotations.Nullable;

/** An assignment's way from the teacher to a student and back. Each stage is a design. */
public final class Coursework {
  private Coursework() {}

  /** What students get: the first tuning as plain numbers, and no other tuning or note. */
  public static Design giveOut(Design teachers) {
    Design given = unsigned(teachers.with(Assignment.SECTION, terms(teachers)));
    return given
        .with(Student.SECTION, new Student("", "", null, Handouts.key(given)))
        .with(PlotView.SECTION, teachers.section(PlotView.SECTION));
  }

  /**
   * The terms on which it is given out now. Locking the derivative of a PI asks for PI only. Copies
   * that students have already keep the terms that they hold.
   */
  @Internal
  public static Assignment terms(Design teachers) {
    Assignment terms = Assignment.in(teachers);
    Controller start = start(teachers);
    return terms.locked().contains(Lock.DERIVATIVE) && PiOnly.allows(start, start)
        ? terms.withLock(Lock.PI_ONLY, true)
        : terms;
  }

  /** A student's copy as it was before they started. */
  @Internal
  public static Design unsigned(Design work) {
    return given(original(work))
        .with(Assignment.SECTION, Assignment.in(work))
        .with(Student.SECTION, new Student("", "", null, version(work)));
  }

  private static String version(Design work) {
    Student student = work.section(Student.SECTION);
    return student == null ? "" : student.version();
  }

  /** Whether it is an assignment, and not a student's copy of one. */
  @Internal
  public static boolean isTeachers(Design design) {
    return design.section(Assignment.SECTION) != null && design.section(Student.SECTION) == null;
  }

  /**
   * What sizes the automatic parts of a locked test: the assignment as it was given out, so that
   * they do not follow the student's tuning. Null for any other design.
   */
  @Internal
  public static @Nullable Design sizingTest(Design work) {
    Assignment terms = work.section(Assignment.SECTION);
    return terms == null || isTeachers(work) || !terms.locked().contains(Lock.TEST)
        ? null
        : original(work);
  }

  /** The controller that students start from. */
  static Controller opening(Design design) {
    return Assignment.in(design).locked().contains(Lock.PI_ONLY)
        ? PiOnly.part(start(design))
        : start(design);
  }

  private static Design given(Design design) {
    return GivenStructure.of(
        design,
        Design.of(design.name(), design.plant(), List.of(new Tuning("My tuning", opening(design))))
            .withOtherPlants(design.otherPlants())
            .withTest(design.test())
            .withUnits(design.units())
            .withTimeUnit(design.timeUnit())
            .withUncertainty(design.uncertainty())
            .with(DeviceChoice.SECTION, design.section(DeviceChoice.SECTION)));
  }

  public static Controller start(Design design) {
    return design.tunings().get(0).controller();
  }

  /** Gives the work a name, and with it that name's plant. The tunings stay. */
  public static Design sign(Design work, String name) {
    Design original = original(work);
    Student before = work.section(Student.SECTION);
    Student student =
        new Student(
            name.trim(), before == null ? "" : before.comment(), given(original), version(work));
    return asSet(original, work.with(Student.SECTION, student));
  }

  /** The assignment as the student's copy remembers it. Marks never rest on this. */
  public static Design original(Design work) {
    Student student = work.section(Student.SECTION);
    Design given = student == null ? null : student.given();
    return given == null ? work : given.with(Assignment.SECTION, Assignment.in(work));
  }

  /**
   * The work on the plant and the test that the assignment sets for its student. Of the student's
   * changes to those, only anti-windup counts, and only where it is not locked.
   */
  public static Design asSet(Design assignment, Design work) {
    Assignment terms = Assignment.in(assignment);
    Student student = work.section(Student.SECTION);
    Design own =
        Variation.of(student == null ? "" : student.name(), terms.variation()).on(assignment);
    TestPlan test = assignment.test();
    if (!terms.locked().contains(Lock.ANTI_WINDUP)) {
      Hardware set = test.hardware();
      Hardware chosen = work.test().hardware();
      test =
          test.with(
              new Hardware(
                  set.min(),
                  set.max(),
                  chosen.antiWindup(),
                  chosen.trackingTime(),
                  chosen.integralBand(),
                  set.rateLimit(),
                  set.sampleTime()));
    }
    return GivenStructure.of(assignment, onDeviceOf(assignment, work))
        .withPlant(own.plant())
        .withOtherPlants(own.otherPlants())
        .withTest(test);
  }

  /**
   * The device is part of the test. So are the units on one, since they hold its spans and rest.
   */
  private static Design onDeviceOf(Design source, Design work) {
    DeviceChoice device = source.section(DeviceChoice.SECTION);
    return work.with(DeviceChoice.SECTION, device)
        .withUnits(device == null ? work.units() : source.units());
  }

  /** Whether two designs run on one device. */
  static boolean sameDevice(Design one, Design other) {
    return onDeviceOf(one, other).equals(other);
  }

  /** Refuses an edit of a locked plant or test, which would get an honest student flagged. */
  public static Design withinLocks(Design before, Design after) {
    Student student = before.section(Student.SECTION);
    Assignment terms = after.section(Assignment.SECTION);
    if (student == null || terms == null || !student.equals(after.section(Student.SECTION))) {
      return after;
    }
    if (!GivenStructure.same(before, after) && !GivenStructure.same(original(before), after)) {
      throw new Refusal(
          "assignment.locked",
          "In an assignment, an inner loop, a measured disturbance and a feedforward stay as they were given. Change the main controller instead.");
    }
    if (terms.locked().contains(Lock.PI_ONLY) && beyondPi(after) > beyondPi(before)) {
      throw new Refusal(
          "assignment.locked",
          "This assignment is PI only: no derivative, lead, filter or predictor, and a weight b from 0 to 1. Change the gain and the integral action instead.");
    }
    boolean newPlant =
        !before.plant().equals(after.plant()) || !before.otherPlants().equals(after.otherPlants());
    boolean newTest =
        (!before.test().equals(after.test())
                && !asSet(original(before), after).test().equals(after.test()))
            || (!sameDevice(before, after) && !sameDevice(original(before), after));
    if ((newPlant && terms.locked().contains(Lock.PLANT))
        || (newTest && terms.locked().contains(Lock.TEST))) {
      throw new Refusal(
          "assignment.locked",
          "The "
              + (newPlant ? "plant" : "test")
              + " is locked in this assignment. Change the controller instead.");
    }
    return after;
  }

  private static int beyondPi(Design work) {
    int count = 0;
    for (Tuning tuning : work.tunings()) {
      count += PiOnly.allows(start(original(work)), tuning.controller()) ? 0 : 1;
    }
    return count;
  }

  /** One tuning, as plain numbers. What the student was free to try out is put back. */
  public static Design handIn(Design work, int tuning) {
    Design set = asSet(original(work), work);
    Set<Lock> locked = Assignment.in(work).locked();
    Design plants = locked.contains(Lock.PLANT) ? work : set;
    Tuning chosen = work.tunings().get(tuning);
    Design tested = locked.contains(Lock.TEST) ? work : set;
    return onDeviceOf(tested, work)
        .withPlant(plants.plant())
        .withOtherPlants(plants.otherPlants())
        .withTest(tested.test())
        .withTunings(List.of(new Tuning(chosen.name(), chosen.controller())));
  }
}
