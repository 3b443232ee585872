package loopwright.web.projects;

import java.util.function.Consumer;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.web.api.Call;
import loopwright.web.api.Reply;
import loopwright.web.app.App;
import loopwright.web.share.DesignFiles;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Toast;
import org.jspecify.annotations.Nullable;

/** Saves the design. However a save ends, the design on the page is left as it is. */
final class Saving {
  private static final String KEPT = "Your work is still here, and in this page's address.";

  private final App app;
  private final OpenProject open;
  private final Runnable showLinks;
  private boolean busy;

  Saving(App app, OpenProject open, Runnable showLinks) {
    this.app = app;
    this.open = open;
    this.showLinks = showLinks;
  }

  boolean busy() {
    return busy;
  }

  void save() {
    whenTuned(this::saveNow);
  }

  private void saveNow() {
    Project project = open.project();
    if (project == null || !project.isOwn()) {
      create(project);
    } else if (open.hasChanges() || project.isOldRevision()) {
      saveOnTopOf(project, project.latest());
    } else {
      Toast.note("Nothing has changed since revision " + project.revision() + ".");
    }
  }

  /** A copy, if a project is open. */
  void saveAsNew() {
    whenTuned(() -> create(open.project()));
  }

  /** Or a new plant would be saved with the settings that a slow method gave for the old one. */
  private void whenTuned(Runnable save) {
    if (busy) {
      return;
    }
    int visit = open.visit();
    busy = true;
    app.redraw();
    app.whenTuned(
        () -> {
          busy = false;
          app.redraw();
          if (visit == open.visit()) {
            save.run();
          } else {
            Toast.problem("Not saved: another design was opened before the tuning was ready.");
          }
        });
  }

  private void create(@Nullable Project original) {
    Design design = app.whole();
    int visit = open.visit();
    String query = original == null ? "" : "?logFrom=" + original.id();
    send(
        new Call("POST", "/projects" + query).body(DesignJson.write(design)),
        reply -> {
          String key = reply.json().getString("editKey", "");
          if (reply.status() == 413 && original != null && !original.logName().isEmpty()) {
            Toast.problem("The server has no room for a copy of the log, so that is left out.");
            create(null);
            return;
          }
          if (key.isEmpty()) {
            explain(reply);
            return;
          }
          String log = original == null ? "" : original.logName();
          Project created = new Project(reply.json().getString("id", ""), key, 1, 1, design, log);
          open.remember(created, design.name());
          if (visit == open.visit()) {
            open.become(created);
            showLinks.run();
          }
        });
  }

  private void saveOnTopOf(Project project, int base) {
    Design design = app.whole();
    int visit = open.visit();
    send(
        new Call("PUT", project.path())
            .key(project.key())
            .header("If-Match", "\"" + base + "\"")
            .body(DesignJson.write(design)),
        reply -> {
          int revision = reply.json().getInt("revision", 0);
          if (revision > 0) {
            saved(project.savedAs(revision, design), design, visit);
          } else if (reply.status() == 412) {
            send(Call.get(project.path()), latest -> compare(project, design, latest, visit));
          } else {
            explain(reply);
          }
        });
  }

  private void saved(Project project, Design design, int visit) {
    open.remember(project, design.name());
    if (visit == open.visit()) {
      open.become(project);
    }
    Toast.note("Saved as revision " + project.revision() + ".");
  }

  private void compare(Project project, Design design, Reply reply, int visit) {
    if (!reply.ok()) {
      explain(reply);
      return;
    }
    Project theirs = Project.read(project.id(), project.key(), reply);
    if (design.equals(theirs.saved())) {
      // An earlier try did arrive, and only its reply was lost.
      saved(theirs, design, visit);
    } else if (visit == open.visit()) {
      offerChoice(theirs);
    } else {
      Toast.problem("Not saved: someone else saved first. Your changes are under My projects.");
    }
  }

  private void offerChoice(Project theirs) {
    Dialog dialog =
        new Dialog(
            "Someone else saved first",
            El.of(
                "p", "Revision " + theirs.latest() + " was saved while you were working. " + KEPT),
            El.of(
                "p",
                El.of("a", "Look at their revision in a new tab")
                    .attr("href", theirs.fragment())
                    .attr("target", "_blank")),
            El.of(
                "p.hint",
                "If you save on top, theirs stays among the revisions. The two are not merged."));
    dialog.actions(
        dialog.closing("Save mine as a copy", this::saveAsNew),
        dialog
            .closing("Save mine on top", () -> saveOnTopOf(theirs, theirs.latest()))
            .withClass("primary"));
    dialog.open();
  }

  private void explain(Reply reply) {
    String title = reply.hasNoServer() ? "Saving needs a server" : "Not saved";
    Dialog dialog = new Dialog(title, El.of("p", reply.problem()), El.of("p", KEPT));
    dialog.actions(dialog.closing("Save design file", () -> DesignFiles.save(app.whole())));
    if (reply.isAway() || reply.status() == 429) {
      dialog.actions(dialog.closing("Try again", this::save).withClass("primary"));
    } else if (open.project() != null && reply.status() != 413) {
      dialog.actions(dialog.closing("Save a copy", this::saveAsNew).withClass("primary"));
    }
    dialog.open();
  }

  /** One at a time, or a double click would conflict with itself. */
  private void send(Call call, Consumer<Reply> then) {
    if (!busy) {
      busy = true;
      app.redraw();
      call.send(
          reply -> {
            busy = false;
            app.redraw();
            then.accept(reply);
          });
    }
  }
}
