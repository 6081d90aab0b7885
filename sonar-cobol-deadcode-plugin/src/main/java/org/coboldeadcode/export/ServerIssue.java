package org.coboldeadcode.export;

import com.google.gson.JsonObject;
import org.coboldeadcode.findings.Finding;

/**
 * An issue as the server holds it.
 *
 * @param rule the key without its repository
 * @param path the file, relative to the project's base folder; never trusted as a place on disk
 * @param startLine 0 for an issue on a whole file
 * @param hash the server's hash of the first line, or empty
 */
record ServerIssue(
    String key, String rule, String path, int startLine, int endLine, String hash, String message) {

  static ServerIssue of(JsonObject json, String project) {
    String rule = text(json, "rule");
    String component = text(json, "component");
    String prefix = project + ":";
    int line = json.has("line") ? json.get("line").getAsInt() : 0;
    JsonObject range = json.getAsJsonObject("textRange");
    return new ServerIssue(
        text(json, "key"),
        rule.substring(rule.indexOf(':') + 1),
        component.startsWith(prefix) ? component.substring(prefix.length()) : component,
        line,
        range != null && range.has("endLine") ? range.get("endLine").getAsInt() : line,
        text(json, "hash"),
        text(json, "message"));
  }

  boolean hasMessageOf(Finding finding) {
    return message.startsWith(finding.message());
  }

  boolean hasLengthOf(Finding finding) {
    return endLine - startLine == finding.location().endLine() - finding.location().startLine();
  }

  private static String text(JsonObject json, String field) {
    return json.has(field) ? json.get(field).getAsString() : "";
  }
}
