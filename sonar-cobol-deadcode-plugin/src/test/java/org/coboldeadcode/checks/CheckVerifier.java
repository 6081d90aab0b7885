package org.coboldeadcode.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;

/**
 * Compares a scan with the marks in its source. {@code *> Noncompliant} stands on the first line of
 * each finding, followed by {@code +N} if it ends N lines lower, {@code review} if it is not
 * proven, and {@code {{text}}} that its message or hint must hold.
 */
public final class CheckVerifier {
  private static final Pattern MARK =
      Pattern.compile(" *\\*> Noncompliant(?: \\+(\\d+))?( review)?(?: \\{\\{(.*)}})?");

  private final Path folder;
  private final String rules;
  private final List<String> expected = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();

  /** A verifier of rule keys or families, separated by commas, that writes into an empty folder. */
  public CheckVerifier(Path folder, String rules) {
    this.folder = folder;
    this.rules = rules;
  }

  /** Adds a file as it is, but for its marks. */
  public CheckVerifier file(String name, String text) {
    List<String> lines = text.lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher mark = MARK.matcher(lines.get(line - 1));
      if (mark.find()) {
        int end = line + (mark.group(1) == null ? 0 : Integer.parseInt(mark.group(1)));
        expected.add(
            name + ":" + line + "-" + end + (mark.group(2) == null ? " proven" : " review"));
        texts.put(name + ":" + line, Objects.requireNonNullElse(mark.group(3), ""));
      }
    }
    Estates.write(folder, name, MARK.matcher(text).replaceAll(""));
    return this;
  }

  /** Adds a program; see {@link Estates#program}. */
  public CheckVerifier program(String name, String text) {
    return file(name + ".cbl", Estates.program(name, text));
  }

  public CheckVerifier copybook(String name, String text) {
    return file(name + ".cpy", Estates.fixed(text));
  }

  /** Verifies one program that is all PROCEDURE DIVISION. */
  public ScanResult verifyProcedures(String text) {
    return program("SAMPLE", "PROCEDURE DIVISION.\n" + text).verify();
  }

  /** Verifies one program that starts with the entries of its WORKING-STORAGE SECTION. */
  public ScanResult verifyStorage(String text, String... properties) {
    return program("SAMPLE", "DATA DIVISION. WORKING-STORAGE SECTION.\n" + text).verify(properties);
  }

  /** Scans, and expects no error and exactly the marked findings. */
  public ScanResult verify(String... properties) {
    ScanResult result = Estates.scan(folder, rules, properties);
    assertThat(result.diagnostics()).filteredOn(Diagnostic::isError).isEmpty();
    assertThat(result.findings())
        .map(
            finding ->
                startOf(finding)
                    + "-"
                    + finding.location().endLine()
                    + " "
                    + finding.confidence().key())
        .containsExactlyInAnyOrderElementsOf(expected);
    for (Finding finding : result.findings()) {
      assertThat(finding.message() + " " + finding.hint()).contains(texts.get(startOf(finding)));
    }
    return result;
  }

  private static String startOf(Finding finding) {
    return finding.location().path() + ":" + finding.location().startLine();
  }
}
