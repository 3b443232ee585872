package loopwright.web.optimum;

import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.compute.Answer;
import loopwright.web.compute.Query;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** A tab's search: its progress, and a button that cancels it and then starts it again. */
final class SearchStatus implements View {
  private final App app;
  private final El bar = El.of("progress").label("Search in progress");
  private final El button = El.button("", this::cancelOrResume).control("search.cancel");
  private final El element = El.of("div.search-status", bar, button);
  private @Nullable Query<?> running;
  private @Nullable Query<?> cancelled;

  SearchStatus(App app) {
    this.app = app;
  }

  /** A cancelled search stays pending until the tab asks for another. */
  <R> Answer<R> search(Query<R> query) {
    cancelled = query.equals(cancelled) ? cancelled : null;
    Answer<R> answer =
        cancelled == null ? app.scheduler().live("tab", query) : new Answer.Pending<>(0, null);
    running = answer.isPending() && cancelled == null ? query : null;
    bar.attr("value", Digits.of(answer.progress()));
    return answer;
  }

  private void cancelOrResume() {
    cancelled = running;
    if (running != null) {
      app.scheduler().cancel(running);
    }
    app.redraw();
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void update() {
    element.shown((running != null && !app.store().dragging()) || cancelled != null);
    bar.shown(running != null);
    button.text(running != null ? "Cancel" : "Search again");
  }
}
