package loopwright.server.app;

import com.eclipsesource.json.JsonObject;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.util.JavalinException;
import java.util.List;
import loopwright.design.json.CatalogueJson;
import loopwright.design.operations.Operation;
import loopwright.design.operations.Operations;
import loopwright.server.http.Bodies;
import loopwright.server.http.Calculations;
import loopwright.server.http.Guards;
import loopwright.server.http.JsonReplies;
import loopwright.server.http.OpenApi;
import loopwright.server.http.Site;
import loopwright.server.machine.MachineFailure;
import loopwright.server.projects.ProjectRoutes;
import loopwright.server.storage.Database;
import loopwright.server.storage.Quota;
import loopwright.server.sweeps.SweepRoutes;
import loopwright.server.sweeps.SweepWorker;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;

/** The HTTP server, with all its routes in one table. It listens from construction until closed. */
public final class Server implements AutoCloseable {
  private static final String API = "/api/v1";

  private final ServerSettings settings;

  private final Database database;

  private final SweepWorker worker;

  private final Javalin app;

  /** The database stays the caller's to close. */
  public Server(ServerSettings settings, Database database) {
    this.settings = settings;
    this.database = database;
    this.worker = new SweepWorker(database, settings.sweeps().threads());
    this.app = Javalin.create(this::configure);
    try {
      app.start();
    } catch (JavalinException failed) {
      throw new MachineFailure(
          "Cannot listen on port %d of %s (%s). Choose another --port or --host."
              .formatted(settings.port(), settings.host(), MachineFailure.reasonOf(failed)),
          failed);
    }
    worker.start();
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.jetty.addConnector(this::connector);
    JsonReplies.answerFaults(config);
    Guards.install(config, settings.behindProxy(), settings.requestsPerMinute());
    route(config.routes);
  }

  private ServerConnector connector(org.eclipse.jetty.server.Server jetty, HttpConfiguration http) {
    ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(settings.host());
    connector.setPort(settings.port());
    // The usual queue of 50 drops connections when a whole class arrives at once.
    connector.setAcceptQueueSize(1024);
    return connector;
  }

  private void route(RoutesConfig routes) {
    Bodies bodies = new Bodies();
    Calculations calculations = new Calculations(bodies, settings.calculationTime());
    Quota quota = new Quota(settings.storageBytes());
    ProjectRoutes projects = new ProjectRoutes(database, quota, bodies);
    SweepRoutes sweeps = new SweepRoutes(database, quota, settings.sweeps(), worker);
    Site site = new Site();

    routes.get(API + "/health", ctx -> JsonReplies.json(ctx, new JsonObject().add("status", "ok")));
    routes.get(API + "/openapi.json", OpenApi.describe(Operations.ALL)::send);
    routes.get(API + "/methods", ctx -> JsonReplies.json(ctx, CatalogueJson.write()));
    for (Operation operation : Operations.ALL) {
      routes.post(API + "/" + operation.name(), ctx -> calculations.answer(operation, ctx));
    }

    routes.post(API + "/projects", projects::create);
    routes.get(API + "/projects/{id}", projects::read);
    routes.put(API + "/projects/{id}", projects::save);
    routes.delete(API + "/projects/{id}", projects::delete);
    routes.get(API + "/projects/{id}/key", projects::checkKey);
    routes.get(API + "/projects/{id}/revisions", projects::revisions);
    routes.get(API + "/projects/{id}/log", projects::readLog);
    routes.put(API + "/projects/{id}/log", projects::keepLog);
    routes.delete(API + "/projects/{id}/log", projects::removeLog);

    routes.post(API + "/sweeps", sweeps::start);
    routes.get(API + "/sweeps/{id}", sweeps::status);
    routes.delete(API + "/sweeps/{id}", sweeps::delete);
    routes.post(API + "/sweeps/{id}/cancel", sweeps::cancel);
    routes.get(API + "/sweeps/{id}/request", sweeps::request);
    routes.get(API + "/sweeps/{id}/results.csv", sweeps::csv);
    routes.get(API + "/sweeps/{id}/figures/{figure}", sweeps::figure);

    routes.get("/", site::page);
    routes.head("/", site::page);
    routes.get("/loopwright.html", site::download);
    routes.get("/{file}", site::file);
  }

  /** Where a browser on this machine finds the page, without a final slash. */
  public String address() {
    String host =
        List.of("0.0.0.0", "::").contains(settings.host()) ? "localhost" : settings.host();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + app.port();
  }

  /** Every route of the API, as "GET /api/v1/health". */
  List<String> apiRoutes() {
    return app.unsafe.internalRouter.allHttpHandlers().stream()
        .map(parsed -> parsed.endpoint)
        .filter(endpoint -> endpoint.path.startsWith(API))
        .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
        .toList();
  }

  @Override
  public void close() {
    app.stop();
    worker.close();
  }
}
