package org.coboldeadcode.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.coboldeadcode.findings.Rule;

/**
 * What a rule's JSON file says. SonarQube's server loads these files through its API; the scanner
 * and the command line read them here.
 */
public record RuleMetadata(JsonObject json) {
  public static final String FOLDER = "org/coboldeadcode/rules";

  public static RuleMetadata of(Rule rule) {
    return new RuleMetadata(JsonParser.parseString(read(rule, ".json")).getAsJsonObject());
  }

  /** The rule's page, in HTML. */
  static String descriptionOf(Rule rule) {
    return read(rule, ".html");
  }

  private static String read(Rule rule, String suffix) {
    try {
      return JarResources.read("/" + FOLDER + "/" + rule.key() + suffix);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String title() {
    return json.get("title").getAsString();
  }

  /**
   * Whether the effort to fix an issue grows with its lines. Only then may an issue carry a gap:
   * SonarQube fails the whole analysis if one of a rule with constant cost does.
   */
  public boolean costGrowsWithLines() {
    return json.get("remediation") instanceof JsonObject remediation
        && remediation.get("func").getAsString().startsWith("Linear");
  }
}
