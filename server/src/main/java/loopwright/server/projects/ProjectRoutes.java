package loopwright.server.projects;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loopwright.design.document.DesignJson;
import loopwright.model.Refusal;
import loopwright.server.http.Bearer;
import loopwright.server.http.Bodies;
import loopwright.server.http.HttpRefusal;
import loopwright.server.http.JsonReplies;
import loopwright.server.http.QueryParameters;
import loopwright.server.storage.Database;
import loopwright.server.storage.Quota;

/** Projects over HTTP. Whoever knows the id may read; whoever has the edit key may change. */
public final class ProjectRoutes {
  /** A proxy that compresses turns an ETag into W/"3", and people leave the quotes out. */
  private static final Pattern REVISION_TAG = Pattern.compile("(?:W/)?\"?([0-9]{1,9})\"?");

  private final ProjectStore projects;
  private final KeptLogs logs;
  private final Bodies bodies;

  public ProjectRoutes(Database database, Quota quota, Bodies bodies) {
    this.projects = new ProjectStore(database, quota);
    this.logs = new KeptLogs(database, quota);
    this.bodies = bodies;
  }

  public void create(Context ctx) {
    String logFrom = QueryParameters.only(ctx, List.of("logFrom")).get("logFrom");
    ProjectStore.Created created = projects.create(content(ctx), logFrom);
    ctx.status(HttpStatus.CREATED).header(Header.LOCATION, "projects/" + created.id());
    JsonObject reply = new JsonObject().add("id", created.id()).add("editKey", created.editKey());
    answer(ctx, 1, reply);
  }

  public void read(Context ctx) {
    ProjectStore.Head project = project(ctx, "revision");
    int revision = wantedRevision(ctx, project.latest());
    JsonObject reply =
        new JsonObject()
            .add("design", Json.parse(projects.design(project.id(), revision)))
            .add("latest", project.latest());
    logs.find(project.id()).ifPresent(log -> reply.add("log", describe(log)));
    answer(ctx, revision, reply);
  }

  public void save(Context ctx) {
    String id = ownProject(ctx);
    answer(ctx, projects.save(id, basedOn(ctx), content(ctx)), new JsonObject());
  }

  public void delete(Context ctx) {
    projects.delete(ownProject(ctx));
    ctx.status(HttpStatus.NO_CONTENT);
  }

  /** Lets the page tell a mistyped edit link at once, and not only at the first save. */
  public void checkKey(Context ctx) {
    ownProject(ctx);
    ctx.status(HttpStatus.NO_CONTENT);
  }

  public void revisions(Context ctx) {
    JsonArray list = new JsonArray();
    for (ProjectStore.Revision revision : projects.revisions(project(ctx).id())) {
      list.add(
          new JsonObject()
              .add("revision", revision.number())
              .add("savedAt", revision.savedAt().toString())
              .add("name", revision.name()));
    }
    JsonReplies.json(ctx, new JsonObject().add("revisions", list));
  }

  public void keepLog(Context ctx) {
    String id = ownProject(ctx, "name");
    String name = QueryParameters.only(ctx, List.of("name")).getOrDefault("name", "log.csv");
    if (!name.matches("\\P{Cc}{1,255}")) {
      throw new Refusal(
          "name",
          "The name " + Refusal.quote(name) + " does not fit. Give one line of 1 to 255 letters.");
    }
    bodies.file(
        ctx,
        content -> {
          if (content.length == 0) {
            throw new Refusal("body", "The log has 0 bytes. Send the file as the body.");
          }
          JsonReplies.json(ctx, describe(logs.keep(id, name, content)));
        });
  }

  /** Always as a download, so that a file that holds HTML cannot run as this site. */
  public void readLog(Context ctx) throws IOException {
    String id = project(ctx).id();
    KeptLogs.Log log =
        logs.find(id)
            .orElseThrow(
                () ->
                    new HttpRefusal(
                        HttpStatus.NOT_FOUND,
                        "log",
                        "The project keeps no log. Ask its owner for it."));
    String name =
        URLEncoder.encode(log.name(), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("*", "%2A");
    ctx.contentType("application/octet-stream");
    ctx.header(Header.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + name);
    ctx.res().setContentLengthLong(log.bytes());
    logs.writeTo(ctx.res().getOutputStream(), id, log);
  }

  public void removeLog(Context ctx) {
    logs.remove(ownProject(ctx));
    ctx.status(HttpStatus.NO_CONTENT);
  }

  private ProjectStore.Head project(Context ctx, String... parameters) {
    QueryParameters.only(ctx, List.of(parameters));
    return projects.head(ctx.pathParam("id"));
  }

  private String ownProject(Context ctx, String... parameters) {
    ProjectStore.Head project = project(ctx, parameters);
    Bearer.require(ctx, project.keyHash(), "the project's edit key");
    return project.id();
  }

  /** The design is checked, and then stored as it was sent, with nothing rounded or left out. */
  private static ProjectStore.Content content(Context ctx) {
    String design = Bodies.json(ctx).json().toString();
    return new ProjectStore.Content(DesignJson.parse(design).name(), design);
  }

  private static int wantedRevision(Context ctx, int latest) {
    String wanted = ctx.queryParam("revision");
    if (wanted == null) {
      return latest;
    }
    boolean number = wanted.matches("[0-9]{1,9}");
    int revision = number ? Integer.parseInt(wanted) : 0;
    if (revision < 1 || revision > latest) {
      throw new HttpRefusal(
          number ? HttpStatus.NOT_FOUND : HttpStatus.BAD_REQUEST,
          "revision",
          "The project has no revision %s. Give a number from 1 to %d."
              .formatted(Refusal.quote(wanted), latest));
    }
    return revision;
  }

  private static int basedOn(Context ctx) {
    String header = ctx.header(Header.IF_MATCH);
    Matcher tag = REVISION_TAG.matcher(header == null ? "" : header.strip());
    if (!tag.matches()) {
      throw new HttpRefusal(
          header == null ? HttpStatus.PRECONDITION_REQUIRED : HttpStatus.PRECONDITION_FAILED,
          Header.IF_MATCH,
          "The header If-Match is "
              + (header == null ? "missing" : Refusal.quote(header))
              + ". Give the revision that this save builds on, as in If-Match: \"1\".");
    }
    return Integer.parseInt(tag.group(1));
  }

  private static JsonObject describe(KeptLogs.Log log) {
    return new JsonObject().add("name", log.name()).add("bytes", log.bytes());
  }

  private static void answer(Context ctx, int revision, JsonObject reply) {
    ctx.header(Header.ETAG, "\"" + revision + "\"");
    JsonReplies.json(ctx, reply.add("revision", revision));
  }
}
