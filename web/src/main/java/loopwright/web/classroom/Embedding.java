package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.web.app.App;
import loopwright.web.app.Part;
import loopwright.web.app.Router;
import loopwright.web.app.Slot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The page as {@code ?embed=ID,ID&tab=ID}: one plot and the chosen sliders, for an iframe. */
final class Embedding {
  private static final String STUDENTS =
      "This is the students' version, without your other tunings or your notes.";

  private final App app;
  private final Design design;
  private final El choices =
      El.of("div.embed-choices").attr("role", "group").label("Sliders to show");
  private final El code =
      El.of("textarea.link-text")
          .attr("rows", "5")
          .flag("readonly", true)
          .label("HTML for the course page");
  private final List<String> chosen = new ArrayList<>();

  private Embedding(App app, Design design) {
    this.app = app;
    this.design = design;
  }

  /** The ids of the controls that the address asks for; null if the page is not embedded. */
  static @Nullable List<String> controls() {
    String asked = parameter("embed");
    if (asked == null) {
      return null;
    }
    List<String> ids = items(asked.isEmpty() ? "controller.gains" : asked, ',');
    String tab = parameter("tab");
    ids.add("tab." + (tab == null ? "response" : tab));
    return ids;
  }

  static void install(App app, Teaching teaching) {
    El qr =
        El.button(
            "QR code…",
            () ->
                teaching.forClass(
                    design ->
                        Handout.open(
                            "QR code",
                            design.name(),
                            Link.of(design),
                            design.equals(app.whole()) ? "" : STUDENTS)));
    El embed =
        El.button(
                "Embed in a course page…",
                () -> teaching.forClass(design -> new Embedding(app, design).open()))
            .control("share.embed");
    app.add(Slot.SHARE, 10, View.of(El.of("div.row", qr, embed)));
    if (controls() != null) {
      El.root().withClass("embedded");
      // An address that was written by hand may hold a teacher's own copy.
      app.watch(
          () -> {
            if (Coursework.isTeachers(app.whole())) {
              app.store().open(Coursework.giveOut(app.whole()));
              app.store().forgetHistory();
            }
          });
      for (String plot : List.of("response", "bode", "nyquist")) {
        app.additions().addOverlay(plot, sketch -> nameCurves(app, sketch));
      }
      El whole =
          El.of("a.embed-link", "Open in Loopwright")
              .attr("target", "_blank")
              .attr("rel", "noopener");
      app.add(
          Slot.SIDE_END,
          90,
          View.of(
              whole,
              () -> {
                if (!app.store().dragging()) {
                  whole.attr("href", Router.addressOf(Link.of(app.whole())));
                }
              }));
    }
  }

  /** Without the table of figures, nothing else tells which tuning a curve is. */
  private static void nameCurves(App app, Sketch sketch) {
    if (app.results().shown().size() > 1) {
      sketch.withLegend();
    }
  }

  private void open() {
    List<String> sliders = new ArrayList<>();
    if (!isAssignment()) {
      sliders.addAll(items(visibleSliders(), '\n'));
      sliders.addAll(List.of("results", "The verdict and the figures"));
    }
    for (int i = 0; i + 1 < sliders.size(); i += 2) {
      String id = sliders.get(i);
      if (id.startsWith("controller.")) {
        chosen.add(id);
      }
      View box =
          Inputs.toggle(
              "embed." + id, sliders.get(i + 1), () -> chosen.contains(id), on -> choose(id, on));
      box.update();
      choices.add(box.element());
    }
    write();
    String advice =
        Router.leadsOnlyHere(Router.addressOf(""))
            ? "This address leads to your own computer. Put the page on a web server, and make the code there."
            : "The frame shows the plot that is open now."
                + (isAssignment() ? "" : " To offer other sliders, unfold them first.");
    new Dialog(
            "Embed in a course page",
            isAssignment() ? El.of("p", STUDENTS) : choices,
            code,
            El.of("p.hint", advice))
        .actions(El.button("Copy the HTML", () -> Files.copy(code.value())).withClass("primary"))
        .open();
  }

  private boolean isAssignment() {
    return design.section(Assignment.SECTION) != null;
  }

  private void choose(String id, boolean on) {
    chosen.remove(id);
    if (on) {
      chosen.add(id);
    }
    write();
  }

  private void write() {
    String tab = app.tabs().current();
    List<String> ids = new ArrayList<>(chosen);
    if (app.store().part() == Part.INNER) {
      ids.add("structure.inner");
    }
    String query =
        "?embed="
            + (isAssignment() ? "" : ids.isEmpty() ? "none" : String.join(",", ids))
            + (tab.equals("response") ? "" : "&tab=" + tab);
    String address = Router.addressOf(query + Link.of(design));
    code.value(
        "<iframe src=\""
            + escaped(address)
            + "\" title=\""
            + escaped(app.whole().name().isBlank() ? "Control loop" : app.whole().name())
            + "\" width=\"100%\" height=\"480\" style=\"border: 0\"></iframe>");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("\"", "&quot;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  private static List<String> items(String text, char separator) {
    List<String> items = new ArrayList<>();
    String rest = text + separator;
    while (rest.length() > 1) {
      int end = rest.indexOf(separator);
      items.add(rest.substring(0, end).trim());
      rest = rest.substring(end + 1);
    }
    return items;
  }

  @JSBody(params = "name", script = "return new URLSearchParams(location.search).get(name);")
  private static native @Nullable String parameter(String name);

  /** Each slider's id and label, on lines of their own. */
  @JSBody(
      script =
          """
      return Array.from(document.querySelectorAll('.panel .field[data-control]:has(> [type=range])'))
        .filter(function(field) { return !field.closest('[hidden], .concealed, details:not([open])'); })
        .map(function(field) { return field.dataset.control + '\\n' + field.querySelector('label').textContent; })
        .join('\\n');
      """)
  private static native String visibleSliders();
}
