package loopwright.design.classroom;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import org.jspecify.annotations.Nullable;

/**
 * A hand-in, judged by the version of the teacher's assignment that its student got. Only its name,
 * its controller and, where that is free, its anti-windup enter the figures.
 *
 * @param version one of the teacher's own, whatever the hand-in claims
 * @param judged the student's controller on the plant and the test that the teacher set
 * @param checks one for each of the teacher's targets
 * @param edits sentences on what differs from the assignment
 */
record Mark(
    Student student,
    Design version,
    Design judged,
    boolean stable,
    List<Check> checks,
    List<String> edits) {
  /** Browsers may differ in the last digit of a varied plant. */
  private static final double SAME = 1e-9;

  static Mark of(Design teachers, Design handIn) {
    Student student = handIn.section(Student.SECTION);
    if (student == null || student.name().isBlank()) {
      throw new Refusal(
          "student.name",
          "The design "
              + Refusal.quote(handIn.name())
              + " has no student's name, so it is not a hand-in. Ask for the link or the file from Hand in.");
    }
    if (handIn.tunings().size() > 1) {
      throw new Refusal(
          "tunings",
          Refusal.quote(student.name())
              + " sent "
              + handIn.tunings().size()
              + " tunings, but a hand-in has one. Ask for the link or the file from Hand in.");
    }
    Design version = nearest(Handouts.candidates(teachers), handIn, student);
    Assignment terms = Assignment.in(version);
    Design judged = judged(version, handIn, student);
    Trial trial = new Trial(judged, Coursework.start(handIn));
    List<Check> checks = new ArrayList<>();
    terms.targets().forEach(target -> checks.add(trial.check(target)));
    List<String> edits = edits(version, handIn, judged);
    for (Lock lock : terms.locksBroken(Coursework.start(version), Coursework.start(handIn))) {
      edits.add(lock.breach());
    }
    return new Mark(student, version, judged, trial.isStable(), checks, edits);
  }

  /** The version that the hand-in names, or else the first from which it differs least. */
  private static Design nearest(List<Design> versions, Design handIn, Student student) {
    Design nearest = versions.get(0);
    int least = Integer.MAX_VALUE;
    for (Design version : versions) {
      if (Handouts.key(version).equals(student.version())) {
        return version;
      }
      int distance =
          2 * edits(version, handIn, judged(version, handIn, student)).size()
              + (version.with(Assignment.SECTION, null).equals(student.given()) ? 0 : 1);
      if (distance < least) {
        least = distance;
        nearest = version;
      }
    }
    return nearest;
  }

  private static Design judged(Design version, Design handIn, Student student) {
    return Coursework.asSet(
            version,
            version
                .withTunings(handIn.tunings())
                .withTest(handIn.test())
                .with(Student.SECTION, student))
        .with(Student.SECTION, null)
        .with(Assignment.SECTION, null)
        .withName(student.name());
  }

  /** How it stands on the target with this text; null where its version has no such target. */
  @Nullable Check on(String target) {
    int index = targetsOf(version).indexOf(target);
    return index < 0 ? null : checks.get(index);
  }

  static List<String> targetsOf(Design version) {
    List<String> texts = new ArrayList<>();
    Assignment.in(version)
        .targets()
        .forEach(target -> texts.add(target.text(version.timeUnit().symbol())));
    return texts;
  }

  int met() {
    int count = 0;
    for (Check check : checks) {
      count += check.met() ? 1 : 0;
    }
    return count;
  }

  String result() {
    return outcome().id();
  }

  Marks.Result outcome() {
    return !edits.isEmpty()
        ? Marks.Result.FLAGGED
        : met() == checks.size() ? Marks.Result.PASS : Marks.Result.FAIL;
  }

  private static List<String> edits(Design version, Design handIn, Design judged) {
    Assignment terms = Assignment.in(version);
    Assignment theirs = handIn.section(Assignment.SECTION);
    List<String> edits = new ArrayList<>();
    if (!samePlants(judged, handIn)) {
      edits.add("The plant differs from the one that was set.");
    }
    if (!GivenStructure.same(judged, handIn)) {
      edits.add("The inner loop, the disturbance or the feedforward differs from what was set.");
    }
    if (theirs == null || !theirs.targets().equals(terms.targets())) {
      edits.add("The targets differ from yours.");
    }
    if (theirs != null
        && !theirs.withTargets(terms.targets()).withTask(terms.task()).equals(terms)) {
      edits.add("What is locked, shown or varied differs from your assignment.");
    }
    if (!judged.test().equals(handIn.test()) || !Coursework.sameDevice(judged, handIn)) {
      edits.add("The test differs from the one that was set.");
    }

    return edits;
  }

  private static boolean samePlants(Design set, Design theirs) {
    boolean same =
        same(set.plant(), theirs.plant())
            && set.otherPlants().size() == theirs.otherPlants().size();
    for (int i = 0; same && i < set.otherPlants().size(); i++) {
      same = same(set.otherPlants().get(i).plant(), theirs.otherPlants().get(i).plant());
    }
    return same;
  }

  private static boolean same(Plant one, Plant other) {
    TransferFunction set = one.transferFunction();
    TransferFunction theirs = other.transferFunction();
    boolean same = near(set.delay(), theirs.delay());
    for (int power = 0; power <= Plant.MOST_ORDER; power++) {
      same &=
          near(set.num().coefficient(power), theirs.num().coefficient(power))
              && near(set.den().coefficient(power), theirs.den().coefficient(power));
    }
    return same;
  }

  private static boolean near(double one, double other) {
    return Math.abs(one - other) <= SAME * Math.abs(one);
  }
}
