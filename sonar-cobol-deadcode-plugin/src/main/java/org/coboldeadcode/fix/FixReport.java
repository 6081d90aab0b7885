package org.coboldeadcode.fix;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Finding;
import org.jspecify.annotations.Nullable;

/** The evidence for a reviewer: per file, what was taken out and why, and what was not and why. */
public final class FixReport {
  private static final int SCHEMA = 1;

  /** A file that has a change, an outcome, or both. */
  private static final class Part {
    @Nullable FileChange change;
    final List<Outcome> outcomes = new ArrayList<>();
  }

  private final String mode;
  private final List<Diagnostic> errors;
  private final Map<String, Part> parts = new TreeMap<>();

  /**
   * Sorts a result by file.
   *
   * @param mode as the user named it
   */
  public FixReport(FixResult result, String mode) {
    this.mode = mode;
    errors = result.diagnostics().stream().filter(Diagnostic::isError).toList();
    for (FileChange change : result.changes()) {
      parts.computeIfAbsent(change.path(), path -> new Part()).change = change;
    }
    for (Outcome outcome : result.outcomes()) {
      parts
          .computeIfAbsent(outcome.finding().location().path(), path -> new Part())
          .outcomes
          .add(outcome);
    }
  }

  public void writeText(Writer out) throws IOException {
    out.write("cobol-deadcode fix report, version " + SCHEMA + ", mode " + mode + "\n");
    for (Map.Entry<String, Part> part : parts.entrySet()) {
      FileChange change = part.getValue().change;
      out.write("\n" + part.getKey() + ": ");
      out.write(
          change == null
              ? "not changed\n"
              : change.linesBefore() + " lines before, " + change.linesAfter() + " after\n");
      for (Outcome outcome : part.getValue().outcomes) {
        Finding finding = outcome.finding();
        out.write(
            "  "
                + outcome.startLine()
                + "-"
                + outcome.endLine()
                + " "
                + status(outcome).replace('-', ' ')
                + ", "
                + finding.rule().key()
                + ": "
                + finding.message()
                + "\n");
        for (String why : List.of(finding.hint(), outcome.reason())) {
          out.write(why.isEmpty() ? "" : "      " + why + "\n");
        }
      }
    }
    out.write(errors.isEmpty() ? "" : "\nErrors\n");
    for (Diagnostic error : errors) {
      out.write(
          "  "
              + error.path()
              + (error.line() > 0 ? ":" + error.line() : "")
              + ": "
              + error.message()
              + "\n");
    }
  }

  public void writeJson(Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("schema").value(SCHEMA).name("mode").value(mode);
    json.name("files").beginArray();
    for (Map.Entry<String, Part> part : parts.entrySet()) {
      write(part.getKey(), part.getValue(), json);
    }
    json.endArray().name("errors").beginArray();
    for (Diagnostic error : errors) {
      json.beginObject().name("path").value(error.path()).name("line").value(error.line());
      json.name("message").value(error.message()).endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private static void write(String path, Part part, JsonWriter json) throws IOException {
    FileChange change = part.change;
    json.beginObject().name("path").value(path).name("changed").value(change != null);
    if (change != null) {
      json.name("linesBefore").value(change.linesBefore());
      json.name("linesAfter").value(change.linesAfter());
    }
    json.name("regions").beginArray();
    for (Outcome outcome : part.outcomes) {
      Finding finding = outcome.finding();
      json.beginObject().name("rule").value(finding.rule().key());
      json.name("startLine").value(outcome.startLine()).name("endLine").value(outcome.endLine());
      json.name("program").value(finding.program()).name("name").value(finding.name());
      json.name("message").value(finding.message()).name("hint").value(finding.hint());
      json.name("status").value(status(outcome)).name("reason").value(outcome.reason());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static String status(Outcome outcome) {
    return outcome.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
