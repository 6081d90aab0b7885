package org.coboldeadcode.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coboldeadcode.source.SourceFile;

/**
 * Edits to whole lines of one file. A line that is part dead and part live is dead as a whole, and
 * its live part is written anew, so marking never has to split a line.
 *
 * @param dead the lines that are marked or deleted
 * @param rewritten the live lines that stand for a line: below it if it is dead, else in its place
 */
public record LineEdits(BitSet dead, SortedMap<Integer, List<String>> rewritten) {
  public static LineEdits none() {
    return new LineEdits(new BitSet(), new TreeMap<>());
  }

  LineEdits copy() {
    return new LineEdits((BitSet) dead.clone(), new TreeMap<>(rewritten));
  }

  public boolean isEmpty() {
    return dead.isEmpty() && rewritten.isEmpty();
  }

  public boolean touches(int line) {
    return dead.get(line) || rewritten.containsKey(line);
  }

  /** Adds lines above a line, or at the end of the file for the line past the last. */
  public void insertAbove(SourceFile file, int line, List<String> texts) {
    int host = Math.min(line, file.lineCount());
    List<String> all = new ArrayList<>(touches(host) ? linesFor(host) : List.of(file.line(host)));
    all.addAll(line > host ? all.size() : 0, texts);
    rewritten.put(host, all);
  }

  /**
   * A stored line, to be written at another place.
   *
   * @throws UnsafeEditException when it would not come back as the same bytes
   */
  public static String textToCopy(SourceFile file, int line) {
    EditedText.demandReversible(file, line);
    return file.line(line);
  }

  /** What stands for a line that is touched. */
  List<String> linesFor(int line) {
    return rewritten.getOrDefault(line, List.of());
  }

  /** How many lines stand for a line once the dead ones are deleted. */
  int countFor(int line) {
    return touches(line) ? linesFor(line).size() : 1;
  }
}
