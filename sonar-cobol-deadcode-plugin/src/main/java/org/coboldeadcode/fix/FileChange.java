package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.patch.FileDiff;
import org.coboldeadcode.patch.PatchWriter;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceOptions;
import org.coboldeadcode.source.SourceReader;
import org.coboldeadcode.source.Tag;
import org.coboldeadcode.write.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * The verified edits to one file. It holds the edits and not the text, so that an estate's worth
 * fit in memory. Each method that reads the file again refuses one that has changed meanwhile.
 */
public final class FileChange {
  private final StoredVersion version;
  private final String path;
  private final SourceOptions options;
  private final boolean inEitherFormat;
  private final LineEdits edits;
  private final @Nullable Tag tag;
  private final Grounds grounds;
  private final boolean changesBytes;
  private final int linesBefore;
  private final int linesAfter;

  /** Marks the dead lines with the tag, or deletes them when it is null. */
  FileChange(Draft draft, @Nullable Tag tag, Grounds grounds) {
    this.grounds = grounds;
    SourceFile stored = draft.stored();
    version = StoredVersion.of(stored.path(), stored.text().bytes());
    path = stored.name();
    options = SameCode.optionsOf(stored);
    inEitherFormat = stored.fitsFixedAndFree();
    edits = draft.edits();
    this.tag = tag;
    changesBytes =
        tag == null
            || !edits.rewritten().isEmpty()
            || edits.dead().stream().anyMatch(line -> !tag.isOn(stored, line));
    linesBefore = stored.lineCount();
    linesAfter = draft.lineCount();
  }

  /** The same edits on other grounds. */
  FileChange(FileChange change, Grounds grounds) {
    this.grounds = grounds;
    version = change.version;
    path = change.path;
    options = change.options;
    inEitherFormat = change.inEitherFormat;
    edits = change.edits;
    tag = change.tag;
    changesBytes = change.changesBytes;
    linesBefore = change.linesBefore;
    linesAfter = change.linesAfter;
  }

  public Path file() {
    return version.file();
  }

  /** The path as reports show it. */
  public String path() {
    return path;
  }

  public int linesBefore() {
    return linesBefore;
  }

  /** How many lines are left, not counting the ones that this change marks. */
  public int linesAfter() {
    return linesAfter;
  }

  /** How many stored lines it marks or deletes. */
  public int deadLines() {
    return edits.dead().cardinality();
  }

  /** The edited file. */
  public byte[] bytes() throws IOException {
    return new Rendering(stored(), edits, tag).bytes();
  }

  /** A patch for {@code git apply}; also for {@code patch -p1} where lines end in a line feed. */
  public byte[] patch() throws IOException {
    return patch(path);
  }

  /** The patch, with another name for the file. */
  public byte[] patch(String name) throws IOException {
    return difference().gitPatch(name);
  }

  /** The patch if that is text, else a diff of the decoded lines, which is only for reading. */
  public byte[] readableDiff(String name) throws IOException {
    Diff diff = diff();
    return (diff.isText() ? diff.exact() : diff.readable()).gitPatch(name);
  }

  /** As {@link #readableDiff(String)}, for the folder in which the writer's patches apply. */
  public byte[] readableDiff(PatchWriter writer) throws IOException {
    Diff diff = diff();
    return diff.isText()
        ? writer.patch(file(), diff.exact())
        : writer.forReading(file(), diff.readable());
  }

  /** The stored and the edited bytes, for a {@link PatchWriter}. */
  public FileDiff difference() throws IOException {
    return diff().exact();
  }

  public List<Replacement> replacements() throws IOException {
    return diff().replacements();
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
    stored();
    AtomicFile.checkReplaceable(file());
  }

  Grounds grounds() {
    return grounds;
  }

  /** Marking lines that are all marked already changes nothing. */
  boolean changesBytes() {
    return changesBytes;
  }

  boolean takesOut(int line) {
    return edits.dead().get(line);
  }

  Draft draft() throws IOException {
    return new Draft(stored(), edits);
  }

  private Diff diff() throws IOException {
    SourceFile stored = stored();
    return new Diff(stored, new Rendering(stored, edits, tag));
  }

  private SourceFile stored() throws IOException {
    byte[] bytes = SourceReader.DISK.read(file());
    if (!version.matches(bytes)) {
      throw new FileSystemException(path, null, "the file has changed since it was read");
    }
    // A format that was only guessed must not come back as one that the user gave.
    SourceOptions unsettled = new SourceOptions(null, options.encoding(), options.tabWidth());
    return inEitherFormat
        ? new SourceFile(file(), path, bytes, unsettled).readAs(options)
        : new SourceFile(file(), path, bytes, options);
  }
}
