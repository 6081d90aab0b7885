package org.coboldeadcode.findings;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of a stored file. Lines count from 1. Offsets are characters of the decoded line, from
 * 0, and the end is exclusive. A file that has no lines is addressed by {@link #ofBytes}.
 *
 * @param path as reports show it: relative, with forward slashes
 */
public record Location(String path, int startLine, int startOffset, int endLine, int endOffset)
    implements Comparable<Location> {

  /**
   * A stretch of a binary file, such as a member of a load library. Its lines are 0, which reports
   * show as the file as a whole, and its offsets count bytes from the start of the file.
   */
  public static Location ofBytes(String path, int start, int end) {
    return new Location(path, 0, start, 0, end);
  }

  public boolean contains(Location other) {
    return path.equals(other.path)
        && (startLine < other.startLine
            || (startLine == other.startLine && startOffset <= other.startOffset))
        && (endLine > other.endLine || (endLine == other.endLine && endOffset >= other.endOffset));
  }

  @Override
  public int compareTo(Location other) {
    int order = path.equals(other.path) ? 0 : path.compareTo(other.path);
    order = order != 0 ? order : Integer.compare(startLine, other.startLine);
    order = order != 0 ? order : Integer.compare(startOffset, other.startOffset);
    order = order != 0 ? order : Integer.compare(endLine, other.endLine);
    return order != 0 ? order : Integer.compare(endOffset, other.endOffset);
  }

  // Written by hand because a record's generated equals and hashCode are linked on first use, which
  // slows a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return (path.hashCode() * 31 + startLine) * 31 + startOffset;
  }
}
