package org.coboldeadcode.report;

import java.io.IOException;
import java.io.Writer;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;

/** A row for each finding, in the form of RFC 4180, for a spreadsheet. */
final class CsvReport {
  /** Excel reads UTF-8 only after a byte order mark. */
  private static final String HEADER =
      "\uFEFFpath,startLine,endLine,codeLines,rule,confidence,fixable,program,name,message,hint";

  private static final String FORMULA_SIGNS = "=+-@";

  private CsvReport() {}

  static void write(ScanResult result, Writer out) throws IOException {
    out.write(HEADER + "\r\n");
    for (Finding finding : result.findings()) {
      out.write(
          String.join(
              ",",
              text(finding.location().path()),
              String.valueOf(finding.location().startLine()),
              String.valueOf(finding.location().endLine()),
              String.valueOf(finding.codeLines().size()),
              finding.rule().key(),
              finding.confidence().key(),
              String.valueOf(finding.fixable()),
              text(finding.program()),
              text(finding.name()),
              text(finding.message()),
              text(finding.hint())));
      out.write("\r\n");
    }
  }

  /** A spreadsheet runs a formula even inside quotes; an apostrophe before it keeps it text. */
  private static String text(String value) {
    String start = value.stripLeading();
    boolean formula = !start.isEmpty() && FORMULA_SIGNS.indexOf(start.charAt(0)) >= 0;
    return (formula ? "\"'" : "\"") + Plain.printable(value).replace("\"", "\"\"") + "\"";
  }
}
