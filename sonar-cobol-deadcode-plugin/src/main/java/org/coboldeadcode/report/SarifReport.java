package org.coboldeadcode.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Related;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.fix.Replacement;

/** The scan in SARIF 2.1.0, for code-scanning services and editors. */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Report report;
  private final JsonWriter json;
  private final Writer out;

  SarifReport(Report report, Writer out) {
    this.report = report;
    this.out = out;
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  void write() throws IOException {
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    writeTool();
    writeInvocation();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    Map<Finding, List<Replacement>> edits = SuggestedEdits.of(report);
    for (Finding finding : report.result().findings()) {
      writeResult(finding, edits.getOrDefault(finding, List.of()));
    }
    json.endArray().endObject().endArray().endObject();
    out.write('\n');
  }

  private void writeTool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("cobol-deadcode").name("version").value(report.version());
    json.name("rules").beginArray();
    for (Rule rule : report.settings().rules()) {

      json.beginObject().name("id").value(rule.key());
      writeText("shortDescription", RuleMetadata.of(rule).title());
      json.name("properties").beginObject();
      json.name("tags").beginArray().value(rule.family().key()).endArray();
      json.endObject().endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void writeInvocation() throws IOException {
    json.name("invocations").beginArray().beginObject();
    // A scan that fails writes no report. GitHub would discard all results of a run that says it
    // failed, so a file that was not understood is only a notification.
    json.name("executionSuccessful").value(true);
    json.name("toolExecutionNotifications").beginArray();
    for (Diagnostic diagnostic : report.result().diagnostics()) {
      json.beginObject().name("level").value(diagnostic.severity().key());
      writeMessage("message", diagnostic.message());
      if (!diagnostic.path().isEmpty()) {
        writePlace(diagnostic);
      }
      json.endObject();
    }
    json.endArray().endObject().endArray();
  }

  private void writePlace(Diagnostic diagnostic) throws IOException {
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    writeArtifact(diagnostic.path());
    if (diagnostic.line() > 0) {
      json.name("region").beginObject().name("startLine").value(diagnostic.line()).endObject();
    }
    json.endObject().endObject().endArray();
  }

  private void writeResult(Finding finding, List<Replacement> edit) throws IOException {
    json.beginObject().name("ruleId").value(finding.rule().key());
    json.name("level").value(finding.confidence() == Confidence.PROVEN ? "warning" : "note");
    writeMessage("message", (finding.message() + " " + finding.hint()).strip());
    json.name("locations").beginArray().beginObject();
    writeLocation(finding.location());
    json.endObject().endArray();
    writeRelated(finding.related());
    json.name("partialFingerprints").beginObject();
    json.name("cobolDeadCode/v1").value(finding.fingerprint()).endObject();
    if (report.since() != null) {
      json.name("baselineState").value("new");
    }
    if (!edit.isEmpty()) {
      writeFix(finding, edit);
    }
    json.name("properties").beginObject();
    json.name("confidence").value(finding.confidence().key());
    json.name("fixable").value(finding.fixable());
    json.endObject().endObject();
  }

  private void writeFix(Finding finding, List<Replacement> edit) throws IOException {
    String path = finding.location().path();
    json.name("fixes").beginArray().beginObject();
    writeMessage("description", finding.message());
    json.name("artifactChanges").beginArray().beginObject();
    writeArtifact(path);
    json.name("replacements").beginArray();
    for (Replacement lines : edit) {
      json.beginObject();
      writeRegion("deletedRegion", new Location(path, lines.startLine(), 0, lines.endLine(), 0));
      writeText("insertedContent", lines.text());
      json.endObject();
    }
    json.endArray().endObject().endArray().endObject().endArray();
  }

  private void writeRelated(List<Related> causes) throws IOException {
    json.name("relatedLocations").beginArray();
    for (int i = 0; i < causes.size(); i++) {
      json.beginObject().name("id").value(i + 1);
      writeLocation(causes.get(i).location());
      writeMessage("message", causes.get(i).message());
      json.endObject();
    }
    json.endArray();
  }

  private void writeLocation(Location location) throws IOException {
    json.name("physicalLocation").beginObject();
    writeArtifact(location.path());
    if (location.startLine() > 0) {
      writeRegion("region", location);
    }
    json.endObject();
  }

  private void writeRegion(String name, Location location) throws IOException {
    json.name(name).beginObject();
    json.name("startLine").value(location.startLine());
    json.name("startColumn").value(location.startOffset() + 1);
    json.name("endLine").value(location.endLine());
    json.name("endColumn").value(location.endOffset() + 1);
    json.endObject();
  }

  private void writeArtifact(String path) throws IOException {
    String uri = URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    json.name("artifactLocation").beginObject();
    json.name("uri").value(uri).name("uriBaseId").value("%SRCROOT%").endObject();
  }

  /** SARIF reads square brackets in a message as a link, so they are escaped. */
  private void writeMessage(String name, String text) throws IOException {
    writeText(name, text.replace("[", "\\[").replace("]", "\\]"));
  }

  private void writeText(String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(text).endObject();
  }
}
