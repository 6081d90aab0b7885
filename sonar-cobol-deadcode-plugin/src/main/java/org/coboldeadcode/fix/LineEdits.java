package org.coboldeadcode.fix;

import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Edits to whole lines of one file. A line that is part dead and part live is dead as a whole, and
 * its live part is written anew, so marking never has to split a line.
 *
 * @param dead the lines that are marked or deleted
 * @param rewritten the live lines that stand for a line: below it if it is dead, else in its place
 */
record LineEdits(BitSet dead, SortedMap<Integer, List<String>> rewritten) {
  static LineEdits none() {
    return new LineEdits(new BitSet(), new TreeMap<>());
  }

  LineEdits copy() {
    return new LineEdits((BitSet) dead.clone(), new TreeMap<>(rewritten));
  }

  boolean isEmpty() {
    return dead.isEmpty() && rewritten.isEmpty();
  }

  boolean touches(int line) {
    return dead.get(line) || rewritten.containsKey(line);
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
