package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceOptions;
import org.coboldeadcode.source.SourceReader;
import org.coboldeadcode.source.Tag;
import org.jspecify.annotations.Nullable;

/**
 * The verified edits to one file. It holds the edits and not the text, so that an estate's worth
 * fit in memory. Each method that reads the file again refuses one that has changed meanwhile.
 */
public final class FileChange {
  private final Path file;
  private final String path;
  private final SourceOptions options;
  private final boolean inEitherFormat;
  private final long checksum;
  private final LineEdits edits;
  private final @Nullable Tag tag;
  private final Set<String> prerequisites;
  private final boolean changesBytes;
  private final int linesBefore;
  private final int linesAfter;

  /** Marks the dead lines with the tag, or deletes them when it is null. */
  FileChange(Draft draft, @Nullable Tag tag, Set<String> prerequisites) {
    this.prerequisites = prerequisites;
    SourceFile stored = draft.stored();
    file = stored.path();
    path = stored.name();
    options = SameCode.optionsOf(stored);
    inEitherFormat = stored.fitsFixedAndFree();
    checksum = checksumOf(stored.text().bytes());
    edits = draft.edits();
    this.tag = tag;
    changesBytes =
        tag == null
            || !edits.rewritten().isEmpty()
            || edits.dead().stream().anyMatch(line -> !tag.isOn(stored, line));
    linesBefore = stored.lineCount();
    linesAfter = draft.lineCount();
  }

  public Path file() {
    return file;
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
    return diff().patch(name);
  }

  /** The patch if that is text, else a diff of the decoded lines, which is only for reading. */
  public byte[] readableDiff(String name) throws IOException {
    Diff diff = diff();
    return diff.isText() ? diff.patch(name) : diff.readable(name);
  }

  public List<Replacement> replacements() throws IOException {
    return diff().replacements();
  }

  /**
   * Writes the edited file atomically, with the stored file's mode. The target may be that file.
   */
  public void writeTo(Path target) throws IOException {
    if (target.equals(file)) {
      AtomicFiles.checkWritable(file);
    }
    AtomicFiles.replace(target, bytes(), file);
  }

  /** Refuses a file that is read-only or has changed. */
  public void checkReplaceable() throws IOException {
    stored();
    AtomicFiles.checkWritable(file);
  }

  /** The files whose edits this one was verified with, and may rest on. */
  Set<String> prerequisites() {
    return prerequisites;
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

  /** It guards against accidents, not attacks, and is far cheaper than a digest. */
  private static long checksumOf(byte[] bytes) {
    Checksum high = new CRC32();
    Checksum low = new CRC32C();
    high.update(bytes);
    low.update(bytes);
    return high.getValue() << Integer.SIZE | low.getValue();
  }

  private Diff diff() throws IOException {
    SourceFile stored = stored();
    return new Diff(stored, new Rendering(stored, edits, tag));
  }

  private SourceFile stored() throws IOException {
    byte[] bytes = SourceReader.DISK.read(file);
    if (checksumOf(bytes) != checksum) {
      throw new FileSystemException(path, null, "the file has changed since it was read");
    }
    // A format that was only guessed must not come back as one that the user gave.
    SourceOptions unsettled = new SourceOptions(null, options.encoding(), options.tabWidth());
    return inEitherFormat
        ? new SourceFile(file, path, bytes, unsettled).readAs(options)
        : new SourceFile(file, path, bytes, options);
  }
}
