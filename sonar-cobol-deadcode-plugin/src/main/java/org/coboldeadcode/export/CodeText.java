package org.coboldeadcode.export;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.coboldeadcode.source.Margins;
import org.coboldeadcode.source.SourceFile;

/**
 * A member reduced to what a reviewer approves: its lines of code, without sequence numbers,
 * comment lines, blanks or letter case. An index counts these lines alone, from 0.
 */
final class CodeText {
  private final List<String> code = new ArrayList<>();
  private final int[] lineNumbers;

  /** With {@code comments} it is the comment lines instead, for rules about commented-out code. */
  CodeText(SourceFile file, boolean comments) {
    lineNumbers = new int[file.lineCount()];
    for (int line = 1; line <= file.lineCount(); line++) {
      Margins margins = file.margins(line);
      String text = withoutBlanks(file.line(line).substring(margins.start(), margins.end()));
      if (!text.isEmpty() && comments == (margins.isComment() || text.startsWith("*>"))) {
        lineNumbers[code.size()] = line;
        code.add(text.toUpperCase(Locale.ROOT));
      }
    }
  }

  static String withoutBlanks(String text) {
    return text.replace(" ", "").replace("\t", "");
  }

  /** The index of the first code on or after a line. */
  int indexOf(int line) {
    int found = Arrays.binarySearch(lineNumbers, 0, code.size(), line);
    return found >= 0 ? found : -found - 1;
  }

  List<String> between(int startLine, int endLine) {
    return code.subList(indexOf(startLine), indexOf(Math.max(startLine, endLine) + 1));
  }

  boolean contains(List<String> lines) {
    return Collections.indexOfSubList(code, lines) >= 0;
  }

  boolean repeats(List<String> lines) {
    return Collections.indexOfSubList(code, lines) != Collections.lastIndexOfSubList(code, lines);
  }

  /** For each index here, the index that a diff pairs it with in {@code later}, or -1. */
  int[] alignWith(CodeText later) {
    int[] partners = new int[code.size() + 1];
    Arrays.fill(partners, -1);
    int here = 0;
    int there = 0;
    for (AbstractDelta<String> delta :
        DiffUtils.diff(code, later.code, new MyersDiffWithLinearSpace<>()).getDeltas()) {
      while (here < delta.getSource().getPosition()) {
        partners[here++] = there++;
      }
      here += delta.getSource().size();
      there += delta.getTarget().size();
    }
    while (here < partners.length) {
      partners[here++] = there++;
    }
    return partners;
  }
}
