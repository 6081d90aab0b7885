package org.coboldeadcode.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One branch or pull request of a project on the server: its selected issues, and its source. */
final class ServerProject {
  private static final int PAGE_SIZE = 500;

  /** The issue search refuses any page past this result. */
  private static final int CEILING = 10_000;

  /** Few enough keys for the longest address that proxies let through. */
  private static final int FILES_PER_SEARCH = 25;

  private final SonarServer server;
  private final Selection selection;

  private ServerProject(SonarServer server, Selection selection) {
    this.server = server;
    this.selection = selection;
  }

  /**
   * The issue search answers "no issues" for what does not exist, so this first asks whether the
   * project and the branch exist.
   */
  static ServerProject open(SonarServer server, Selection selection) throws ExportException {
    String project = selection.project();
    if (server.json("components/show", Map.of("component", project), "component").isEmpty()) {
      throw new ExportException(
          "The server at %s has no project with the key %s. Project Information shows the key."
              .formatted(server.url(), project));
    }
    Map<String, String> branch = selection.branchParameters();
    if (!branch.isEmpty()) {
      branch.put("component", project);
      if (server.json("components/show", branch, "component").isEmpty()) {
        throw new ExportException(
            "Project %s has no analysis of %s.".formatted(project, selection.branchName()));
      }
    }
    return new ServerProject(server, selection);
  }

  /**
   * All the selected issues of these rules.
   *
   * @param rules keys with their repository
   */
  List<ServerIssue> issues(List<String> rules) throws ExportException {
    Map<String, ServerIssue> issues = new LinkedHashMap<>();
    Consumer<JsonObject> collect =
        json -> {
          ServerIssue issue = ServerIssue.of(json, selection.project());
          issues.put(issue.key(), issue);
        };
    int total = search(selection.project(), String.join(",", rules), collect);
    if (total > CEILING) {
      for (String rule : rules) {
        if (search(selection.project(), rule, collect) > CEILING) {
          searchFiles(fileKeys(), rule, collect);
        }
      }
    }
    if (issues.size() < total) {
      throw new ExportException(
          "The server counts "
              + total
              + " issues but listed "
              + issues.size()
              + ". Run again when no analysis or triage is under way, or select fewer with a tag.");
    }
    return List.copyOf(issues.values());
  }

  private void searchFiles(List<String> files, String rule, Consumer<JsonObject> collect)
      throws ExportException {
    for (int from = 0; from < files.size(); from += FILES_PER_SEARCH) {
      List<String> some = files.subList(from, Math.min(files.size(), from + FILES_PER_SEARCH));
      if (search(String.join(",", some), rule, collect) > CEILING) {
        for (String file : some) {
          search(file, rule, collect);
        }
      }
    }
  }

  /**
   * Returns how many issues match. If there are more than the server will page through, only the
   * first page was collected.
   */
  private int search(String components, String rules, Consumer<JsonObject> collect)
      throws ExportException {
    Map<String, String> query = selection.branchParameters();
    query.put("components", components);
    query.put("rules", rules);
    query.put("s", "FILE_LINE");
    String tag = selection.tagged();
    query.put("issueStatuses", tag == null ? "CONFIRMED" : "OPEN,CONFIRMED");
    if (tag != null) {
      query.put("tags", tag);
    }
    return readPages("issues/search", query, "issues", CEILING, collect);
  }

  private List<String> fileKeys() throws ExportException {
    Map<String, String> query = selection.branchParameters();
    query.put("component", selection.project());
    query.put("qualifiers", "FIL");
    List<String> keys = new ArrayList<>();
    Consumer<JsonObject> collect = file -> keys.add(file.get("key").getAsString());
    readPages("components/tree", query, "components", Integer.MAX_VALUE, collect);
    return keys;
  }

  private int readPages(
      String action,
      Map<String, String> query,
      String field,
      int ceiling,
      Consumer<JsonObject> each)
      throws ExportException {
    query.put("ps", Integer.toString(PAGE_SIZE));
    for (int page = 1; ; page++) {
      query.put("p", Integer.toString(page));
      JsonObject answer = server.json(action, query, field).orElseThrow(server::notSonarQube);
      if (!(answer.get("paging") instanceof JsonObject paging) || !paging.has("total")) {
        throw server.notSonarQube();
      }
      for (JsonElement element : answer.getAsJsonArray(field)) {
        each.accept(element.getAsJsonObject());
      }
      int total = paging.get("total").getAsInt();
      if (total > ceiling || page * PAGE_SIZE >= total) {
        return total;
      }
    }
  }

  /** The file as it was analysed, unless the token may not see source. */
  Optional<String> source(String path) throws ExportException {
    Map<String, String> query = selection.branchParameters();
    query.put("key", selection.project() + ":" + path);
    return server.text("sources/raw", query);
  }
}
