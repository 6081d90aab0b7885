package org.coboldeadcode.gate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The dead code that one file had. Each statement or entry in it excuses one like it, once. */
final class Allowance {
  private final Map<String, Integer> left;

  Allowance(List<Region> regions) {
    left = tally(regions);
  }

  /** Takes the whole region or nothing, so that a new region cannot use up an old one's share. */
  boolean take(Region region) {
    Map<String, Integer> wanted = tally(List.of(region));
    if (shared(wanted) < region.content().size()) {
      return false;
    }
    wanted.forEach((hash, count) -> left.merge(hash, -count, Integer::sum));
    return true;
  }

  /** From 0, for nothing in common, to 1, for the same code. */
  double likeness(Allowance other) {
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

  private static Map<String, Integer> tally(List<Region> regions) {
    Map<String, Integer> counts = new HashMap<>();
    for (Region region : regions) {
      region.content().forEach(hash -> counts.merge(hash, 1, Integer::sum));
    }
    return counts;
  }
}
