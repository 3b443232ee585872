package loopwright.web.sweeps;

import loopwright.design.sweep.SweepRequest;
import loopwright.model.Refusal;
import loopwright.web.api.Call;
import loopwright.web.api.Reply;
import loopwright.web.app.App;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;

/** Starts a sweep or finds the last one again. Without a server it only says why it cannot. */
final class SweepDialog {
  private final App app;
  private final SweepForm form;
  private final SweepTab tab;
  private final El off = El.of("p.notice.warning").attr("role", "status");
  private final El replaces =
      El.of("p.hint", "This replaces your earlier sweep. Download its CSV first to keep it.");
  private final El message = El.of("p.message").attr("role", "alert");
  private final El start = El.button("Start", this::start).withClass("primary");
  private final El last = El.button("Show the last sweep", this::resume);
  private final Dialog dialog;

  SweepDialog(App app) {
    this.app = app;
    form = new SweepForm(app);
    tab = new SweepTab(app, this::open);
    dialog = new Dialog("Sweep", off, form.view.element(), replaces, message).actions(last, start);
    dialog.element().withClass("sweep-dialog");
    app.watch(dialog, form.view::update);
  }

  void open() {
    form.refresh();
    message.text("");
    off.shown(false);
    replaces.shown(tab.hasRun());
    last.shown(!tab.hasRun() && Ticket.kept() != null);
    dialog.open();
    app.redraw();
    Call.findServer(
        reply -> {
          off.text(reply.ok() ? "" : reply.problem()).shown(!reply.ok());
          form.view.element().shown(!reply.hasNoServer());
          start.flag("disabled", reply.hasNoServer());
        });
  }

  private void start() {
    SweepRequest request = form.request();
    try {
      request.sweep();
    } catch (Refusal refusal) {
      message.text(refusal.reason());
      return;
    }
    start.flag("disabled", true);
    ServerSweep.start(request)
        .send(
            reply -> {
              start.flag("disabled", reply.hasNoServer());
              if (succeeded(reply)) {
                tab.follow(Ticket.in(reply, app.design().timeUnit()), request);
              }
            });
  }

  private void resume() {
    Ticket ticket = Ticket.kept();
    if (ticket != null) {
      Call.get(ticket.path() + "/request")
          .send(
              reply -> {
                if (succeeded(reply)) {
                  tab.follow(ticket, ServerSweep.requestIn(reply));
                } else if (reply.status() == 404) {
                  Ticket.forget();
                  last.shown(false);
                }
              });
    }
  }

  private boolean succeeded(Reply reply) {
    if (reply.ok()) {
      dialog.close();
    } else {
      message.text(reply.problem());
    }
    return reply.ok();
  }
}
