package org.coboldeadcode.estate;

import java.util.List;
import java.util.Set;

/**
 * All that the estate keeps of a program once its tree is dropped.
 *
 * @param entries its ENTRY statements
 * @param heldJcl those of its literals that look like JCL, in order
 */
public record ProgramSummary(
    Component component, List<Component> entries, Set<Trait> traits, List<Card> heldJcl) {
  /** What bears on how a program can be started. */
  public enum Trait {
    CONTAINED,
    TAKES_PARAMETERS,
    USES_CICS,
    HAS_FILES
  }

  /** For use in one {@link Estate}, which adds to a program the uses of the JCL that it submits. */
  public ProgramSummary copy() {
    return new ProgramSummary(
        component.copy(), entries.stream().map(Component::copy).toList(), traits, heldJcl);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
