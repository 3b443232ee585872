package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import loopwright.design.document.Design;
import loopwright.design.document.Link;

/**
 * A user at the page, in a clean browser profile. Each action waits until the page has caught up.
 * Closing fails the test if the page logged an error or asked another host for anything.
 */
public final class Visit implements AutoCloseable {
  /** Playwright's own waits would look only every half second. */
  private static final String SETTLED =
      """
      patience => new Promise((done, fail) => {
        const isIdle = () => document.querySelector('html:not([data-state=loading]):not([data-busy])');
        const end = (how, why) => { clearTimeout(limit); changes.disconnect(); how(why); };
        const look = () => requestAnimationFrame(() => setTimeout(() => isIdle() && end(done)));
        const limit = setTimeout(() => end(fail, new Error('The page stays busy.')), patience);
        const changes = new MutationObserver(() => isIdle() && look());
        changes.observe(document, {subtree: true, attributeFilter: ['data-state', 'data-busy']});
        look();
      })""";

  private final BrowserContext context;
  private final Page page;
  private final List<String> tolerated = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private Visit(String address, Consumer<Browser.NewContextOptions> settings) {
    boolean fromDisk = address.startsWith("file:");
    Browser.NewContextOptions options =
        new Browser.NewContextOptions().setViewportSize(1366, 768).setOffline(fromDisk);
    settings.accept(options);
    context = Chromium.shared().newContext(options);
    context.setDefaultTimeout(Chromium.PATIENCE_MILLISECONDS);
    page = context.newPage();
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          // The browser logs every refused request, and a refusal is an answer like any other.
          if (message.type().equals("error")
              && !message.text().contains("responded with a status of 4")) {
            faults.add(message.text());
          }
        });
    String origin = fromDisk ? "file:" : address.replaceFirst("(//[^/#?]+).*", "$1");
    page.onRequest(
        request -> {
          if (request.url().startsWith("http") && !request.url().startsWith(origin)) {
            faults.add("A request to another host: " + request.url());
          }
        });
    go(address);
  }

  /** The single file from disk with the network off, at a fragment such as "" or "#/examples/x". */
  public static Visit toFile(String fragment) {
    return to(fileAddress() + fragment);
  }

  public static Visit toFile(Design design) {
    return toFile(Link.of(design));
  }

  public static Visit to(String address) {
    return to(address, options -> {});
  }

  /** The settings give another screen size, dark mode or touch. */
  public static Visit to(String address, Consumer<Browser.NewContextOptions> settings) {
    return new Visit(address, settings);
  }

  public static String fileAddress() {
    Path file = Path.of("web/target/loopwright.html");
    return (Files.exists(file) ? file : Path.of("..").resolve(file))
        .toAbsolutePath()
        .normalize()
        .toUri()
        .toString();
  }

  /** Lets errors that hold this text pass, where a test causes them on purpose. */
  public Visit tolerate(String text) {
    tolerated.add(text);
    return this;
  }

  public Page page() {
    return page;
  }

  public Visit go(String address) {
    page.navigate(address.startsWith("#") ? page.url().replaceFirst("#.*", "") + address : address);
    return settle();
  }

  /** Waits until the address is open, no frame is due and no worker is busy. */
  public Visit settle() {
    try {
      page.evaluate(SETTLED, Chromium.PATIENCE_MILLISECONDS);
      return this;
    } catch (PlaywrightException failure) {
      if (String.valueOf(failure.getMessage()).contains("context was destroyed")) {
        // The page has gone to another address, so that is the one to wait for.
        return settle();
      }
      throw failure;
    }
  }

  /** "ready" or "error". */
  public String state() {
    return page.locator("html").getAttribute("data-state");
  }

  /** The design that the address holds. */
  public Design design() {
    return Link.read((String) page.evaluate("location.hash"));
  }

  public Locator control(String id) {
    return page.locator("[data-control='" + id + "']:visible");
  }

  /** The button with this name; in an open dialog, if there is one. */
  public Locator button(String name) {
    Locator dialog = page.locator("dialog[open]");
    return (dialog.count() > 0 ? dialog.last() : page.locator("body"))
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }

  public Visit click(String buttonName) {
    button(buttonName).first().click();
    return settle();
  }

  public Visit menu(String buttonName) {
    control("menu").locator("summary").click();
    return click(buttonName);
  }

  public Visit tab(String id) {
    control("tab." + id).click();
    return settle();
  }

  /** Opens a folded part, such as "controller.more". */
  public Visit unfold(String control) {
    control(control).locator("summary").first().click();
    return settle();
  }

  /** A control's input; an open dialog's, where the page behind it has the same control. */
  public Locator field(String control) {
    Locator inDialog = page.locator("dialog[open] [data-control='" + control + "']:visible");
    return (inDialog.count() > 0 ? inDialog : control(control))
        .locator("input[type=text], textarea, select")
        .first();
  }

  public Visit type(String control, String text) {
    field(control).fill(text);
    field(control).blur();
    return settle();
  }

  public Visit choose(String control, String label) {
    field(control).selectOption(label);
    return settle();
  }

  /** Drags a slider with the mouse, from its middle to a share of its length. */
  public Visit drag(String control, double share) {
    Locator slider = control(control).locator("input[type=range]");
    slider.hover();
    BoundingBox box = slider.boundingBox();
    page.mouse().down();
    for (int step = 1; step <= 4; step++) {
      page.mouse()
          .move(box.x + box.width * (0.5 + (share - 0.5) * step / 4), box.y + box.height / 2);
    }
    page.mouse().up();
    return settle();
  }

  public Visit drop(String name, byte[] bytes) {
    page.evaluate(
        """
        ([name, base64]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
          document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
        }""",
        List.of(name, Base64.getEncoder().encodeToString(bytes)));
    return settle();
  }

  public Download download(String buttonName) {
    return page.waitForDownload(() -> button(buttonName).first().click());
  }

  /** The number that the table shows for a tuning, to the three or four digits that it shows. */
  public double figure(String path, int tuning) {
    String text = page.locator(".figures [data-figure='" + path + "']").nth(tuning).textContent();
    return Double.parseDouble(text.replaceFirst("[ ×°].*", ""));
  }

  @Override
  public void close() {
    context.close();
    faults.removeIf(fault -> tolerated.stream().anyMatch(fault::contains));
    assertThat(faults).as("errors in the page").isEmpty();
  }
}
