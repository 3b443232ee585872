package loopwright.web;

import loopwright.web.app.App;
import loopwright.web.compute.queries.Queries;
import loopwright.web.workbench.FirstDesign;
import loopwright.web.worker.WorkerMain;

/** The script's entry point, in the page and in its workers. */
public final class PageMain {
  private PageMain() {}

  public static void main(String[] args) {
    if (WorkerMain.isWorker()) {
      WorkerMain.serve(Queries.EXCHANGE::reply);
    } else {
      new App(FirstDesign.create()).start(Features.all());
    }
  }
}
