package org.coboldeadcode.findings;

import java.util.Comparator;

/**
 * A stretch of a stored file. Lines count from 1. Offsets are characters of the decoded line, from
 * 0, and the end is exclusive.
 *
 * @param path as reports show it: relative, with forward slashes
 */
public record Location(String path, int startLine, int startOffset, int endLine, int endOffset)
    implements Comparable<Location> {
  private static final Comparator<Location> ORDER =
      Comparator.comparing(Location::path)
          .thenComparingInt(Location::startLine)
          .thenComparingInt(Location::startOffset)
          .thenComparingInt(Location::endLine)
          .thenComparingInt(Location::endOffset);

  public boolean contains(Location other) {
    return path.equals(other.path)
        && (startLine < other.startLine
            || (startLine == other.startLine && startOffset <= other.startOffset))
        && (endLine > other.endLine || (endLine == other.endLine && endOffset >= other.endOffset));
  }

  @Override
  public int compareTo(Location other) {
    return ORDER.compare(this, other);
  }
}
