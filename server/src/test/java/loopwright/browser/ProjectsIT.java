package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.eclipsesource.json.Json;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Link;
import loopwright.identification.SampleLog;
import loopwright.model.Plant;
import loopwright.server.fixtures.Api;
import loopwright.server.fixtures.Engine;
import loopwright.server.fixtures.JarProcess;
import loopwright.server.fixtures.SavedProject;
import loopwright.server.fixtures.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saved projects, in the page as the server sends it, under its content security policy. */
class ProjectsIT {
  private static final String GAIN = "plant.gain";
  private static final int ROOM = 1 << 20;
  @TempDir static Path folder;
  private static TestServer server;
  private static Api api;

  @BeforeAll
  static void start() {
    server =
        new TestServer(Engine.SQLITE.newDatabase(folder), TestServer.limitedTo(9999, ROOM, false));
    api = server.api();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aNewDesignBelongsToNoProject() {
    try (Visit owner = Visit.to(server.address() + "/")) {
      owner.type(GAIN, "3").click("Save");
      String link = owner.page().getByLabel("Read-only link", exactly()).inputValue();
      assertThat(owner.click("Close").menu("New").design().name()).isEmpty();
      assertThat(owner.control("project").count()).isZero();
      assertThat(owner.go(link).field(GAIN).inputValue()).isEqualTo("3");
    }
  }

  @Test
  void anOwnerSavesRestoresAndDeletesAndAReaderCopies() {
    try (Visit owner = Visit.to(server.address() + "/")) {
      owner.drop("step 1+2.csv", SampleLog.bytes()).control("tab.log").waitFor();
      owner.settle().click("More choices").type("log.to", "400").type(GAIN, "3").click("Save");
      String link = owner.page().getByLabel("Read-only link", exactly()).inputValue();
      assertThat(owner.page().url()).isEqualTo(link).matches(".*/#/p/\\w{22}");
      owner.click("Keep step 1+2.csv");
      owner.button("Remove").waitFor();

      owner.click("Done").type(GAIN, "4");
      await(owner, "revision 1: changes not saved");
      owner.page().keyboard().press("Control+s");
      await(owner, "revision 2: saved");
      owner.click("Links and revisions").click("View revision 1");
      await(owner, "revision 1 of 2");
      assertThat(gain(owner)).isEqualTo("3");
      await(owner.click("Restore this revision"), "revision 3: saved");

      try (Visit reader = Visit.to(link)) {
        await(reader, "revision 3: read-only");
        reader
            .tab("log")
            .click("Show the project's log")
            .page()
            .getByText("201 of 601 rows")
            .waitFor();
        reader
            .click("Close log")
            .click("Links and revisions")
            .click("Show the log")
            .control("tab.log")
            .waitFor();
        assertThat(reader.field("log.to").inputValue()).isEqualTo("400");
        assertThat(gain(reader.settle())).isEqualTo("3");
        reader.type(GAIN, "5").click("Save a copy");
        await(reader, "revision 1: saved");
        String copy = reader.page().url();

        owner.click("Links and revisions").click("Delete…").click("Delete");
        await(owner, "The project is deleted.");
        assertThat(owner.page().url()).contains("#/d/");
        assertThat(api.get("/projects/" + copy.replaceFirst(".*/", "") + "/log").bytes())
            .isEqualTo(SampleLog.bytes());
        assertThat(reader.click("Done").go(link).state()).isEqualTo("error");
        await(reader, "may have deleted it");
        assertThat(gain(reader.go(copy))).isEqualTo("5");
      }
    }
  }

  @Test
  void theSecondToSaveIsToldAndKeepsTheirWork() {
    SavedProject project = SavedProject.create(api, "Shared");
    try (Visit second = Visit.to(editLink(server.address(), project))) {
      assertThat(second.page().url()).doesNotContain(project.key());
      second.type(GAIN, "7");
      project.save(api, 1, "Theirs");
      // A reload must not make the edits look as if they built on the newer revision.
      second.page().reload();
      await(second.settle().click("Save"), "Revision 2 was saved while you were working");
      assertThat(gain(second)).isEqualTo("7");
      assertThat(project.latest(api)).isEqualTo(2);

      await(second.click("Save mine on top"), "revision 3: saved");
      assertThat(project.nameAt(api, 2)).isEqualTo("Theirs");
      assertThat(api.get(project.path()).text()).contains("\"gain\":7");
    }
  }

  /** Twice the plant's gain halves the controller's, whatever the method. */
  @Test
  void saveAndShareWaitForATuningThatFollowsThePlant() {
    try (Visit owner = Visit.to(server.address() + "/")) {
      double product = loopGain(owner.design());
      typeAndClickAtOnce(owner, "4", "Save");
      String link = owner.page().getByLabel("Read-only link", exactly()).inputValue();
      String saved =
          Json.parse(api.get("/projects/" + link.replaceFirst(".*/", "")).text())
              .asObject()
              .get("design")
              .toString();
      assertThat(saved).contains("\"gain\":4");
      assertThat(loopGain(DesignJson.parse(saved))).isCloseTo(product, withinPercentage(1));

      typeAndClickAtOnce(owner.click("Done"), "8", "Share");
      Design shared = Link.read(owner.page().locator("dialog[open] .link-text").inputValue());
      assertThat(DesignJson.write(shared).toString()).contains("\"gain\":8");
      assertThat(loopGain(shared)).isCloseTo(product, withinPercentage(1));
    }
  }

  /** In one task of the page, so that the worker cannot answer in between. */
  private static void typeAndClickAtOnce(Visit visit, String gain, String button) {
    visit
        .field(GAIN)
        .evaluate(
            """
            (field, [gain, label]) => {
              field.value = gain;
              field.dispatchEvent(new Event('change', {bubbles: true}));
              [...document.querySelectorAll('.top button')].find(b => b.textContent === label).click();
            }""",
            List.of(gain, button));
  }

  private static double loopGain(Design design) {
    return ((Plant.Fopdt) design.plant()).gain()
        * design.tunings().get(0).controller().parallel().kp();
  }

  @Test
  void aCopyIsSavedEvenIfItsLogDoesNotFit() {
    SavedProject project = SavedProject.create(api, "Large log");
    project.keepLog(api, "", new byte[ROOM / 2]);
    try (Visit reader = Visit.to(server.address() + "/#/p/" + project.id())) {
      await(reader.click("Save a copy"), "no room for a copy of the log");
      await(reader, "revision 1: saved");
    }
  }

  @Test
  void editsOutlastAKilledServerAndAClosedTab() {
    String database = Engine.SQLITE.newDatabase(folder);
    try (JarProcess first = JarProcess.serve(database)) {
      SavedProject project = SavedProject.create(first.api(), "Oven");
      try (Visit visit = Visit.to(editLink(first.address(), project)).tolerate("ERR_CONNECTION")) {
        first.kill();
        await(visit.type(GAIN, "9").click("Save"), "The server cannot be reached");
        await(visit, "Your work is still here");

        String port = first.address().replaceFirst(".*:", "");
        try (JarProcess second =
            JarProcess.start("serve", "--port", port, "--database", database)) {
          visit.page().navigate("about:blank");
          assertThat(gain(visit.go(second.address() + "/#/p/" + project.id()))).isEqualTo("2");
          await(visit.click("Bring them back").click("Save"), "revision 2: saved");
          assertThat(second.api().get(project.path()).text()).contains("\"gain\":9");
        }
      }
    }
  }

  @Test
  void myProjectsMovesToAnotherBrowserAndAWrongKeyDoesNotEnterIt() throws IOException {
    String name = "<img src=x onerror=alert(1)>";
    SavedProject project = SavedProject.create(api, name);
    byte[] exported;
    try (Visit first = Visit.to(editLink(server.address(), project))) {
      await(
          first.go(editLink(server.address(), new SavedProject(project.id(), "cut"))), "is wrong");
      exported = Files.readAllBytes(first.menu("My projects…").download("Export").path());
    }
    try (Visit second = Visit.to(server.address() + "/")) {
      second.drop("list.json", exported).click(name);
      await(second.type(GAIN, "6").click("Save"), "revision 2: saved");
    }
  }

  @Test
  void withNoServerThePageSaysWhySavingIsOffAndSendsNothing() throws IOException {
    try (Visit file = Visit.toFile("#/p/abc")) {
      assertThat(file.state()).isEqualTo("error");
      await(file.click("Save"), "Saving needs a server");
      assertThat(file.download("Save design file").suggestedFilename()).endsWith(".json");
    }
    byte[] page = Files.readAllBytes(Path.of("../web/target/loopwright.html"));
    List<String> methods = new CopyOnWriteArrayList<>();
    // Like many static hosts, this one answers every path with the page.
    HttpServer host =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    host.createContext(
        "/",
        exchange -> {
          methods.add(exchange.getRequestMethod());
          exchange.sendResponseHeaders(200, page.length);
          exchange.getResponseBody().write(page);
          exchange.close();
        });
    host.start();
    try (Visit hosted = Visit.to("http://127.0.0.1:" + host.getAddress().getPort() + "/pid/")) {
      // Its answer for the offline script is the page too, which the browser turns down.
      hosted.tolerate("MIME type");
      await(hosted.click("Save"), "This site only hosts the page");
      assertThat(methods).containsOnly("GET");
    } finally {
      host.stop(0);
    }
  }

  private static String editLink(String address, SavedProject project) {
    return address + "/#/p/" + project.id() + "?key=" + project.key();
  }

  private static Page.GetByLabelOptions exactly() {
    return new Page.GetByLabelOptions().setExact(true);
  }

  private static String gain(Visit visit) {
    return visit.field(GAIN).inputValue();
  }

  /** Fails if the text does not appear. */
  private static void await(Visit visit, String text) {
    visit
        .page()
        .getByText(text)
        .filter(new Locator.FilterOptions().setVisible(true))
        .first()
        .waitFor();
  }
}
