package loopwright.web.projects;

import java.nio.charset.StandardCharsets;
import java.util.List;
import loopwright.web.api.Call;
import loopwright.web.app.App;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.Toast;

/** Lists My projects, and carries the list to another browser as a file. */
final class MyProjectsDialog {
  private final App app;
  private final MyProjects mine;
  private final El list = El.of("div.table-frame.project-list");
  private final El trouble = El.of("p.notice.warning").shown(false);
  private final Dialog dialog =
      new Dialog(
          "My projects",
          trouble,
          list,
          El.of(
              "p.hint",
              "Only this browser has this list. Export it to keep it safe or to move it; the file holds the edit keys."));

  MyProjectsDialog(App app, MyProjects mine) {
    this.app = app;
    this.mine = mine;
    dialog.actions(
        El.button("Import…", () -> Files.pick(".json", false, this::importOrRefuse)),
        El.button("Export", this::export));
  }

  void show() {
    Call.findServer(reply -> trouble.text(reply.ok() ? "" : reply.problem()).shown(!reply.ok()));
    fill();
    dialog.open();
  }

  /** Takes a file if it is an exported list. */
  boolean take(Files.Upload file) {
    String start =
        new String(file.bytes(), 0, Math.min(file.bytes().length, 64), StandardCharsets.UTF_8);
    if (!start.contains('"' + MyProjects.MARK + '"')) {
      return false;
    }
    int added = mine.merge(new String(file.bytes(), StandardCharsets.UTF_8));
    show();
    Toast.note("New in My projects: " + added + ".");
    return true;
  }

  private void importOrRefuse(Files.Upload file) {
    if (!take(file)) {
      Toast.problem(file.name() + " is not a list of projects. Choose a file that Export made.");
    }
  }

  private void export() {
    Files.download("my-loopwright-projects.json", "application/json", mine.export());
  }

  private void fill() {
    List<MyProjects.Entry> entries = mine.all();
    El rows = El.of("tbody");
    entries.forEach(entry -> rows.add(row(entry)));
    list.clear()
        .add(
            entries.isEmpty()
                ? El.of("p", "None yet. Save puts a project here.")
                : El.of("table", rows).label("My projects"));
  }

  private El row(MyProjects.Entry entry) {
    String name = entry.name().isBlank() ? "Untitled" : entry.name();
    El open = dialog.closing(name, () -> app.router().go(ProjectAddress.of(entry.id()).fragment()));
    El cell = El.of("td", open.withClass("link"));
    if (!entry.draft().isEmpty()) {
      // The draft opens even if the server is away, or the project gone.
      cell.add(
          dialog
              .closing("Unsaved changes", () -> app.router().go(entry.draft()))
              .withClass("badge")
              .withClass("warn"));
    }
    El forget =
        El.button("Forget…", () -> confirmForget(entry, name))
            .withClass("quiet")
            .label("Forget " + name);
    return El.of("tr", cell.add(ProjectDialog.time(entry.savedAt())), El.of("td.numeric", forget));
  }

  private void confirmForget(MyProjects.Entry entry, String name) {
    Dialog question =
        new Dialog(
            "Forget " + name + "?",
            El.of("p", "The project stays on the server, but only this link can then change it."),
            ProjectDialog.link("Edit link", new ProjectAddress(entry.id(), "", entry.key())));
    Runnable forget =
        () -> {
          mine.forget(entry.id());
          fill();
        };
    question
        .actions(El.button("Keep it", question::close), question.closing("Forget", forget))
        .open();
  }
}
