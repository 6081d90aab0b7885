package org.coboldeadcode.export;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PROXY_AUTH;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads from SonarQube's Web API. It follows no redirect, so the token goes to one host alone. */
public final class SonarServer {
  /** With pauses that double from half a second, a server has a minute to finish reindexing. */
  private static final int ATTEMPTS = 8;

  private static final Duration FIRST_PAUSE = Duration.ofMillis(500);

  private final HttpClient http;
  private final String url;
  private final String token;
  private final Duration firstPause;

  SonarServer(String url, @Nullable String token, Duration firstPause) throws ExportException {
    this.url = checkedUrl(url);
    this.token = checkedToken(token == null ? "" : token.strip());
    this.firstPause = firstPause;
    try {
      // The client takes its proxy and its trust store from Java's system properties.
      http =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .followRedirects(HttpClient.Redirect.NEVER)
              .connectTimeout(Duration.ofSeconds(20))
              .build();
    } catch (UncheckedIOException | InternalError noTlsContext) {
      throw new ExportException(ConnectionAdvice.onTrustStore());
    }
  }

  /** With no token, the server is asked anonymously. */
  public static SonarServer at(String url, @Nullable String token) throws ExportException {
    return new SonarServer(url, token, FIRST_PAUSE);
  }

  private static String checkedUrl(String url) throws ExportException {
    if (url.contains("@")) {
      throw new ExportException("The URL must hold no login or token. Set SONAR_TOKEN instead.");
    }
    if (!isWebAddress(url)) {
      throw new ExportException(
          "The URL is not a server's base address, such as https://sonarqube.example.com.");
    }
    return url.replaceFirst("/+$", "");
  }

  private static boolean isWebAddress(String url) {
    try {
      URI uri = new URI(url);
      return ("http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme()))
          && uri.getHost() != null
          && uri.getPort() <= 0xFFFF
          && uri.getQuery() == null
          && uri.getFragment() == null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** The HTTP client would refuse such a header with a message that quotes it. */
  private static String checkedToken(String token) throws ExportException {
    if (token.chars().anyMatch(c -> c <= ' ' || c > '~')) {
      throw new ExportException("The token in SONAR_TOKEN holds a character that no token has.");
    }
    return token;
  }

  String url() {
    return url;
  }

  /** The answer, which has the given field; or nothing if what was asked about does not exist. */
  Optional<JsonObject> json(String action, Map<String, String> parameters, String field)
      throws ExportException {
    HttpResponse<String> response = get(action, parameters);
    JsonObject body = parse(response.body());
    if (response.statusCode() == HTTP_OK && body.has(field)) {
      return Optional.of(body);
    }
    String errors = errors(body);
    if (response.statusCode() == HTTP_NOT_FOUND
        && !errors.isEmpty()
        && !errors.startsWith("Unknown url")) {
      return Optional.empty();
    }
    throw failure(response);
  }

  /** Plain text, or nothing if it does not exist or the token may not see it. */
  Optional<String> text(String action, Map<String, String> parameters) throws ExportException {
    HttpResponse<String> response = get(action, parameters);
    return switch (response.statusCode()) {
      case HTTP_OK -> Optional.of(response.body());
      case HTTP_FORBIDDEN, HTTP_NOT_FOUND -> Optional.empty();
      default -> throw failure(response);
    };
  }

  private HttpResponse<String> get(String action, Map<String, String> parameters)
      throws ExportException {
    HttpRequest request = request(action, parameters);
    try {
      for (int attempt = 1; ; attempt++) {
        HttpResponse<String> response =
            http.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
        if (response.statusCode() != HTTP_UNAVAILABLE || attempt == ATTEMPTS) {
          return response;
        }
        Thread.sleep(firstPause.toMillis() << (attempt - 1));
      }
    } catch (IOException e) {
      throw problem(ConnectionAdvice.on(e, url));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw problem("Interrupted while waiting for " + url + ".");
    }
  }

  private HttpRequest request(String action, Map<String, String> parameters) {
    StringJoiner query = new StringJoiner("&");
    parameters.forEach((name, value) -> query.add(name + "=" + URLEncoder.encode(value, UTF_8)));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + "/api/" + action + "?" + query))
            .timeout(Duration.ofMinutes(2));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    return request.build();
  }

  private ExportException failure(HttpResponse<String> response) {
    int status = response.statusCode();
    Optional<String> location = response.headers().firstValue("Location");
    if (status / 100 == 3 && location.isPresent()) {
      return problem(
          "The URL %s redirects to %s, where the token is not sent. Give the server's own URL."
              .formatted(url, location.get().replaceFirst("(/api/|\\?).*", "")));
    }
    if (status == HTTP_PROXY_AUTH) {
      return problem(ConnectionAdvice.PROXY_LOGIN);
    }
    if (status == HTTP_UNAUTHORIZED || status == HTTP_FORBIDDEN) {
      return problem(refusal(status) + " Set SONAR_TOKEN to a user token (My Account > Security).");
    }
    if (status == HTTP_OK || status == HTTP_NOT_FOUND) {
      return notSonarQube();
    }
    String advice = status == HTTP_UNAVAILABLE ? " Try again later." : "";
    return problem(
        ("The server at " + url + " answered " + status + ". " + errors(parse(response.body())))
                .strip()
            + advice);
  }

  private String refusal(int status) {
    if (token.isEmpty()) {
      return "The server at " + url + " asks for a token.";
    }
    return status == HTTP_UNAUTHORIZED
        ? "The server at " + url + " does not accept the token."
        : "The token has no permission to browse the project.";
  }

  ExportException notSonarQube() {
    return problem("The URL " + url + " does not answer as SonarQube does. Check the URL.");
  }

  /** A server or a proxy may quote the request's headers in what it says. */
  private ExportException problem(String message) {
    String printable = message.replaceAll("\\p{Cntrl}", " ");
    return new ExportException(token.isEmpty() ? printable : printable.replace(token, "[token]"));
  }

  private static JsonObject parse(@Nullable String body) {
    // A proxy that refuses a tunnel leaves no body.
    if (body == null) {
      return new JsonObject();
    }
    try {
      return JsonParser.parseString(body) instanceof JsonObject object ? object : new JsonObject();
    } catch (JsonParseException notJson) {
      return new JsonObject();
    }
  }

  private static String errors(JsonObject body) {
    StringJoiner messages = new StringJoiner(" ");
    if (body.has("errors") && body.get("errors").isJsonArray()) {
      for (JsonElement error : body.getAsJsonArray("errors")) {
        if (error instanceof JsonObject object && object.has("msg")) {
          messages.add(object.get("msg").getAsString());
        }
      }
    }
    return messages.toString();
  }
}
