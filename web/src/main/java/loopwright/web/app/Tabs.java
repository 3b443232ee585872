package loopwright.web.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** The tabs above the plots. Only the open one is drawn. */
public final class Tabs {
  private record Tab(String id, int rank, El button, El panel, View view) {}

  private final Shelf buttons = new Shelf(El.of("div.tabs").attr("role", "tablist").label("Views"));
  private final El panels = El.of("div.tab-panels");
  private final List<Tab> tabs = new ArrayList<>();
  private final Runnable redraw;
  private String open = "response";
  private String revealed = open;
  private String part = "";

  Tabs(Runnable redraw) {
    this.redraw = redraw;
    buttons.container().onEvent("keydown", event -> step(((KeyboardEvent) event).getKey()));
  }

  /** Returns the tab's button, which may be hidden while the tab has nothing to show. */
  public El add(String id, String label, int rank, View view) {
    El button =
        El.button(label, () -> open(id))
            .attr("role", "tab")
            .attr("aria-controls", "tab-" + id)
            .control("tab." + id);
    El panel =
        El.of("div.tab-panel", view.element()).attr("role", "tabpanel").attr("id", "tab-" + id);
    buttons.add(rank, View.of(button));
    panels.add(panel.label(label).shown(false));
    tabs.add(new Tab(id, rank, button, panel, view));
    tabs.sort(Comparator.comparingInt(Tab::rank));
    return button;
  }

  /** After a dot, the id may name a part of the tab, as {@code method.modes} does. */
  public void open(String id) {
    int dot = id.indexOf('.');
    open = dot < 0 ? id : id.substring(0, dot);
    part = dot < 0 ? "" : id.substring(dot + 1);
    revealed = "";
    redraw.run();
  }

  /** The part that the open tab was asked to show, once; else empty. */
  public String takePart() {
    String asked = part;
    part = "";
    return asked;
  }

  public String current() {
    return open;
  }

  El bar() {
    return buttons.container();
  }

  El panels() {
    return panels;
  }

  void update() {
    List<Tab> offered = offered();
    if (!offered.isEmpty() && indexOfOpen(offered) < 0) {
      open = offered.get(0).id;
    }
    for (Tab tab : tabs) {
      boolean isOpen = tab.id.equals(open);
      tab.button.attr("aria-selected", "" + isOpen).attr("tabindex", isOpen ? "0" : "-1");
      tab.panel.shown(isOpen);
    }
    int index = indexOfOpen(tabs);
    if (index >= 0) {
      Faults.contain(tabs.get(index).view::update);
      if (!revealed.equals(open)) {
        revealed = open;
        reveal(tabs.get(index).button.node());
      }
    }
  }

  /** On a phone the bar scrolls sideways. The page itself must not move. */
  @JSBody(
      params = "button",
      script =
          """
          var tab = button.getBoundingClientRect(), bar = button.parentNode.getBoundingClientRect();
          button.parentNode.scrollLeft += (tab.left + tab.right - bar.left - bar.right) / 2;
          """)
  private static native void reveal(HTMLElement button);

  private List<Tab> offered() {
    List<Tab> offered = new ArrayList<>(tabs);
    offered.removeIf(tab -> tab.button.isWithin("[role=tab][hidden], [role=tab].concealed"));
    return offered;
  }

  private int indexOfOpen(List<Tab> among) {
    int index = among.size() - 1;
    while (index >= 0 && !among.get(index).id.equals(open)) {
      index--;
    }
    return index;
  }

  private void step(String key) {
    int direction = key.equals("ArrowRight") ? 1 : key.equals("ArrowLeft") ? -1 : 0;
    if (direction != 0) {
      List<Tab> offered = offered();
      Tab next = offered.get((indexOfOpen(offered) + direction + offered.size()) % offered.size());
      next.button.node().focus();
      open(next.id);
    }
  }
}
