package org.coboldeadcode.fix;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coboldeadcode.fix.Rendering.Row;
import org.coboldeadcode.source.SourceFile;

/** The difference between a stored file and its edited form. Each row knows where it came from. */
final class Diff {
  private static final int CONTEXT = 3;
  private static final ByteString LINE_FEED = ByteString.of(new byte[] {'\n'});

  private final Charset charset;
  private final Rendering before;
  private final Rendering after;

  Diff(SourceFile stored, Rendering after) {
    charset = stored.text().charset();
    before = Rendering.removed(stored, LineEdits.none());
    this.after = after;
  }

  /** Rows {@code from} to {@code to} of the stored file become {@code rows}. They count from 0. */
  private record Change(int from, int to, int newFrom, List<Row> rows) {}

  List<Replacement> replacements() {
    List<Replacement> replacements = new ArrayList<>();
    for (Change change : changes(before.rows(), after.rows())) {
      StringBuilder text = new StringBuilder();
      change.rows().forEach(row -> text.append(row.bytes().decode(charset)));
      replacements.add(new Replacement(change.from() + 1, change.to() + 1, text.toString()));
    }
    return replacements;
  }

  /** Whether diff tools, which know only the line feed, see the same lines as a compiler. */
  boolean isText() {
    List<Row> rows = before.rows();
    for (int i = 0; i < rows.size(); i++) {
      String row = rows.get(i).bytes().decode(StandardCharsets.ISO_8859_1);
      int feed = row.indexOf('\n');
      if (feed != row.length() - 1 && (feed >= 0 || i < rows.size() - 1)) {
        return false;
      }
    }
    return ByteString.of("\n", charset).equals(LINE_FEED)
        && !before.trailer().decode(charset).contains("\n");
  }

  /** A patch that gives the edited bytes exactly. */
  byte[] patch(String path) {
    if (!isText()) {
      return (header(path) + BinaryPatch.of(before.bytes(), after.bytes()))
          .getBytes(StandardCharsets.US_ASCII);
    }
    return unified(path, withEnds(before), withEnds(after), Diff::exactLine)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A diff of the decoded lines, in UTF-8, for people to read. */
  byte[] readable(String path) {
    return unified(
            path,
            before.rows(),
            after.rows(),
            row -> row.decode(charset).replaceFirst("[\r\n\u0085]+\\z", ""))
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Latin-1 carries each byte through a string unchanged. */
  private static String exactLine(ByteString row) {
    return row.endsWith(LINE_FEED)
        ? row.first(row.length() - 1).decode(StandardCharsets.ISO_8859_1)
        : row.decode(StandardCharsets.ISO_8859_1) + "\n\\ No newline at end of file";
  }

  /**
   * To a diff tool the byte order mark is part of the first line, and a Ctrl-Z part of the last.
   */
  private static List<Row> withEnds(Rendering rendering) {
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

  private static List<Change> changes(List<Row> old, List<Row> now) {
    List<Change> changes = new ArrayList<>();
    int from = 0;
    int newFrom = 0;
    int j = 0;
    for (int i = 0; i <= old.size(); i++) {
      while (j < now.size() && (i == old.size() || precedes(now.get(j), old.get(i)))) {
        j++;
      }
      if (i == old.size() || (j < now.size() && now.get(j).equals(old.get(i)))) {
        if (from < i || newFrom < j) {
          changes.add(new Change(from, i, newFrom, now.subList(newFrom, j)));
        }
        from = i + 1;
        newFrom = ++j;
      }
    }
    return changes;
  }

  private static boolean precedes(Row row, Row stored) {
    return row.storedLine() <= stored.storedLine() && !row.equals(stored);
  }

  private static String unified(
      String path, List<Row> old, List<Row> now, Function<ByteString, String> asLine) {
    List<String> lines = old.stream().map(Row::bytes).map(asLine).toList();
    Patch<String> patch = new Patch<>();
    for (Change change : changes(old, now)) {
      patch.addDelta(
          new ChangeDelta<>(
              new Chunk<>(change.from(), lines.subList(change.from(), change.to())),
              new Chunk<>(
                  change.newFrom(), change.rows().stream().map(Row::bytes).map(asLine).toList())));
    }
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            quoted("a/" + path), quoted("b/" + path), lines, patch, CONTEXT);
    return header(path) + String.join("\n", diff) + "\n";
  }

  static String header(String path) {
    return "diff --git " + quoted("a/" + path) + " " + quoted("b/" + path) + "\n";
  }

  /** Git's quoting, which keeps any name on one line and in ASCII. */
  static String quoted(String path) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
      if (b < ' ' || b == 0x7F || b == '"' || b == '\\') {
        escaped.append('\\').append(b >> 6 & 3).append(b >> 3 & 7).append(b & 7);
      } else {
        escaped.append((char) b);
      }
    }
    return path.contentEquals(escaped) && path.indexOf(' ') < 0 ? path : "\"" + escaped + "\"";
  }
}
