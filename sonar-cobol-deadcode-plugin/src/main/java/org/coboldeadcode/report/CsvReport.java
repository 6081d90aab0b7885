package org.coboldeadcode.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;

/** A row for each finding. */
final class CsvReport {
  private static final String COLUMNS =
      "path,startLine,endLine,codeLines,rule,confidence,fixable,program,name,message,hint";

  private CsvReport() {}

  static void write(ScanResult result, Writer out) throws IOException {
    Csv csv = new Csv(out, List.of(COLUMNS.split(",")));
    for (Finding finding : result.findings()) {
      csv.row(
          List.of(
              finding.location().path(),
              finding.location().startLine(),
              finding.location().endLine(),
              finding.codeLines().size(),
              new Csv.Key(finding.rule().key()),
              new Csv.Key(finding.confidence().key()),
              finding.fixable(),
              finding.program(),
              finding.name(),
              finding.message(),
              finding.hint()));
    }
  }
}
