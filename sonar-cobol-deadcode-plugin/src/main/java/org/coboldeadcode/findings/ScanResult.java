package org.coboldeadcode.findings;

import java.util.List;

/** All that a scan found, each list in the same order on every run. */
public record ScanResult(
    List<FileResult> files, List<Finding> findings, List<Diagnostic> diagnostics) {
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
