package loopwright.web.examples;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;

/**
 * One thing to look at in an example. The first is how the example opens.
 *
 * @param text where to look, and what is to be seen there
 * @param tunings the names of those that it shows
 */
record Sight(String label, String text, String tab, List<String> tunings) {
  /** Its tunings go to the top of the table, where they need no scrolling. The rest are hidden. */
  Design arranged(Design design) {
    List<Tuning> rest = new ArrayList<>(design.tunings());
    List<Tuning> arranged = new ArrayList<>();
    for (String name : tunings) {
      for (int i = 0; i < rest.size(); i++) {
        if (rest.get(i).name().equals(name)) {
          arranged.add(rest.remove(i).withShown(true));
          break;
        }
      }
    }
    if (arranged.isEmpty()) {
      return design;
    }
    rest.forEach(tuning -> arranged.add(tuning.withShown(false)));
    return design.withTunings(arranged);
  }
}
