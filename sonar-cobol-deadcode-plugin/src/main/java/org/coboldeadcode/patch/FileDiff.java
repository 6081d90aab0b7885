package org.coboldeadcode.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two versions of a file, and where they differ. Whoever made the edit knows that, so nothing is
 * searched for.
 *
 * @param before the lines with their ends, in Latin-1, which carries each byte unchanged
 * @param after likewise, or null if the file is deleted
 * @param isText whether these are also the lines of diff tools, which know only the line feed
 */
public record FileDiff(
    List<String> before, @Nullable List<String> after, List<Hunk> hunks, boolean isText) {
  /** Lines {@code from} up to {@code to} become {@code newFrom} up to {@code newTo}, from 0. */
  public record Hunk(int from, int to, int newFrom, int newTo) {}

  private static final int CONTEXT = 3;

  /** It quotes every byte, so it fits no other version of the file. */
  public static FileDiff deleting(byte[] bytes) {
    return new FileDiff(linesOf(bytes), null, List.of(), true);
  }

  /** The way back. A deletion has none. */
  public FileDiff reversed() {
    return new FileDiff(
        Objects.requireNonNull(after),
        before,
        hunks.stream().map(h -> new Hunk(h.newFrom(), h.newTo(), h.from(), h.to())).toList(),
        isText);
  }

  /** A patch in git's own form, in which a path starts at the top of the repository. */
  public byte[] gitPatch(String path) {
    String header = "diff --git " + quoted("a/" + path) + " " + quoted("b/" + path) + "\n";
    if (after == null) {
      header += "deleted file mode 100644\n";
    }
    String body = isText ? unified(path) : BinaryPatch.of(bytesBefore(), bytesAfter());
    return (header + body).getBytes(ISO_8859_1);
  }

  /** A patch of text, in which a path starts at the folder where it is applied. */
  byte[] plainPatch(String path) {
    return unified(path).getBytes(ISO_8859_1);
  }

  /** Names the version that this difference starts from. */
  public String idBefore() {
    return BinaryPatch.blobId(bytesBefore());
  }

  byte[] bytesBefore() {
    return String.join("", before).getBytes(ISO_8859_1);
  }

  byte[] bytesAfter() {
    return String.join("", after == null ? List.of() : after).getBytes(ISO_8859_1);
  }

  /** The same edit in another encoding. It is text if the lines there match these one for one. */
  FileDiff convertedTo(byte[] otherBefore, byte[] otherAfter) {
    if (after == null) {
      return deleting(otherBefore);
    }
    List<String> old = linesOf(otherBefore);
    List<String> now = linesOf(otherAfter);
    boolean linesMatch = old.size() == before.size() && now.size() == after.size();
    return new FileDiff(old, now, hunks, linesMatch && hunksTurn(old, now));
  }

  private boolean hunksTurn(List<String> old, List<String> now) {
    List<String> patched = new ArrayList<>();
    int next = 0;
    for (Hunk hunk : hunks) {
      patched.addAll(old.subList(next, hunk.from()));
      patched.addAll(now.subList(hunk.newFrom(), hunk.newTo()));
      next = hunk.to();
    }
    patched.addAll(old.subList(next, old.size()));
    return patched.equals(now);
  }

  private static List<String> linesOf(byte[] bytes) {
    return bytes.length == 0 ? List.of() : List.of(new String(bytes, ISO_8859_1).split("(?<=\n)"));
  }

  private String unified(String path) {
    List<String> old = asPatchLines(before);
    if (after == null) {
      return "--- %s\n+++ /dev/null\n@@ -1,%s +0,0 @@\n-%s\n"
          .formatted(quoted("a/" + path), old.size(), String.join("\n-", old));
    }
    Patch<String> patch = new Patch<>();
    for (Hunk hunk : hunks) {
      patch.addDelta(
          new ChangeDelta<>(
              new Chunk<>(hunk.from(), old.subList(hunk.from(), hunk.to())),
              new Chunk<>(
                  hunk.newFrom(), asPatchLines(after.subList(hunk.newFrom(), hunk.newTo())))));
    }
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            quoted("a/" + path), quoted("b/" + path), old, patch, CONTEXT);
    return String.join("\n", diff) + "\n";
  }

  private static List<String> asPatchLines(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.endsWith("\n")
                    ? line.substring(0, line.length() - 1)
                    : line + "\n\\ No newline at end of file")
        .toList();
  }

  /** Git's quoting, which keeps any name on one line and in ASCII. */
  private static String quoted(String path) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b < ' ' || b == 0x7F || b == '"' || b == '\\') {
        escaped.append('\\').append(b >> 6 & 3).append(b >> 3 & 7).append(b & 7);
      } else {
        escaped.append((char) b);
      }
    }
    return path.contentEquals(escaped) && path.indexOf(' ') < 0 ? path : "\"" + escaped + "\"";
  }
}
