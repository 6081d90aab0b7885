package org.coboldeadcode.its.sonarqube;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.StringJoiner;

/** Calls a server's Web API as its administrator. Parameters come as name, value, name, value. */
record WebApi(String url, String password, String token) {
  static final String LOGIN = "admin";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  /** The address of a project's Dead code page. */
  String deadCodePage(String projectKey) {
    return url + "/project/extension/coboldeadcode/dead_code?id=" + projectKey;
  }

  JsonObject get(String action, String... parameters) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(url + "/api/" + action + "?" + form(parameters))));
  }

  JsonObject post(String action, String... parameters) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(url + "/api/" + action))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form(parameters), UTF_8)));
  }

  private JsonObject send(HttpRequest.Builder request) throws IOException, InterruptedException {
    // The server is slow to check a password, so that serves only until there is a token.
    String user = token.isEmpty() ? LOGIN + ":" + password : token + ":";
    String credentials = Base64.getEncoder().encodeToString(user.getBytes(UTF_8));
    HttpResponse<String> response =
        HTTP.send(
            request.header("Authorization", "Basic " + credentials).build(),
            HttpResponse.BodyHandlers.ofString(UTF_8));
    if (response.statusCode() >= 300) {
      throw new IOException(
          response.uri() + " answered " + response.statusCode() + ": " + response.body());
    }
    return response.body().startsWith("{")
        ? JsonParser.parseString(response.body()).getAsJsonObject()
        : new JsonObject();
  }

  private static String form(String... parameters) {
    StringJoiner form = new StringJoiner("&");
    for (int i = 0; i < parameters.length; i += 2) {
      form.add(parameters[i] + "=" + URLEncoder.encode(parameters[i + 1], UTF_8));
    }
    return form.toString();
  }
}
