package loopwright.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The system's Chromium, headless, for measuring the single file. CHROMIUM names another. */
final class Chromium implements AutoCloseable {
  static final Path SINGLE_FILE = Path.of("web/target/loopwright.html").toAbsolutePath();

  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private final Browser browser =
      playwright
          .chromium()
          .launch(
              new BrowserType.LaunchOptions()
                  .setExecutablePath(
                      Path.of(System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium")))
                  .setArgs(List.of("--enable-precise-memory-info", "--js-flags=--expose-gc")));

  /** An empty page of a laptop's size, in a clean profile. */
  Page blank() {
    return browser.newPage(new Browser.NewPageOptions().setViewportSize(1366, 768));
  }

  /** The single file at an address such as {@code #/examples/textbook}, once it has drawn. */
  Page open(String fragment) {
    return open(SINGLE_FILE, fragment);
  }

  Page open(Path file, String fragment) {
    Page page = blank();
    page.navigate(file.toUri() + fragment);
    page.waitForSelector("html[data-state=ready]");
    return page;
  }

  @Override
  public void close() {
    playwright.close();
  }
}
