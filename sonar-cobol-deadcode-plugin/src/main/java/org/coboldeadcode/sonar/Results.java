package org.coboldeadcode.sonar;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.report.Plain;
import org.sonar.api.batch.fs.InputFile;
import org.sonar.api.batch.sensor.SensorContext;
import org.sonar.api.measures.CoreMetrics;

/** Hands all that a scan found to SonarQube. */
record Results(SensorContext context, Analyzer analyzer, Warnings warnings) {
  void save(ScanResult result, Map<String, InputFile> inputs) throws IOException {
    Map<String, IndexedFile> files = new HashMap<>();
    for (FileResult member : result.files()) {
      InputFile input = inputs.get(member.path());
      if (input != null) {
        IndexedFile file = new IndexedFile(input, member.lines());
        files.put(member.path(), file);
        saveSource(member, file);
      }
    }
    result.findings().forEach(new Issues(context, files)::save);
    result.diagnostics().forEach(this::warn);
    if (analyzer.settings().rules().isEmpty()) {
      // Zeros would be untrue, and an empty baseline would make all that is found later new.
      warnings.add(
          "No dead code is looked for. Activate the rules of the repository "
              + CobolDeadCodePlugin.NAME
              + " in this project's COBOL quality profile.");
    } else {
      NewDeadCode newDeadCode = new NewDeadCode(context, analyzer.settings(), inputs, warnings);
      new Measures(context, files).save(result, newDeadCode.count(result));
    }
  }

  private void saveSource(FileResult member, IndexedFile file) throws IOException {
    if (!member.kind().isCobol() || member.status() == FileResult.Status.FAILED || !file.isOurs()) {
      return;
    }
    if (!file.hasSameLines()) {
      warnings.addItem(
          "The scanner cannot find the lines of these members, so their issues are shown on the"
              + " whole file. Set sonar.sourceEncoding, or convert them",
          member.path());
    }
    SourceView view = new SourceView(context, file, analyzer.read(member.file()));
    view.saveSignificantCode();
    if (Mode.ofScanner(context.config()) == Mode.STANDALONE) {
      view.saveHighlightingAndCommentLines();
      Measures.save(context, file.input(), CoreMetrics.NCLOC, member.codeLines());
    }
  }

  private void warn(Diagnostic diagnostic) {
    String place = Plain.place(diagnostic.path(), diagnostic.line());
    warnings.addItem(
        diagnostic.isError()
            ? "COBOL that was not understood, and may hold more dead code than is shown"
            : "Gaps in the search for dead COBOL",
        (place.isEmpty() ? "" : place + ": ") + diagnostic.message());
  }
}
