package org.coboldeadcode.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** The little of SonarQube's Web API that export uses, on loopback, with the real one's limits. */
public final class MockSonarQube implements AutoCloseable {
  public static final String TOKEN = "squ_secret";
  public static final String PROJECT = "payroll";

  /** The fields of an issue, named as in the server's JSON. */
  private record Stored(
      String key,
      String rule,
      String component,
      int line,
      Map<String, Integer> textRange,
      String hash,
      String message) {}

  private record Answer(int status, String body) {}

  private final HttpServer http;
  private final List<Stored> issues = new ArrayList<>();
  private final Map<String, String> sources = new HashMap<>();
  private final Queue<Answer> nextAnswers = new ArrayDeque<>();
  private final AtomicInteger requests = new AtomicInteger();
  private volatile Map<String, String> lastSearch = Map.of();

  public MockSonarQube() {
    try {
      http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    http.createContext("/", this::handle);
    http.start();
  }

  public String url() {
    return "http://127.0.0.1:" + http.getAddress().getPort();
  }

  /** Adds an issue that every search by status or tag selects, and returns its key. */
  public synchronized String add(
      String rule, String path, int line, int endLine, String hash, String message) {
    String key = "issue-" + issues.size();
    Map<String, Integer> range = Map.of("startLine", line, "endLine", endLine);
    issues.add(
        new Stored(
            key, "cobol-deadcode:" + rule, PROJECT + ":" + path, line, range, hash, message));
    return key;
  }

  /** Without this, the token may not see the file. */
  public synchronized void showSource(String path, String text) {
    sources.put(PROJECT + ":" + path, text);
  }

  /** For a redirect, the body is the location. */
  synchronized void answerOnce(int status, String body) {
    nextAnswers.add(new Answer(status, body));
  }

  int requests() {
    return requests.get();
  }

  Map<String, String> lastSearch() {
    return lastSearch;
  }

  private synchronized void handle(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    Answer answer = nextAnswers.isEmpty() ? answer(exchange) : nextAnswers.remove();
    if (answer.status() == 302) {
      exchange.getResponseHeaders().add("Location", answer.body());
    }
    // A connection that is kept open waits for a delayed acknowledgement after every answer.
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(answer.status(), 0);
    exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
    exchange.close();
  }

  private Answer answer(HttpExchange exchange) {
    if (!("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      return new Answer(401, "");
    }
    Map<String, String> query = new HashMap<>();
    for (String pair : exchange.getRequestURI().getRawQuery().split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
    }
    return switch (exchange.getRequestURI().getPath()) {
      case "/api/components/show" -> show(query);
      case "/api/components/tree" -> page(query, "components", files());
      case "/api/issues/search" -> search(query);
      case "/api/sources/raw" ->
          sources.containsKey(query.get("key"))
              ? new Answer(200, sources.get(query.get("key")))
              : error(403, "Insufficient privileges");
      default -> new Answer(200, "<!DOCTYPE html>");
    };
  }

  private static Answer show(Map<String, String> query) {
    boolean exists =
        query.get("component").equals(PROJECT)
            && query.getOrDefault("branch", "a&b").equals("a&b")
            && !query.containsKey("pullRequest");
    return exists ? new Answer(200, "{\"component\": {}}") : error(404, "Component not found");
  }

  private List<Map<String, String>> files() {
    return issues.stream()
        .map(Stored::component)
        .distinct()
        .map(key -> Map.of("key", key))
        .toList();
  }

  private Answer search(Map<String, String> query) {
    lastSearch = query;
    if (Integer.parseInt(query.get("p")) * Integer.parseInt(query.get("ps")) > 10_000) {
      return error(400, "Can return only the first 10000 results.");
    }
    Set<String> rules = Set.of(query.get("rules").split(",", -1));
    Set<String> components = Set.of(query.get("components").split(",", -1));
    return page(
        query,
        "issues",
        issues.stream()
            .filter(issue -> rules.contains(issue.rule()))
            .filter(issue -> components.contains(PROJECT) || components.contains(issue.component()))
            .toList());
  }

  private static Answer page(Map<String, String> query, String field, List<?> all) {
    long size = Long.parseLong(query.get("ps"));
    List<?> page =
        all.stream().skip((Long.parseLong(query.get("p")) - 1) * size).limit(size).toList();
    return new Answer(
        200, new Gson().toJson(Map.of("paging", Map.of("total", all.size()), field, page)));
  }

  private static Answer error(int status, String message) {
    return new Answer(status, "{\"errors\": [{\"msg\": \"" + message + "\"}]}");
  }

  @Override
  public void close() {
    http.stop(0);
  }
}
