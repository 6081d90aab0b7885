package org.coboldeadcode.sonar;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.coboldeadcode.findings.Rule;

/** What a rule's JSON file says. The scanner is not sent this, so it reads the file itself. */
record RuleMetadata(JsonObject json) {
  static final String FOLDER = "org/coboldeadcode/rules";

  static RuleMetadata of(Rule rule) {
    String name = "/" + FOLDER + "/" + rule.key() + ".json";
    try (InputStream in = RuleMetadata.class.getResourceAsStream(name)) {
      String text = new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
      return new RuleMetadata(JsonParser.parseString(text).getAsJsonObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The server fails a whole analysis that gives a gap for a rule of constant cost. */
  boolean costGrowsWithLines() {
    return json.get("remediation") instanceof JsonObject remediation
        && remediation.get("func").getAsString().startsWith("Linear");
  }
}
