package org.coboldeadcode.estate;

import org.coboldeadcode.findings.Location;
import org.jspecify.annotations.Nullable;

/**
 * A place that names another part of the estate.
 *
 * @param name in upper case; for an unresolved use, the item or symbol that holds the name
 * @param mapset for a map, its mapset when that is known; else empty
 * @param how the words that make it a use, such as CALL or EXEC PGM
 */
public record Use(
    Kind kind, String name, String mapset, String how, Location location, Strength strength) {
  /** How much a use says about its target. */
  public enum Strength {
    CERTAIN,
    /**
     * A certain use whose target was found, perhaps outside the scanned paths, as with a COPY from
     * a copybook folder. It is never listed as missing.
     */
    FOUND,
    /** The name stands where it may be a use. It keeps its target, but need not have one. */
    POSSIBLE,
    /** It stands in dead code, or in JCL that is overridden. */
    DEAD,
    /** The source does not show what it names. */
    UNRESOLVED,
    /**
     * A literal spells the name, outside any CALL. It keeps nothing in use, but a dynamic CALL
     * whose target is unresolved might receive it.
     */
    MENTION
  }

  public static Use of(Kind kind, String name, String how, Location location) {
    return new Use(kind, name, "", how, location, Strength.CERTAIN);
  }

  /** The keyword that {@link #how} starts with: CALL for a use by {@code CALL WS-PROGRAM}. */
  public String verb() {
    return how.split(" ", 2)[0];
  }

  public Use as(Strength other) {
    return new Use(kind, name, mapset, how, location, other);
  }

  public Use inMapset(String other) {
    return new Use(kind, name, other, how, location, strength);
  }

  /** Whether it keeps its target in use, provided that what holds it is in use. */
  public boolean keepsTarget() {
    return strength == Strength.CERTAIN
        || strength == Strength.FOUND
        || strength == Strength.POSSIBLE;
  }

  // Written by hand because a record's generated equals and hashCode are linked on first use, which
  // slows a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Use that
        && kind == that.kind
        && strength == that.strength
        && name.equals(that.name)
        && mapset.equals(that.mapset)
        && how.equals(that.how)
        && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + location.hashCode();
  }
}
