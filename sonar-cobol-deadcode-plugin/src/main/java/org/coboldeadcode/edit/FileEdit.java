package org.coboldeadcode.edit;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceOptions;
import org.coboldeadcode.source.SourceReader;
import org.coboldeadcode.source.Tag;
import org.jspecify.annotations.Nullable;

/**
 * The edits to one file, without its text, so that an estate's worth fit in memory. Each method
 * that reads the file again refuses one that has changed meanwhile.
 */
public final class FileEdit {
  private final StoredVersion version;
  private final String name;
  private final SourceOptions options;
  private final boolean inEitherFormat;
  private final LineEdits lines;
  private final @Nullable Tag tag;
  private final boolean changesBytes;
  private final int linesBefore;
  private final int linesAfter;

  /** Marks the dead lines with the tag, or deletes them when it is null. */
  public FileEdit(Draft draft, @Nullable Tag tag) {
    SourceFile stored = draft.stored();
    version = StoredVersion.of(stored.path(), stored.text().bytes());
    name = stored.name();
    options = SameCode.optionsOf(stored);
    inEitherFormat = stored.fitsFixedAndFree();
    lines = draft.edits();
    this.tag = tag;
    changesBytes =
        tag == null
            || !lines.rewritten().isEmpty()
            || lines.dead().stream().anyMatch(line -> !tag.isOn(stored, line));
    linesBefore = stored.lineCount();
    linesAfter = draft.lineCount();
  }

  public Path file() {
    return version.file();
  }

  /** The path as reports show it. */
  public String name() {
    return name;
  }

  public LineEdits lines() {
    return lines;
  }

  public int linesBefore() {
    return linesBefore;
  }

  /** How many lines are left, not counting the ones that this edit marks. */
  public int linesAfter() {
    return linesAfter;
  }

  /** Marking lines that are all marked already changes nothing. */
  public boolean changesBytes() {
    return changesBytes;
  }

  /** The edited file. */
  public byte[] bytes() throws IOException {
    return new EditedText(stored(), lines, tag).bytes();
  }

  public TextDiff diff() throws IOException {
    SourceFile stored = stored();
    return new TextDiff(stored, new EditedText(stored, lines, tag));
  }

  /** The file with these edits, for more to be added. */
  public Draft draft() throws IOException {
    return new Draft(stored(), lines);
  }

  private SourceFile stored() throws IOException {
    byte[] bytes = SourceReader.DISK.read(file());
    if (!version.matches(bytes)) {
      throw new FileSystemException(name, null, "the file has changed since it was read");
    }
    // A format that was only guessed must not come back as one that the user gave.
    SourceOptions unsettled = new SourceOptions(null, options.encoding(), options.tabWidth());
    return inEitherFormat
        ? new SourceFile(file(), name, bytes, unsettled).readAs(options)
        : new SourceFile(file(), name, bytes, options);
  }
}
