package org.coboldeadcode.source;

/**
 * The parts of one line. Offsets are characters of the decoded line.
 *
 * @param indicator what stands in column 7; a blank in free format
 * @param start where program text starts (column 8)
 * @param end where program text ends (after column 72 in fixed format)
 */
public record Margins(SourceFormat format, char indicator, int start, int end) {
  static Margins of(StoredText text, int number, SourceFormat format, Columns columns) {
    String line = text.line(number);
    if (format == SourceFormat.FREE) {
      return new Margins(format, ' ', 0, line.length());
    }
    int tabEnd = text.tabEnd(number);
    int even = tabEnd >= 0 ? tabEnd : columns.evenFrom(line);
    int length = line.length();
    boolean fixed = format == SourceFormat.FIXED;
    if (even == 0 && columns.prefix() == 0) {
      return of(
          line,
          format,
          Columns.INDICATOR - 1,
          Math.min(Columns.INDICATOR, length),
          fixed ? Math.min(Columns.MARGIN, length) : length);
    }
    return of(
        line,
        format,
        columns.offsetOf(line, Columns.INDICATOR, even),
        columns.offsetOf(line, Columns.AREA_A, even),
        fixed ? columns.offsetOf(line, Columns.MARGIN + 1, even) : length);
  }

  private static Margins of(String line, SourceFormat format, int indicator, int start, int end) {
    char mark = indicator < start ? line.charAt(indicator) : ' ';
    return new Margins(format, mark <= ' ' ? ' ' : mark, start, end);
  }

  /**
   * The margins of a fixed-format line whose text may have been shifted out of its columns, as
   * happens when source is pasted from a listing. An asterisk that opens the text makes a comment
   * in any column.
   */
  static Margins ofShiftedLine(StoredText text, int number, Columns columns) {
    String line = text.line(number);
    Margins card = of(text, number, SourceFormat.VARIABLE, columns);
    if (columns.prefix() > 0) {
      return card;
    }
    int first = 0;
    while (first < 6 && first < line.length() && Character.isDigit(line.charAt(first))) {
      first++;
    }
    first = first == 6 ? first : 0;
    while (first < line.length() && line.charAt(first) <= ' ') {
      first++;
    }
    if (line.startsWith("*", first)
        || (line.startsWith("/", first) && line.substring(first + 1).isBlank())) {
      return new Margins(card.format, '*', first + 1, card.end);
    }
    boolean indicated =
        first == card.start - 1
            && (card.isComment()
                || card.isContinuation()
                || line.substring(first).stripTrailing().startsWith("D "));
    return indicated || first >= card.start ? card : new Margins(card.format, ' ', first, card.end);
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
