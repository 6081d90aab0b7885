package org.coboldeadcode.its.sonarqube;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** What {@code its/demo} runs: one local server, and one project in it for each path. */
public final class Demo {
  private static final String USAGE = "Usage: its/demo [PATH] | its/demo stop";

  private final Path root = Path.of(System.getProperty("project.root"));
  private final Path plugin = Path.of(System.getProperty("plugin.jar"));
  private final Path state = root.resolve("its/target/demo/demo.properties");

  private Demo() {}

  public static void main(String[] args) throws InterruptedException {
    try {
      new Demo().run(List.of(args));
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private void run(List<String> args) throws IOException, InterruptedException {
    if (args.isEmpty()) {
      show(root.resolve("resources/sample-estate"));
    } else if (args.equals(List.of("stop"))) {
      stop();
    } else if (args.equals(List.of("--help"))) {
      System.out.println(USAGE);
    } else if (args.size() == 1 && !args.get(0).startsWith("-")) {
      show(Path.of(args.get(0)));
    } else {
      throw new IllegalArgumentException(USAGE);
    }
  }

  private void show(Path given) throws IOException, InterruptedException {
    if (!Files.exists(given)) {
      throw new IllegalArgumentException(given + " does not exist.");
    }
    Path path = given.toRealPath();
    String name = String.valueOf(path.getFileName());
    // Two folders of one name must not share a project.
    String key =
        name.replaceAll("[^A-Za-z0-9_.-]", "_")
            + "-"
            + HexFormat.of().toHexDigits(path.toString().hashCode());
    SonarQube server = server();
    server.save(state, key);

    System.err.println("Analysing " + path);
    List<String> settings = new ArrayList<>();
    settings.add("sonar.projectName=" + name);
    settings.add("sonar.scm.disabled=true");
    Path folder = path;
    if (!Files.isDirectory(path)) {
      folder = path.resolve("..").normalize();
      settings.add("sonar.sources=" + name);
    }
    JsonObject task = server.analyze(folder, key, settings.toArray(String[]::new));
    for (JsonElement warning : task.getAsJsonArray("warnings")) {
      System.err.println("Warning: " + warning.getAsString());
    }
    WebApi api = server.api();
    System.out.println("Dashboard: " + api.url() + "/dashboard?id=" + key + "&codeScope=overall");
    System.out.println("Dead code: " + api.deadCodePage(key));
    System.out.println("Login:     " + WebApi.LOGIN + " / " + api.password());
    System.out.println("Stop with: its/demo stop");
  }

  private SonarQube server() throws IOException, InterruptedException {
    if (Files.exists(state)) {
      SonarQube server = SonarQube.load(state);
      if (server.isRunning()) {
        server.install(plugin);
        return server;
      }
      server.destroy();
    }
    System.err.println("Starting SonarQube: about two minutes, after a first download of 800 MB.");
    return SonarQube.start(plugin);
  }

  private void stop() throws IOException, InterruptedException {
    if (!Files.exists(state)) {
      System.err.println("SonarQube is not running.");
      return;
    }
    SonarQube.load(state).destroy();
    Files.delete(state);
    System.err.println("SonarQube has stopped.");
  }
}
