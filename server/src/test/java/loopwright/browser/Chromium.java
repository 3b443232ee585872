package loopwright.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The one browser that all tests share. It starts at first use and ends with the JVM. */
public final class Chromium {
  /** A cascade's fit and the searches after it take 15 s of a core, which other tests share. */
  static final int PATIENCE_MILLISECONDS = 120_000;

  /**
   * A test's page lives for seconds, and compiling for speed would be two fifths of its work. So
   * only the hottest code is optimised, and by the thread that waits for it.
   */
  private static final String SHORT_LIVED =
      "--js-flags=--single-threaded --invocation-count-for-maglev=1500"
          + " --invocation-count-for-turbofan=30000";

  private static final List<String> USUAL_PLACES =
      List.of(
          "/usr/bin/chromium-headless-shell",
          "/usr/bin/chromium",
          "/usr/bin/chromium-browser",
          "/usr/bin/google-chrome",
          "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
          "C:/Program Files/Google/Chrome/Application/chrome.exe",
          "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe");

  private static Browser browser;

  private Chromium() {}

  public static synchronized Browser shared() {
    if (browser == null) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS / 2.0);
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(executable())
                      .setArgs(List.of(SHORT_LIVED)));
    }
    return browser;
  }

  private static Path executable() {
    return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")), USUAL_PLACES.stream())
        .map(Path::of)
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No browser was found. Install Chromium or Chrome, or set CHROMIUM to its path."));
  }
}
