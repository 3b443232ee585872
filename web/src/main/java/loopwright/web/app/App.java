package loopwright.web.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import loopwright.design.document.Design;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.PlotView;
import loopwright.web.compute.Scheduler;
import loopwright.web.compute.queries.Queries;
import loopwright.web.plot.Plot;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.NumberField;
import loopwright.web.ui.Tips;
import loopwright.web.ui.View;
import loopwright.web.worker.BrowserPlatform;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;

/** What features are given. After any change it updates the visible views, once a frame. */
public final class App {
  private final Store store;
  private final Scheduler scheduler;
  private final Results results;
  private final Router router;
  private final Tabs tabs = new Tabs(this::redraw);
  private final PageLayout layout = new PageLayout(tabs);
  private final Controls controls = new Controls(this::redraw);
  private final Intake intake = new Intake();
  private final Additions additions = new Additions();
  private final List<Runnable> watchers = new ArrayList<>();

  private final List<Plot> plots = new ArrayList<>();
  private Consumer<Runnable> retuning = Runnable::run;
  private boolean frameRequested;

  public App(Design first) {
    store = new Store(first);
    scheduler =
        new Scheduler(new BrowserPlatform(), () -> Queries.EXCHANGE, store::dragging, this::redraw);
    results = new Results(store, scheduler);
    router = new Router(store, this::draw);
  }

  public void start(List<Feature> features) {
    Tips.install();
    add(Slot.BANNER, 0, router.notice());
    features.forEach(feature -> feature.install(this));
    store.listen(this::redraw);
    store.onOpen(this::openWishedTab);
    onReveal(event -> redraw());
    router.start();
  }

  private void openWishedTab() {
    String tab = PlotView.of(whole()).tab();
    if (!tab.isEmpty()) {
      tabs.open(tab);
    }
  }

  public Store store() {
    return store;
  }

  /** The loop in focus. */
  public Design design() {
    return store.design();
  }

  /** What a link, a file or a project holds. */
  public Design whole() {
    return store.whole();
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  public Results results() {
    return results;
  }

  public Router router() {
    return router;
  }

  public Tabs tabs() {
    return tabs;
  }

  public Controls controls() {
    return controls;
  }

  public Intake intake() {
    return intake;
  }

  public Additions additions() {
    return additions;
  }

  /** A lower rank comes first. */
  public void add(Slot slot, int rank, View view) {
    layout.shelf(slot).add(rank, view);
  }

  /** The element that holds a slot's views. */
  public El slot(Slot slot) {
    return layout.shelf(slot).container();
  }

  /** Runs at the start of each frame: for work that follows the design. */
  public void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  /** Updates a dialog's views while it is open. When it closes, what it asked for is let go. */
  public void watch(Dialog dialog, Runnable update) {
    dialog.onClose(this::redraw);
    watch(
        () -> {
          if (dialog.isOpen()) {
            update.run();
          }
        });
  }

  /** Adds something that runs an action once its search has ended. They are waited for in turn. */
  public void addRetuning(Consumer<Runnable> afterwards) {
    Consumer<Runnable> earlier = retuning;
    retuning = action -> earlier.accept(() -> afterwards.accept(action));
  }

  /**
   * Runs the action once every tuning has caught up with the plant: for whatever stores the design.
   */
  public void whenTuned(Runnable action) {
    retuning.accept(action);
  }

  public NumberField number(
      String control, String label, DoubleSupplier getter, DoubleConsumer setter) {
    return new NumberField(
        store,
        control,
        label,
        getter,
        value -> {
          setter.accept(value);
          redraw();
        });
  }

  public boolean mayAddTuning() {
    return design().tunings().size() < Design.MOST_TUNINGS && controls.allows("tunings.add");
  }

  /** The symbol of the design's time unit. */
  public String timeUnit() {
    return design().timeUnit().symbol();
  }

  /** A new plot. Make it once and keep it. */
  public Plot newPlot(String title) {
    Plot plot = new Plot(title, store::dragging);
    plots.add(plot);
    return plot;
  }

  /** Every plot so far, oldest first. */
  public List<Plot> plots() {
    return List.copyOf(plots);
  }

  public List<Plot> visiblePlots() {
    List<Plot> visible = new ArrayList<>(plots);
    visible.removeIf(plot -> plot.element().node().getOffsetWidth() == 0);
    return visible;
  }

  /** Asks for a frame. Edits and workers' answers do so themselves; call it for other state. */
  public void redraw() {
    if (!frameRequested) {
      frameRequested = true;
      El.root().flag("data-busy", true);
      Window.requestAnimationFrame(
          time -> {
            frameRequested = false;
            draw();
          });
    }
  }

  private void draw() {
    scheduler.frame(
        () -> {
          List.copyOf(watchers).forEach(Faults::contain);
          layout.show(store.part(), whole().section(InnerDesign.SECTION) != null);
          layout.update(store.dragging());
          tabs.update();
        });
    controls.apply();
    router.follow();
    El.root().flag("data-busy", frameRequested || scheduler.busy());
  }

  /** Folded views are not kept up to date, and plots hold the colours of the theme. */
  @JSBody(
      params = "listener",
      script =
          """
          document.addEventListener('toggle', function(event) {
            if (event.target.tagName === 'DETAILS') listener(event);
          }, true);
          matchMedia('(prefers-color-scheme: dark)').addEventListener('change', listener);
          """)
  private static native void onReveal(EventListener<Event> listener);
}
