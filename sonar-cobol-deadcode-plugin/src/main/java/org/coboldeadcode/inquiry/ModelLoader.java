package org.coboldeadcode.inquiry;

import java.io.IOException;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.model.ProgramModel;

/** Analyses a file again, as the scan kept no tree. */
final class ModelLoader {
  private ModelLoader() {}

  /** The model of each program in the file, or none if the file was not understood. */
  static List<ProgramModel> of(Analyzer analyzer, FileResult file) throws IOException {
    return file.status() == FileResult.Status.ANALYZED
        ? analyzer.modelsOf(analyzer.parse(analyzer.read(file.file())))
        : List.of();
  }
}
