package org.coboldeadcode.its.sonarqube;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A working copy, and the project that it is analysed into. */
record Project(SonarQube server, String key, Path folder) {
  static final Path SAMPLE_ESTATE =
      Path.of(System.getProperty("project.root"), "resources", "sample-estate").normalize();

  static List<JsonObject> objects(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  static List<String> keys(List<JsonObject> issues) {
    return issues.stream().map(issue -> issue.get("key").getAsString()).toList();
  }

  /** Puts sequence numbers, counted in steps, and a blank indicator before each line. */
  static String numbered(int step, String code) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (String line : code.lines().toList()) {
      number += step;
      text.append(String.format(Locale.ROOT, "%06d %s\n", number, line));
    }
    return text.toString();
  }

  void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text, UTF_8);
  }

  String git(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of("git", "-c", "user.name=test", "-c", "user.email=test@example.com"));
    command.addAll(List.of(args));
    return Processes.run(folder, command).strip();
  }

  /** Returns the warnings that the dashboard shows. */
  List<String> analyze(String... settings) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(settings));
    all.add("sonar.scm.disabled=" + !Files.exists(folder.resolve(".git")));
    JsonObject task = server.analyze(folder, key, all.toArray(String[]::new));
    return task.getAsJsonArray("warnings").asList().stream().map(JsonElement::getAsString).toList();
  }

  /** The issues in any of the statuses, which are separated by commas. */
  List<JsonObject> issues(String statuses) throws IOException, InterruptedException {
    return objects(
        server
            .api()
            .get("issues/search", "components", key, "issueStatuses", statuses, "ps", "500")
            .getAsJsonArray("issues"));
  }

  void confirm(List<String> issueKeys) throws IOException, InterruptedException {
    String keys = String.join(",", issueKeys);
    server.api().post("issues/bulk_change", "issues", keys, "do_transition", "confirm");
  }

  /** The measure of a file or folder, or of the project if the path is empty. */
  double measure(String path, String metric) throws IOException, InterruptedException {
    String component = path.isEmpty() ? key : key + ":" + path;
    JsonObject measure =
        server
            .api()
            .get("measures/component", "component", component, "metricKeys", metric)
            .getAsJsonObject("component")
            .getAsJsonArray("measures")
            .get(0)
            .getAsJsonObject();
    return (measure.has("period") ? measure.getAsJsonObject("period") : measure)
        .get("value")
        .getAsDouble();
  }

  /** One line of a file, as the HTML that the code viewer shows. */
  String shownLine(String path, int line) throws IOException, InterruptedException {
    JsonObject source = server.api().get("sources/lines", "key", key + ":" + path);
    return objects(source.getAsJsonArray("sources")).get(line - 1).get("code").getAsString();
  }
}
