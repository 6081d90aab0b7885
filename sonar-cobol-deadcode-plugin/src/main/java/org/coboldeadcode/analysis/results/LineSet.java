package org.coboldeadcode.analysis.results;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of line numbers, at one bit a line. */
public final class LineSet {
  private final BitSet lines;

  public LineSet(BitSet lines) {
    this.lines = (BitSet) lines.clone();
  }

  public boolean containsAll(List<Integer> numbers) {
    return numbers.stream().allMatch(lines::get);
  }

  public LineSet intersection(LineSet other) {
    LineSet common = new LineSet(lines);
    common.lines.and(other.lines);
    return common;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LineSet set && lines.equals(set.lines);
  }

  @Override
  public int hashCode() {
    return lines.hashCode();
  }

  @Override
  public String toString() {
    return lines.toString();
  }
}
