package org.coboldeadcode.inquiry;

import java.io.IOException;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.findings.FileResult;

/** Analyses a file again, as the scan kept no tree. */
final class FactsLoader {
  private FactsLoader() {}

  /** The facts of each program in the file, or none if the file was not understood. */
  static List<ProgramFacts> of(Analyzer analyzer, FileResult file) throws IOException {
    return file.status() == FileResult.Status.ANALYZED
        ? analyzer.factsOf(analyzer.parse(analyzer.read(file.file())))
        : List.of();
  }
}
