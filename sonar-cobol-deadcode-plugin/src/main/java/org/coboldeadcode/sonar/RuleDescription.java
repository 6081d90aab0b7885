package org.coboldeadcode.sonar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sonar.api.server.rule.RuleDescriptionSection.RuleDescriptionSectionKeys.INTRODUCTION_SECTION_KEY;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.coboldeadcode.findings.Rule;
import org.sonar.api.server.rule.RuleDescriptionSection;
import org.sonar.api.server.rule.RulesDefinition.NewRule;

/** What the plug-in itself needs from a rule's JSON and HTML. */
final class RuleDescription {
  static final String FOLDER = "org/coboldeadcode/rules";

  /** A description that starts like this is shown in tabs, below an introduction. */
  private static final String FIRST_TAB = "<h2>Why is this an issue?</h2>";

  private static final String EXPORT =
      """
      <p>Issues of this rule can have a patch. Confirm them, then run
      <strong>cobol-deadcode export --url SERVER --project KEY</strong> in a working copy.</p>
      """;

  private final String key;
  private final JsonObject metadata;

  RuleDescription(Rule rule) {
    key = rule.key();
    metadata = JsonParser.parseString(read(".json")).getAsJsonObject();
  }

  /** The server fails a whole analysis that gives a gap for a rule of constant cost. */
  boolean costGrowsWithLines() {
    return metadata.get("remediation") instanceof JsonObject remediation
        && remediation.get("func").getAsString().startsWith("Linear");
  }

  /** Adds the export command to the description of a rule that has a fix. */
  void explainExport(NewRule rule) {
    if (metadata.has("quickfix")
        && metadata.get("quickfix").getAsString().matches("covered|partial")) {
      String html = read(".html");
      rule.setHtmlDescription(html + EXPORT);
      if (html.startsWith(FIRST_TAB)) {
        rule.addDescriptionSection(
            RuleDescriptionSection.builder()
                .sectionKey(INTRODUCTION_SECTION_KEY)
                .htmlContent(EXPORT)
                .build());
      }
    }
  }

  private String read(String suffix) {
    String name = "/" + FOLDER + "/" + key + suffix;
    try (InputStream in = RuleDescription.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
