package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.edit.Draft;
import org.coboldeadcode.edit.FileEdit;
import org.coboldeadcode.edit.TextDiff;
import org.coboldeadcode.patch.FileDiff;
import org.coboldeadcode.patch.PatchWriter;
import org.coboldeadcode.source.Tag;
import org.coboldeadcode.write.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * The verified edits to one file. It holds the edits and not the text, so that an estate's worth
 * fit in memory. Each method that reads the file again refuses one that has changed meanwhile.
 */
public final class FileChange {
  private final FileEdit edit;
  private final Grounds grounds;

  /** Marks the dead lines with the tag, or deletes them when it is null. */
  FileChange(Draft draft, @Nullable Tag tag, Grounds grounds) {
    edit = new FileEdit(draft, tag);
    this.grounds = grounds;
  }

  /** The same edits on other grounds. */
  FileChange(FileChange change, Grounds grounds) {
    edit = change.edit;
    this.grounds = grounds;
  }

  public Path file() {
    return edit.file();
  }

  /** The path as reports show it. */
  public String path() {
    return edit.name();
  }

  public int linesBefore() {
    return edit.linesBefore();
  }

  /** How many lines are left, not counting the ones that this change marks. */
  public int linesAfter() {
    return edit.linesAfter();
  }

  /** How many stored lines it marks or deletes. */
  public int deadLines() {
    return edit.lines().dead().cardinality();
  }

  /** The edited file. */
  public byte[] bytes() throws IOException {
    return edit.bytes();
  }

  /** A patch for {@code git apply}; also for {@code patch -p1} where lines end in a line feed. */
  public byte[] patch() throws IOException {
    return patch(path());
  }

  /** The patch, with another name for the file. */
  public byte[] patch(String name) throws IOException {
    return difference().gitPatch(name);
  }

  /** The patch if that is text, else a diff of the decoded lines, which is only for reading. */
  public byte[] readableDiff(String name) throws IOException {
    TextDiff diff = edit.diff();
    return (diff.isText() ? diff.exact() : diff.readable()).gitPatch(name);
  }

  /** As {@link #readableDiff(String)}, for the folder in which the writer's patches apply. */
  public byte[] readableDiff(PatchWriter writer) throws IOException {
    TextDiff diff = edit.diff();
    return diff.isText()
        ? writer.patch(file(), diff.exact())
        : writer.forReading(file(), diff.readable());
  }

  /** The stored and the edited bytes, for a {@link PatchWriter}. */
  public FileDiff difference() throws IOException {
    return edit.diff().exact();
  }

  public List<Replacement> replacements() throws IOException {
    return edit.diff().replacements().stream()
        .map(lines -> new Replacement(lines.startLine(), lines.endLine(), lines.text()))
        .toList();
  }

  /**
   * Writes the edited file atomically, with the stored file's mode. The target may be that file.
   */
  public void writeTo(Path target) throws IOException {
    if (target.equals(file())) {
      AtomicFile.checkReplaceable(target);
    }
    byte[] bytes = bytes();
    if (Files.isRegularFile(target) || !Files.exists(target)) {
      AtomicFile.write(target, file(), out -> out.write(bytes));
    } else {
      AtomicFiles.write(target, bytes);
    }
  }

  /** Refuses a file that is read-only or has changed. */
  public void checkReplaceable() throws IOException {
    draft();
    AtomicFile.checkReplaceable(file());
  }

  Grounds grounds() {
    return grounds;
  }

  /** Marking lines that are all marked already changes nothing. */
  boolean changesBytes() {
    return edit.changesBytes();
  }

  boolean takesOut(int line) {
    return edit.lines().dead().get(line);
  }

  Draft draft() throws IOException {
    return edit.draft();
  }
}
