package org.coboldeadcode.edit;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.Tag;

/**
 * A stored file with the edits of all rounds so far. Each round sees the text with the dead lines
 * deleted, whatever the mode, so marking and purging give the same code as removing.
 */
public final class Draft {
  private final SourceFile stored;
  private final LineEdits edits;
  private final int[] storedLines;

  public Draft(SourceFile stored, LineEdits edits) {
    this.stored = stored;
    this.edits = edits;
    int count = 0;
    for (int line = 1; line <= stored.lineCount(); line++) {
      count += edits.countFor(line);
    }
    storedLines = new int[count + 1];
    int next = 1;
    for (int line = 1; line <= stored.lineCount(); line++) {
      for (int i = edits.countFor(line); i > 0; i--) {
        storedLines[next++] = line;
      }
    }
  }

  public static Draft of(SourceFile stored) {
    return new Draft(stored, LineEdits.none());
  }

  public SourceFile stored() {
    return stored;
  }

  LineEdits edits() {
    return edits;
  }

  int lineCount() {
    return storedLines.length - 1;
  }

  /** The stored line that a line of the edited text came from. */
  public int storedLine(int line) {
    return storedLines[Math.min(line, lineCount())];
  }

  /** The edited text, with the dead lines deleted. */
  public byte[] bytes() {
    return EditedText.removed(stored, edits).bytes();
  }

  /** The edited text, with the dead lines marked with the tag. */
  public byte[] markedBytes(Tag tag) {
    return new EditedText(stored, edits, tag).bytes();
  }

  /** Adds a round's edits, whose line numbers are those of {@link #bytes}. */
  public Draft then(LineEdits round) {
    LineEdits all = edits.copy();
    int current = 1;
    for (int line = 1; line <= stored.lineCount(); line++) {
      int count = edits.countFor(line);
      for (int i = 0; i < count; i++) {
        if (round.touches(current + i)) {
          merge(line, round, current, all);
          break;
        }
      }
      current += count;
    }
    return new Draft(stored, all);
  }

  private void merge(int line, LineEdits round, int current, LineEdits all) {
    List<String> lines = new ArrayList<>();
    for (String text : edits.touches(line) ? edits.linesFor(line) : List.of(stored.line(line))) {
      if (round.dead().get(current)) {
        all.dead().set(line);
      }
      lines.addAll(round.touches(current) ? round.linesFor(current) : List.of(text));
      current++;
    }
    if (lines.isEmpty()) {
      all.rewritten().remove(line);
    } else {
      all.rewritten().put(line, lines);
    }
  }
}
