package loopwright.web.share;

import loopwright.design.document.Link;
import loopwright.web.app.App;
import loopwright.web.app.Router;
import loopwright.web.app.Slot;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.View;
import org.teavm.jso.JSBody;

/** The Share button: a link that holds the design, or a copy of the page that opens on it. */
public final class Sharing {
  private final App app;
  private final El link =
      El.of("textarea.link-text").attr("rows", "3").flag("readonly", true).label("Link");
  private final El status = El.of("p").attr("role", "status");
  private final Dialog dialog = new Dialog("Share");

  private Sharing(App app) {
    this.app = app;
    boolean local = Router.isLocalFile();
    El page =
        El.button(
            "Download as a page", () -> downloadPage(app.whole().name(), Link.of(app.whole())));
    El copy = El.button("Copy link", this::copy);
    (local ? page : copy).withClass("primary");
    dialog.body().add(status, link, El.of("p.hint", advice()), app.slot(Slot.SHARE));
    // What the dialog offers may change the design, as giving out an assignment does.
    app.watch(dialog, () -> link.value(Router.addressOf(Link.of(app.whole()))));
    dialog.actions(
        El.button("Save design file", () -> DesignFiles.save(app.whole())),
        local ? copy : page,
        local ? page : copy);
  }

  public static void install(App app) {
    Sharing sharing = new Sharing(app);
    app.add(
        Slot.HEADER_END,
        20,
        View.of(El.button("Share", () -> app.whenTuned(sharing::open)).control("share")));
  }

  /** Saves the whole app as one file that opens on the address's fragment. */
  public static void downloadPage(String title, String fragment) {
    Files.download(Files.nameFor(title, ".html"), "text/html", pageOpening(fragment));
  }

  private static String advice() {
    return Router.leadsOnlyHere(Router.addressOf(""))
        ? "This address leads to your own computer. For someone else, download the page: one file with this design in it, which opens in any browser with no network. Whoever has Loopwright can also paste the link into it."
        : "The link holds the whole design; nothing is stored on a server. For use with no network, download the page with the design in it.";
  }

  private void open() {
    link.value(Router.addressOf(Link.of(app.whole())));
    status.text("");
    dialog.open();
    copy();
    app.redraw();
  }

  private void copy() {
    Files.copy(
        link.value(),
        copied -> status.text(copied ? "The link is copied." : "Select the link and copy it."));
  }

  /** The page as it was delivered: its head and its scripts. */
  @JSBody(
      params = "fragment",
      script =
          """
          var copy = document.createElement('html');
          copy.lang = 'en';
          copy.setAttribute('data-start', fragment);
          copy.appendChild(document.head.cloneNode(true));
          copy.querySelectorAll('link[rel=manifest]').forEach(function(hosted) { hosted.remove(); });
          var body = copy.appendChild(document.createElement('body'));
          document.querySelectorAll('body > script[id], body > noscript').forEach(function(part) {
            body.appendChild(part.cloneNode(true));
          });
          return '<!doctype html>' + copy.outerHTML;
          """)
  private static native String pageOpening(String fragment);
}
