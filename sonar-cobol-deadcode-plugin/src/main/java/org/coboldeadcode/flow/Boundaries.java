package org.coboldeadcode.flow;

import java.util.BitSet;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether control falls through, or returns to a PERFORM, where one paragraph or section ends
 * and the next begins.
 */
public final class Boundaries {
  private final Flow flow;
  private final BitSet rangeEnds = new BitSet();

  public Boundaries(Flow flow) {
    this.flow = flow;
    flow.ranges().forEach(range -> rangeEnds.set(range.end()));
  }

  /** Whether some PERFORM, live or not, would return at the procedure's end. */
  public boolean endsRange(Procedure procedure) {
    return rangeEnds.get(flow.endOf(procedure));
  }

  /** Whether control can arrive at the header from the text above it. */
  public boolean isFallenInto(Procedure procedure) {
    Procedure before = flow.procedures().before(procedure);
    if (before == null || isDeclarative(before)) {
      return true;
    }
    Procedure.Section section = flow.procedures().sectionOf(before);
    if (procedure instanceof Procedure.Section) {
      return flow.fallsThrough(section != null ? section : before);
    }
    return before instanceof Procedure.Section ? flow.isLive(before) : flow.fallsThrough(before);
  }

  public boolean isDeclarative(Node node) {
    for (Procedure section : flow.program().procedures().declaratives()) {
      if (section.span().contains(node.span())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether control runs from the last sentence under one header to another header with nothing
   * happening on the way: no statement with an effect, and no end at which a PERFORM could return.
   *
   * @param from null for the sentences before the first header
   */
  public boolean runsOn(@Nullable Procedure from, Procedure to) {
    Procedure before = flow.procedures().before(to);
    int start = from == null ? -1 : from.name().index();
    for (Procedure at = to; before != null && before.name().index() >= start; ) {
      if (canReturnBetween(before, at) || isDeclarative(before) != isDeclarative(at)) {
        return false;
      }
      if (before.name().index() == start) {
        return true;
      }
      if (!Idle.doNothing(before.sentences())) {
        return false;
      }
      at = before;
      before = flow.procedures().before(at);
    }
    return from == null;
  }

  /** Whether a PERFORM could return between two neighbouring headers. */
  public boolean canReturnBetween(Procedure before, Procedure next) {
    Procedure.Section section = flow.procedures().sectionOf(before);
    return (before instanceof Procedure.Paragraph && endsRange(before))
        || (next instanceof Procedure.Section && section != null && endsRange(section));
  }
}
