package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way from one point to the next at which something happens.
 *
 * @param stop null when control never gets that far, or circles for ever without doing anything
 * @param ends the ends of procedures on the way, in order
 * @param circles whether it circles
 */
record Walk(@Nullable Point stop, List<Point> ends, boolean circles) {
  /** Few walks are longer, so most need no memory of where they have been. */
  private static final int SHORT = 32;

  /**
   * Walks from a point.
   *
   * @param onward the point after one that is passed over, the point itself where the walk stops,
   *     or null where control cannot go on
   */
  static Walk from(Point start, Function<Point, @Nullable Point> onward) {
    List<Point> ends = new ArrayList<>(0);
    Set<Point> seen = null;
    Point at = start;
    for (int length = 0; ; length++) {
      if (at.kind == Point.Kind.END) {
        ends.add(at);
      }
      Point next = onward.apply(at);
      if (next == null || next == at) {
        return new Walk(next, ends, false);
      }
      if (length >= SHORT) {
        seen = seen != null ? seen : new HashSet<>();
        if (!seen.add(at)) {
          return new Walk(null, ends.stream().distinct().toList(), true);
        }
      }
      at = next;
    }
  }

  /** Passes over only what plainly does nothing. */
  static Walk plain(Point start) {
    return from(start, Walk::pastNothing);
  }

  static Point pastNothing(Point point) {
    return point.kind == Point.Kind.PASS || point.kind == Point.Kind.END ? point.next() : point;
  }
}
