package loopwright.design.classroom;

import java.util.List;
import loopwright.design.document.Section;
import loopwright.design.document.SectionProvider;
import loopwright.numerics.Internal;

/** What the classroom keeps in a design, in the order in which it is written. */
@Internal
public final class ClassroomSections implements SectionProvider {
  @Override
  public List<Section<?>> sections() {
    return List.of(Assignment.SECTION, Handouts.SECTION, Student.SECTION, Lesson.SECTION);
  }
}
