package org.coboldeadcode.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coboldeadcode.edit.EditedText.Row;
import org.coboldeadcode.patch.FileDiff;
import org.coboldeadcode.patch.FileDiff.Hunk;
import org.coboldeadcode.source.SourceFile;

/** The difference between a stored file and its edited form. Each row knows where it came from. */
public final class TextDiff {
  /** Stored lines, up to but not including {@code endLine}, and the text that takes their place. */
  public record ReplacedLines(int startLine, int endLine, String text) {}

  private static final ByteString LINE_FEED = ByteString.of(new byte[] {'\n'});

  private final Charset charset;
  private final EditedText before;
  private final EditedText after;

  TextDiff(SourceFile stored, EditedText after) {
    charset = stored.text().charset();
    before = EditedText.removed(stored, LineEdits.none());
    this.after = after;
  }

  public List<ReplacedLines> replacements() {
    List<ReplacedLines> replacements = new ArrayList<>();
    for (Hunk hunk : hunks(before.rows(), after.rows())) {
      StringBuilder text = new StringBuilder();
      for (Row row : after.rows().subList(hunk.newFrom(), hunk.newTo())) {
        text.append(row.bytes().decode(charset));
      }
      replacements.add(new ReplacedLines(hunk.from() + 1, hunk.to() + 1, text.toString()));
    }
    return replacements;
  }

  /** Whether diff tools, which know only the line feed, see the same lines as a compiler. */
  public boolean isText() {
    List<Row> rows = before.rows();
    for (int i = 0; i < rows.size(); i++) {
      String row = rows.get(i).bytes().decode(ISO_8859_1);
      int feed = row.indexOf('\n');
      if (feed != row.length() - 1 && (feed >= 0 || i < rows.size() - 1)) {
        return false;
      }
    }
    return ByteString.of("\n", charset).equals(LINE_FEED)
        && !before.trailer().decode(charset).contains("\n");
  }

  /** It gives the edited bytes exactly. */
  public FileDiff exact() {
    return of(withEnds(before), withEnds(after), row -> row.decode(ISO_8859_1), isText());
  }

  /** Of the decoded lines, in UTF-8, for people to read. */
  public FileDiff readable() {
    return of(before.rows(), after.rows(), this::readableLine, true);
  }

  private String readableLine(ByteString row) {
    String line = row.decode(charset).replaceFirst("[\r\n\u0085]+\\z", "") + "\n";
    return new String(line.getBytes(UTF_8), ISO_8859_1);
  }

  private static FileDiff of(
      List<Row> old, List<Row> now, Function<ByteString, String> asLine, boolean isText) {
    return new FileDiff(
        old.stream().map(Row::bytes).map(asLine).toList(),
        now.stream().map(Row::bytes).map(asLine).toList(),
        hunks(old, now),
        isText);
  }

  /**
   * To a diff tool the byte order mark is part of the first line, and a Ctrl-Z part of the last.
   */
  private static List<Row> withEnds(EditedText rendering) {
    List<Row> rows = new ArrayList<>(rendering.rows());
    if (rows.isEmpty() || rows.get(rows.size() - 1).bytes().endsWith(LINE_FEED)) {
      rows.add(new Row(Integer.MAX_VALUE, rendering.trailer()));
    } else {
      Row last = rows.remove(rows.size() - 1);
      rows.add(new Row(last.storedLine(), last.bytes().concat(rendering.trailer())));
    }
    Row first = rows.get(0);
    rows.set(0, new Row(first.storedLine(), rendering.byteOrderMark().concat(first.bytes())));
    rows.removeIf(row -> row.bytes().length() == 0);
    return rows;
  }

  private static List<Hunk> hunks(List<Row> old, List<Row> now) {
    List<Hunk> hunks = new ArrayList<>();
    int from = 0;
    int newFrom = 0;
    int j = 0;
    for (int i = 0; i <= old.size(); i++) {
      while (j < now.size() && (i == old.size() || precedes(now.get(j), old.get(i)))) {
        j++;
      }
      if (i == old.size() || (j < now.size() && now.get(j).equals(old.get(i)))) {
        if (from < i || newFrom < j) {
          hunks.add(new Hunk(from, i, newFrom, j));
        }
        from = i + 1;
        newFrom = ++j;
      }
    }
    return hunks;
  }

  private static boolean precedes(Row row, Row stored) {
    return row.storedLine() <= stored.storedLine() && !row.equals(stored);
  }
}
