package loopwright.web.projects;

import java.util.List;
import loopwright.design.classroom.Coursework;
import loopwright.design.document.Design;
import loopwright.web.api.Call;
import loopwright.web.api.Reply;
import loopwright.web.app.App;
import loopwright.web.app.Router;
import loopwright.web.logs.Logs;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.Toast;
import org.teavm.jso.JSBody;

/** The open project's links, log and revisions. */
final class ProjectDialog {
  private final App app;
  private final OpenProject open;
  private final MyProjects mine;
  private final Dialog dialog = new Dialog("Saved project");
  private final Project project;

  ProjectDialog(App app, OpenProject open, MyProjects mine, Project project) {
    this.app = app;
    this.open = open;
    this.mine = mine;
    this.project = project;
  }

  void show(Logs logs, Runnable saveCopy) {
    El log = new KeptLog(logs, open, project, dialog::close).element();
    El body = dialog.body().add(link("Read-only link", ProjectAddress.of(project.id())));
    Design saved = project.saved();
    if (saved != null && Coursework.isTeachers(saved)) {
      body.add(
          El.of(
              "p.notice.warning",
              "This link opens your own copy of the assignment, with all your tunings and notes. For students, use Give out."));
    }
    if (project.isOwn()) {
      body.add(link("Edit link", new ProjectAddress(project.id(), "", project.key())));
      body.add(
          mine.outlastsThePage(project.id())
              ? El.of(
                  "p.hint",
                  "Whoever has the edit link can change or delete the project. This browser keeps it under My projects; the server cannot give it out again.")
              : El.of(
                  "p.notice.warning",
                  "This browser cannot store the edit link. Copy it now: the server cannot give it out again."));
      dialog.actions(dialog.closing("Delete…", this::confirmDelete));
    }
    if (Router.leadsOnlyHere(Router.addressOf(""))) {
      body.add(
          El.of(
              "p.hint",
              "This address works only on this computer. For others, start the server with --host and open it by its name on the network."));
    }
    El revisions = El.of("div.table-frame.project-list", "Loading…");
    body.add(El.of("h3", "Log"), log, El.of("h3", "Revisions"), revisions);
    Call.get(project.path() + "/revisions").send(reply -> list(reply, revisions));
    dialog.actions(
        dialog.closing("Save a copy", saveCopy),
        El.button("Done", dialog::close).withClass("primary"));
    dialog.open();
  }

  static El link(String label, ProjectAddress address) {
    String text = Router.addressOf(address.fragment());
    El field = El.of("input").attr("type", "text").flag("readonly", true).value(text);
    El copy = El.button("Copy", () -> Files.copy(text)).label("Copy: " + label);
    return El.of("div.project-link", El.of("label", El.of("span", label), field), copy);
  }

  private void list(Reply reply, El place) {
    List<Project.Revision> revisions = Project.Revision.listedIn(reply);
    if (revisions.isEmpty()) {
      place.text(reply.problem());
      return;
    }
    El rows = El.of("tbody");
    for (Project.Revision revision : revisions) {
      int number = revision.number();
      String address = new ProjectAddress(project.id(), "" + number, "").fragment();
      El view =
          dialog.closing("View", () -> app.router().go(address)).label("View revision " + number);
      rows.add(
          El.of(
                  "tr",
                  El.of("td.numeric", "" + number),
                  El.of("td", revision.name()).add(time(revision.savedAt())),
                  El.of("td.numeric", view.withClass("quiet")))
              .toggle("selected", number == project.revision()));
    }
    place.clear().add(El.of("table", rows).label("Revisions"));
  }

  private void confirmDelete() {
    Dialog question =
        new Dialog(
            "Delete the project?",
            El.of(
                "p",
                "Its revisions and its log go for good, and its links stop working for everyone. The design stays on this page."));
    question
        .actions(El.button("Keep it", question::close), question.closing("Delete", this::delete))
        .open();
  }

  private void delete() {
    new Call("DELETE", project.path())
        .key(project.key())
        .send(
            reply -> {
              if (!reply.ok()) {
                Toast.problem(reply.problem());
                return;
              }
              mine.forget(project.id());
              if (open.stillOpen(project) != null) {
                open.close();
              }
              Toast.note("The project is deleted.");
            });
  }

  static El time(String iso) {
    return El.of("div.hint", localTime(iso));
  }

  @JSBody(
      params = "time",
      script =
          "return time ? new Date(time).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'}) : '';")
  private static native String localTime(String time);
}
