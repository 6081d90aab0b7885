package org.coboldeadcode.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The lines of a file from {@code first} to {@code last}. */
public record Lines(int first, int last) {
  /** The longest runs of lines that pass the test. A run goes on across empty lines. */
  public static List<Lines> runsIn(SourceFile file, IntPredicate test) {
    List<Lines> runs = new ArrayList<>(0);
    int first = 0;
    int last = 0;
    for (int line = 1; line <= file.lineCount() + 1; line++) {
      boolean inFile = line <= file.lineCount();
      if (inFile && test.test(line)) {
        first = first == 0 ? line : first;
        last = line;
      } else if (first > 0 && !(inFile && file.line(line).isBlank())) {
        runs.add(new Lines(first, last));
        first = 0;
      }
    }
    return runs;
  }
}
