package org.coboldeadcode.gate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The statements and entries that a baseline accepts as dead in one file. Each can be matched with
 * one of the same words in today's findings, and only once.
 */
final class DeadCodeAllowance {
  private final Map<String, Integer> left;

  DeadCodeAllowance(List<DeadRegion> regions) {
    left = tally(regions);
  }

  /**
   * Matches all of the region's statements, or none and returns false. A new region that shares a
   * few statements with an old one thus cannot use up what the old one needs.
   */
  boolean take(DeadRegion region) {
    Map<String, Integer> wanted = tally(List.of(region));
    if (shared(wanted) < region.content().size()) {
      return false;
    }
    wanted.forEach((hash, count) -> left.merge(hash, -count, Integer::sum));
    return true;
  }

  /** From 0, for nothing in common, to 1, for the same code. */
  double likeness(DeadCodeAllowance other) {
    int shared = shared(other.left);
    return shared == 0 ? 0 : 2.0 * shared / (shared(left) + other.shared(other.left));
  }

  private int shared(Map<String, Integer> counts) {
    int shared = 0;
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      shared += Math.min(count.getValue(), left.getOrDefault(count.getKey(), 0));
    }
    return shared;
  }

  private static Map<String, Integer> tally(List<DeadRegion> regions) {
    Map<String, Integer> counts = new HashMap<>();
    for (DeadRegion region : regions) {
      region.content().forEach(hash -> counts.merge(hash, 1, Integer::sum));
    }
    return counts;
  }
}
