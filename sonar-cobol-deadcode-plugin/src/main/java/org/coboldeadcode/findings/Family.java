package org.coboldeadcode.findings;

import java.util.Locale;

/** A group of rules that {@code --rules} can name. */
public enum Family {
  UNREACHABLE,
  UNUSED,
  INEFFECTIVE,
  LEFTOVERS,
  ESTATE,
  REDUNDANT,
  HAZARD;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether proven findings of this family count as dead lines, and are fixed by default. */
  public boolean isDeadCode() {
    return this == UNREACHABLE || this == UNUSED;
  }
}
