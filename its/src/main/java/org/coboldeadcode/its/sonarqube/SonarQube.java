package org.coboldeadcode.its.sonarqube;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;

/** A real SonarQube on loopback, for the demo and the integration tests alike. */
final class SonarQube {
  private static final String FIRST_PASSWORD = "admin";

  private final Installation installation;
  private final WebApi api;

  private SonarQube(Installation installation, WebApi api) {
    this.installation = installation;
    this.api = api;
  }

  /** Starts a new server with no analyzer but this plug-in. */
  static SonarQube start(Path plugin) throws IOException, InterruptedException {
    Installation installation = Installation.unpack();
    installation.install(plugin);
    WebApi first = new WebApi(installation.configure(), FIRST_PASSWORD, "");
    launch(installation, first);

    String token = first.post("user_tokens/generate", "name", "demo").get("token").getAsString();
    WebApi api =
        new WebApi(first.url(), "Cobol-1-" + UUID.randomUUID().toString().substring(0, 8), token);
    first.post(
        "users/change_password",
        "login",
        WebApi.LOGIN,
        "previousPassword",
        FIRST_PASSWORD,
        "password",
        api.password());
    // Until then an administrator's browser shows nothing but a warning about plug-ins.
    api.post("settings/set", "key", "sonar.plugins.risk.consent", "value", "ACCEPTED");
    dismissTours(api);
    return new SonarQube(installation, api);
  }

  /** They cover the pages, and each version has its own. */
  private static void dismissTours(WebApi api) throws IOException, InterruptedException {
    JsonObject services = api.get("webservices/list", "include_internals", "true");
    Optional<JsonObject> notice =
        find(services, "webServices", "path", "api/users")
            .flatMap(users -> find(users, "actions", "key", "dismiss_notice"))
            .flatMap(action -> find(action, "params", "key", "notice"));
    if (notice.isPresent()) {
      for (JsonElement name : notice.get().getAsJsonArray("possibleValues")) {
        api.post("users/dismiss_notice", "notice", name.getAsString());
      }
    }
  }

  private static Optional<JsonObject> find(JsonObject in, String list, String field, String value) {
    return in.getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(item -> item.get(field).getAsString().equals(value))
        .findFirst();
  }

  private static void launch(Installation installation, WebApi api)
      throws IOException, InterruptedException {
    ProcessHandle process = installation.launch();
    try {
      Processes.await("SonarQube to start", () -> !process.isAlive() || isUp(api));
    } catch (IOException e) {
      process.destroy();
      throw e;
    }
    if (!process.isAlive()) {
      throw new IOException("SonarQube did not start. Its logs are in " + installation.logs());
    }
  }

  private static boolean isUp(WebApi api) throws InterruptedException {
    try {
      JsonObject answer = api.get("system/status");
      return answer.has("status") && answer.get("status").getAsString().equals("UP");
    } catch (IOException notListeningYet) {
      return false;
    }
  }

  /** The server that {@link #save} described, whether or not it still runs. */
  static SonarQube load(Path file) throws IOException {
    Properties saved = read(file);
    return new SonarQube(
        new Installation(Path.of(saved.getProperty("demo.folder"))),
        new WebApi(
            saved.getProperty("sonar.host.url"),
            saved.getProperty("demo.password"),
            saved.getProperty("sonar.token")));
  }

  /** The key of the project that {@link #save} was last given. */
  static String lastProject(Path file) throws IOException {
    return read(file).getProperty("sonar.projectKey");
  }

  /** Writes plain {@code key=value} lines: {@link Properties} would escape the address's colons. */
  void save(Path file, String projectKey) throws IOException {
    Files.createDirectories(file.getParent());
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      out.write("sonar.host.url=" + api.url() + "\n");
      out.write("sonar.token=" + api.token() + "\n");
      out.write("sonar.projectKey=" + projectKey + "\n");
      out.write("demo.password=" + api.password() + "\n");
      out.write("demo.folder=" + installation.folder() + "\n");
    }
  }

  WebApi api() {
    return api;
  }

  boolean isRunning() throws IOException {
    return installation.process().isPresent();
  }

  /** Restarts the server with this plug-in, unless it has exactly this one. Its data stays. */
  void install(Path plugin) throws IOException, InterruptedException {
    if (!installation.has(plugin)) {
      halt();
      installation.install(plugin);
      launch(installation, api);
    }
  }

  /**
   * Runs the scanner in a folder, which it leaves as it was, and waits until the server has taken
   * the result in.
   *
   * @param settings each as {@code key=value}
   * @return the background task, with its {@code warnings}
   */
  JsonObject analyze(Path folder, String projectKey, String... settings)
      throws IOException, InterruptedException {
    Path work = installation.folder().resolve("scanner");
    List<String> command = new ArrayList<>();
    command.addAll(List.of(Processes.java(), "-XX:TieredStopAtLevel=1", "-jar"));
    command.add(installation.scanner().toString());
    command.add("-Dsonar.host.url=" + api.url());
    command.add("-Dsonar.projectKey=" + projectKey);
    command.add("-Dsonar.userHome=" + work.resolve("home"));
    command.add("-Dsonar.working.directory=" + work.resolve("work"));
    command.add("-Dsonar.scanner.skipJreProvisioning=true");
    command.add("-Dsonar.scanner.skipSystemTruststore=true");
    command.add("-Dsonar.scanner.javaExePath=" + Processes.java());
    for (String setting : settings) {
      command.add("-D" + setting);
    }
    ProcessBuilder scanner = new ProcessBuilder(command).directory(folder.toFile());
    scanner.environment().put("SONAR_TOKEN", api.token());
    scanner.environment().putIfAbsent("SONAR_SCANNER_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Files.writeString(installation.logs().resolve("scanner.log"), Processes.run(scanner), UTF_8);
    return awaitTask(read(work.resolve("work/report-task.txt")).getProperty("ceTaskId"));
  }

  private JsonObject awaitTask(String id) throws IOException, InterruptedException {
    Set<String> unfinished = Set.of("PENDING", "IN_PROGRESS");
    Processes.await(
        "the analysis", () -> !unfinished.contains(task(id).get("status").getAsString()));
    JsonObject task = task(id);
    if (!task.get("status").getAsString().equals("SUCCESS")) {
      throw new IOException("The server refused the analysis: " + task);
    }
    return task;
  }

  private JsonObject task(String id) throws IOException, InterruptedException {
    return api.get("ce/task", "id", id, "additionalFields", "warnings").getAsJsonObject("task");
  }

  /** Stops the server and deletes it with its data. */
  void destroy() throws IOException, InterruptedException {
    halt();
    installation.delete();
  }

  private void halt() throws IOException, InterruptedException {
    installation.process().ifPresent(ProcessHandle::destroy);
    Processes.await("SonarQube to stop", () -> !isRunning());
  }

  private static Properties read(Path file) throws IOException {
    Properties properties = new Properties();
    try (Reader in = Files.newBufferedReader(file, UTF_8)) {
      properties.load(in);
    }
    return properties;
  }
}
