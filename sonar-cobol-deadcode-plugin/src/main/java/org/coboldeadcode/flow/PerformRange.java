package org.coboldeadcode.flow;

import org.coboldeadcode.ast.Procedure;

/**
 * What a PERFORM runs: control enters at the start point, and returns when it reaches the end
 * point. On the way it may leave the text between the two.
 *
 * @param number counts the distinct ranges of a program from 1; 0 is the main line
 */
public record PerformRange(int number, Procedure first, Procedure last, int start, int end) {
  /** As a PERFORM would name it. */
  public String name() {
    return first.name() == last.name()
        ? first.name().text()
        : first.name() + " THRU " + last.name();
  }

  /** Whether its end stands above its start. */
  boolean isReversed() {
    return end < start;
  }

  /** Whether the point lies in the text from its start to its end. */
  boolean holds(int point) {
    return start <= point && point <= end;
  }
}
