package org.coboldeadcode.source;

/**
 * The parts of one line. Offsets are characters of the decoded line.
 *
 * @param indicator what stands in column 7; a blank in free format
 * @param start where program text starts (column 8)
 * @param end where program text ends (after column 72 in fixed format)
 */
public record Margins(SourceFormat format, char indicator, int start, int end) {
  static Margins of(String line, SourceFormat format, Columns columns) {
    if (format == SourceFormat.FREE) {
      return new Margins(format, ' ', 0, line.length());
    }
    int indicator = columns.offsetOf(line, Columns.INDICATOR);
    int start = columns.offsetOf(line, Columns.AREA_A);
    int end =
        format == SourceFormat.FIXED ? columns.offsetOf(line, Columns.MARGIN + 1) : line.length();
    char mark = indicator < start ? line.charAt(indicator) : ' ';
    return new Margins(format, mark <= ' ' ? ' ' : mark, start, end);
  }

  /** Whether column 7 makes this a comment line. */
  public boolean isComment() {
    return indicator == '*' || indicator == '/';
  }

  public boolean isContinuation() {
    return indicator == '-';
  }

  public boolean isDebugging() {
    return indicator == 'D' || indicator == 'd';
  }
}
