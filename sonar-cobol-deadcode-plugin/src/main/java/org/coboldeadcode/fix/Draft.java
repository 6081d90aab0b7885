package org.coboldeadcode.fix;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.source.SourceFile;

/**
 * A stored file with the edits of all rounds so far. Each round sees the text with the dead lines
 * deleted, whatever the mode, so marking and purging give the same code as removing.
 */
final class Draft {
  private final SourceFile stored;
  private final LineEdits edits;
  private final int[] storedLines;

  Draft(SourceFile stored, LineEdits edits) {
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

  static Draft of(SourceFile stored) {
    return new Draft(stored, LineEdits.none());
  }

  SourceFile stored() {
    return stored;
  }

  LineEdits edits() {
    return edits;
  }

  int lineCount() {
    return storedLines.length - 1;
  }

  /** The stored line that a line of the edited text came from. */
  int storedLine(int line) {
    return storedLines[Math.min(line, lineCount())];
  }

  /** The edited text, with the dead lines deleted. */
  byte[] bytes() {
    return Rendering.removed(stored, edits).bytes();
  }

  /** Adds a round's edits, whose line numbers are those of {@link #bytes}. */
  Draft then(LineEdits round) {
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
