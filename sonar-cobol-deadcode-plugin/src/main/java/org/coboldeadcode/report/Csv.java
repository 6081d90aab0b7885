package org.coboldeadcode.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;

/** Writes rows in the form of RFC 4180, for a spreadsheet. */
public final class Csv {
  private static final String FORMULA_SIGNS = "=+-@";

  private final Writer out;

  /** Writes the header, after the byte order mark without which Excel does not read UTF-8. */
  public Csv(Writer out, List<String> columns) throws IOException {
    this.out = out;
    out.write("\uFEFF" + String.join(",", columns) + "\r\n");
  }

  /** Strings are quoted; numbers, truth values and {@link Key}s are written bare. */
  public void row(List<?> values) throws IOException {
    StringJoiner row = new StringJoiner(",", "", "\r\n");
    values.forEach(value -> row.add(value instanceof String text ? quote(text) : value.toString()));
    out.write(row.toString());
  }

  /** A spreadsheet runs a formula even inside quotes; an apostrophe before it keeps it text. */
  private static String quote(String value) {
    String start = value.stripLeading();
    boolean formula = !start.isEmpty() && FORMULA_SIGNS.indexOf(start.charAt(0)) >= 0;
    return (formula ? "\"'" : "\"") + Plain.printable(value).replace("\"", "\"\"") + "\"";
  }

  /**
   * A fixed word of the product, such as a rule's key. It never comes from source, and needs no
   * quotes.
   */
  record Key(String word) {
    @Override
    public String toString() {
      return word;
    }
  }
}
