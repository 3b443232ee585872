package loopwright.web.projects;

import loopwright.web.api.Call;
import loopwright.web.logs.Logs;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.Toast;
import org.jspecify.annotations.Nullable;

/** The row about a project's log. A log goes to the server only when its owner asks for that. */
final class KeptLog {
  private final El row = El.of("div.row");
  private final Logs logs;
  private final OpenProject open;
  private final Project project;
  private final Runnable closeDialog;
  private final String path;

  KeptLog(Logs logs, OpenProject open, Project project, Runnable closeDialog) {
    this.logs = logs;
    this.open = open;
    this.project = project;
    this.closeDialog = closeDialog;
    this.path = project.path() + "/log";
  }

  El element() {
    show(project.logName());
    return row;
  }

  private void show(String name) {
    row.clear().add(El.of("span", name.isEmpty() ? "None is kept." : name));
    if (!name.isEmpty()) {
      row.add(
          El.of("a", "Download").attr("href", Call.addressOf(path)).flag("download", true),
          El.button("Show the log", () -> view(name)));
    }
    if (!project.isOwn()) {
      return;
    }
    Files.Upload loaded = logs.file();
    if (!name.isEmpty()) {
      row.add(El.button("Remove", () -> change(new Call("DELETE", path), name, "")));
    } else if (loaded != null) {
      row.add(El.button("Keep " + loaded.name(), () -> keep(loaded)));
    } else {
      row.add(El.button("Keep a file…", () -> Files.pick("", false, this::keep)));
    }
  }

  private void keep(Files.Upload file) {
    change(
        new Call("PUT", path + "?name=" + Call.encode(file.name())).body(file.bytes()),
        "",
        file.name());
  }

  private void change(Call call, String nameBefore, String nameAfter) {
    row.text("Sending…");
    call.key(project.key())
        .send(
            reply -> {
              show(reply.ok() ? nameAfter : nameBefore);
              Project now = open.stillOpen(project);
              if (!reply.ok()) {
                Toast.problem(reply.problem());
              } else if (now != null) {
                open.become(now.withLog(nameAfter));
              }
            });
  }

  private void view(String name) {
    row.text("Loading…");
    Call.get(path)
        .send(
            reply -> {
              show(name);
              if (!reply.ok()) {
                Toast.problem(reply.problem());
              } else if (open.stillOpen(project) != null) {
                closeDialog.run();
                logs.view(new Files.Upload(name, reply.bytes()));
              }
            });
  }

  /** The way to show the open project's log; null where it keeps none. */
  static @Nullable Runnable fetching(Logs logs, OpenProject open) {
    Project project = open.project();
    return project == null || project.logName().isEmpty()
        ? null
        : () -> new KeptLog(logs, open, project, () -> {}).view(project.logName());
  }
}
