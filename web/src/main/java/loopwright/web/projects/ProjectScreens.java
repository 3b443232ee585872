package loopwright.web.projects;

import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.logs.Logs;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Saved projects' place in the page: Save, the line about the open project, and My projects. */
public final class ProjectScreens {
  private final App app;
  private final Logs logs;
  private final MyProjects mine = new MyProjects();
  private final OpenProject open;
  private final Saving saving;

  private ProjectScreens(App app, Logs logs) {
    this.logs = logs;
    this.app = app;
    this.open = new OpenProject(app, mine);
    this.saving = new Saving(app, open, this::showProject);
  }

  public static void install(App app, Logs logs) {
    ProjectScreens projects = new ProjectScreens(app, logs);
    MyProjectsDialog list = new MyProjectsDialog(app, projects.mine);
    app.add(Slot.HEADER_END, 30, projects.saveButton());
    app.add(Slot.BANNER, 30, projects.status());
    app.add(Slot.BANNER, 31, projects.draftOffer());
    app.add(Slot.MENU, 30, View.of(El.button("My projects…", list::show).control("projects")));
    app.intake().add(40, list::take);
    logs.setKept(() -> KeptLog.fetching(logs, projects.open));
  }

  private View saveButton() {
    El button = El.button("Save", saving::save).control("save");
    El.root()
        .onEvent(
            "keydown",
            event -> {
              KeyboardEvent key = (KeyboardEvent) event;
              boolean offered = button.node().getOffsetWidth() > 0 && app.controls().allows("save");
              if ((key.isCtrlKey() || key.isMetaKey()) && "s".equals(key.getKey()) && offered) {
                event.preventDefault();
                // A field hands over what was typed when it loses the focus.
                button.node().focus();
                saving.save();
              }
            });
    return View.of(
        button,
        () -> {
          Project project = open.project();
          button.text(project == null || project.isOwn() ? "Save" : "Save a copy");
          button.attr("aria-busy", "" + saving.busy());
        });
  }

  private View status() {
    El text = El.of("span").attr("role", "status");
    El restore = El.button("Restore this revision", saving::save);
    El latest = El.button("Go to the latest", this::openLatest);
    El details = El.button("Links and revisions", this::showProject);
    El line = El.of("div.notice.project-bar", text, El.of("div.row", restore, latest, details));
    return View.of(
        line.control("project"),
        () -> {
          Project project = open.project();
          line.shown(project != null);
          if (project != null) {
            text.text(describe(project));
            restore.shown(project.isOldRevision() && project.isOwn() && !open.hasChanges());
            latest.shown(project.isOldRevision());
            line.toggle("warning", open.hasChanges());
          }
        });
  }

  private String describe(Project project) {
    String state =
        saving.busy()
            ? "saving…"
            : open.hasChanges() ? "changes not saved" : project.isOwn() ? "saved" : "read-only";
    return "Project, revision "
        + project.revision()
        + (project.isOldRevision() ? " of " + project.latest() : "")
        + ": "
        + state;
  }

  private View draftOffer() {
    El buttons =
        El.of(
            "div.row",
            El.button("Bring them back", open::resumeEarlierDraft),
            El.button("Discard", open::discardEarlierDraft));
    El text = El.of("span", "This browser has changes to this project that were never saved.");
    return View.of(El.of("div.notice.warning.project-bar", text, buttons))
        .when(open::hasEarlierDraft);
  }

  private void openLatest() {
    Project project = open.project();
    if (project != null) {
      app.router().go(ProjectAddress.of(project.id()).fragment());
    }
  }

  private void showProject() {
    Project project = open.project();
    if (project != null) {
      new ProjectDialog(app, open, mine, project).show(logs, saving::saveAsNew);
    }
  }
}
