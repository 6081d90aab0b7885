package org.coboldeadcode.findings;

import org.jspecify.annotations.Nullable;

/** A place that explains a finding. Logic asks for its role, and never reads its message. */
public record Related(Location location, String message, Role role) {
  /** How a place bears on its finding. */
  public enum Role {
    /** It is part of the reason. For an unused member, it is dead code that still names it. */
    CAUSE,
    /** It might prove the finding wrong, as a CALL might whose target is not known. */
    DOUBT
  }

  /** A place that is part of the finding's reason. */
  public Related(Location location, String message) {
    this(location, message, Role.CAUSE);
  }

  // Written by hand because a record's generated equals and hashCode are linked on first use, which
  // slows a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Related that
        && location.equals(that.location)
        && message.equals(that.message)
        && role == that.role;
  }

  @Override
  public int hashCode() {
    return location.hashCode();
  }
}
