package org.coboldeadcode.report;

import java.io.IOException;
import java.io.Writer;

/** The forms that a scan's result can take. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  HTML,
  CSV;

  /** Writes to {@code out}, which must encode as UTF-8. */
  public void write(Report report, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextReport(report, out).write();
      case JSON -> JsonReport.write(report.result(), out);
      case SARIF -> new SarifReport(report, out).write();
      case HTML -> new HtmlReport(report, out).write();
      case CSV -> CsvReport.write(report.result(), out);
    }
  }
}
