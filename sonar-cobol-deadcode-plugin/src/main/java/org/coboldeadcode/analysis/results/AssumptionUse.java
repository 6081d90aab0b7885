package org.coboldeadcode.analysis.results;

import java.util.Set;

/**
 * What the programs of one file made of the values that the user gave with {@code --assume}.
 *
 * @param matched the names that one of them declares
 * @param applied the assumptions that one of them relied on
 */
public record AssumptionUse(Set<String> matched, Set<String> applied) {
  public static final AssumptionUse NONE = new AssumptionUse(Set.of(), Set.of());

  public AssumptionUse {
    matched = Set.copyOf(matched);
    applied = Set.copyOf(applied);
  }
}
