package org.coboldeadcode.edit;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.source.Columns;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceFormat;

/**
 * Lays code out on lines: it indents, wraps at a margin, and continues what no card can hold.
 *
 * @param margin the last column to use. A word that fits nowhere else may pass it: on a card up to
 *     column 72, and in the other formats by any length.
 */
public record CardPrinter(SourceFormat format, Columns columns, int margin) {
  /** A printer for new code that is to stand at a line of a file. */
  public static CardPrinter at(SourceFile file, int line) {
    Columns columns = new Columns(file.columns().tabWidth(), file.columns().byteCharset(), true);
    return new CardPrinter(file.margins(line).format(), columns, Columns.MARGIN);
  }

  /**
   * The lines that hold the code, with blanks in their sequence area.
   *
   * @param code words and literals, with no comment
   * @param column where the first word starts
   * @param wrapColumn where each further line starts
   * @throws UnsafeEditException when there is no way to put it on cards
   */
  public List<String> print(String code, int column, int wrapColumn) {
    List<String> lines = new ArrayList<>();
    for (String word : Unbreakables.words(code)) {
      boolean whole =
          format != SourceFormat.FIXED || fits(at(Columns.AREA_B, word), Columns.MARGIN);
      String gap = " ";
      for (String part : whole ? List.of(word) : Unbreakables.parts(word)) {
        String longer = lines.isEmpty() ? null : lines.get(lines.size() - 1) + gap + part;
        if (longer != null && fits(longer, limit())) {
          lines.set(lines.size() - 1, longer);
        } else {
          lines.addAll(startLine(part, lines.isEmpty() ? column : wrapColumn));
        }
        gap = "";
      }
    }
    return lines;
  }

  /** A long word moves left, as far as area B, before it is continued. */
  private List<String> startLine(String word, int wanted) {
    int leftmost = Math.min(wanted, Columns.AREA_B);
    int column = wanted;
    while (column > leftmost && !fits(at(column, word), limit())) {
      column--;
    }
    return format != SourceFormat.FIXED || fits(at(column, word), Columns.MARGIN)
        ? List.of(at(column, word))
        : continued(word);
  }

  private List<String> continued(String word) {
    List<String> lines = new ArrayList<>();
    String left = at(Columns.AREA_B, "");
    String rest = word;
    while (!fits(left + rest, Columns.MARGIN)) {
      rest = addContinuedLine(left, rest, lines);
      left = at(Columns.INDICATOR, "-") + " ".repeat(Columns.AREA_B - Columns.AREA_A);
    }
    lines.add(left + rest);
    return lines;
  }

  /** Adds a line with as much as fits, and returns what the next one must hold. */
  private String addContinuedLine(String left, String rest, List<String> lines) {
    for (int cut = Math.min(rest.length() - 1, Columns.MARGIN); cut > 0; cut--) {
      String reopening = Unbreakables.reopening(rest, cut);
      String part = rest.substring(0, cut);
      if (reopening == null) {
        continue;
      }
      // A continued literal takes in every blank up to column 72, so it must end just there.
      while (!reopening.isEmpty() && fits(left + part, Columns.MARGIN - 1)) {
        part = " " + part;
      }
      if (fits(left + part, Columns.MARGIN)) {
        lines.add(left + part);
        return reopening + rest.substring(cut);
      }
    }
    throw new UnsafeEditException("\"" + rest + "\" cannot be put on cards.");
  }

  private int limit() {
    return format == SourceFormat.FIXED ? Math.min(margin, Columns.MARGIN) : margin;
  }

  private boolean fits(String line, int lastColumn) {
    return columns.columnOf(line, line.length()) - 1 <= lastColumn;
  }

  private static String at(int column, String text) {
    return " ".repeat(column - 1) + text;
  }
}
