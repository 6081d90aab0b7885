package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Hazards.Fall;
import org.jspecify.annotations.Nullable;

/** Finds where control runs on into a performed procedure, or off the end of the program. */
final class FallThroughFinder {
  private final Hazards hazards;
  private final Flow flow;
  private final Map<Integer, PerformRange> byStart = new HashMap<>();
  private final Map<Integer, Fall> byTarget = new LinkedHashMap<>();

  FallThroughFinder(Hazards hazards) {
    this.hazards = hazards;
    flow = hazards.flow();
    for (PerformRange range : hazards.ranges()) {
      byStart.putIfAbsent(range.start(), range);
      Procedure.Section section = flow.procedures().sectionOf(range.first());
      if (section != null && flow.pointOf(section) + 1 == range.start()) {
        byStart.putIfAbsent(flow.pointOf(section), range);
      }
    }
  }

  List<Fall> find() {
    follow(hazards.mainLine(), null);
    hazards.ranges().forEach(range -> follow(hazards.trailOf(range), range));
    return List.copyOf(byTarget.values());
  }

  /**
   * Notes the unintended fall-throughs on these paths. After one, control usually falls through the
   * following paragraphs too, so only the first is reported.
   */
  private void follow(ForwardPaths trail, @Nullable PerformRange under) {
    BitSet afterFall = new BitSet();
    for (int i = 0; i < trail.edges().size(); i++) {
      Edge edge = trail.edges().get(i);
      boolean stray = !afterFall.get(edge.from()) && isStray(edge, under);
      if (stray) {
        byTarget.computeIfAbsent(edge.to(), target -> fall(edge, trail, under));
      }
      if ((stray || afterFall.get(edge.from())) && trail.isFirstArrival(i)) {
        afterFall.set(edge.to());
      }
    }
  }

  private boolean isStray(Edge edge, @Nullable PerformRange under) {
    if (edge.to() == flow.exitPoint()) {
      return edge.kind() != Edge.Kind.LEAVE
          && flow.nodeAt(edge.from()) != null
          && !mayEndWithItsText();
    }
    return flow.roleOf(edge.to()) == Flow.Role.HEADER
        && !edge.isJump()
        && flow.nodeAt(edge.from()) != null
        && flow.roleOf(edge.from()) != Flow.Role.HEADER
        && (under == null || !(under.holds(edge.to()) || under.isReversed()))
        && byStart.containsKey(edge.to());
  }

  /**
   * Whether it is normal for this program to end without GOBACK. A function, a contained program,
   * or a subprogram with no paragraphs simply returns at the end of its text.
   */
  private boolean mayEndWithItsText() {
    Program program = flow.program();
    return program.isFunction()
        || program.isContained()
        || (!program.procedures().parameters().isEmpty() && flow.procedures().all().isEmpty());
  }

  private Fall fall(Edge edge, ForwardPaths trail, @Nullable PerformRange under) {
    List<Cause> path = new ArrayList<>();
    if (under != null) {
      path.add(hazards.performer(under));
    }
    path.addAll(trail.jumpsTo(edge.from()));
    Statement last = lastStatement(edge, trail);
    if (last != null && !(last instanceof Statement.GoTo)) {
      path.add(
          new Cause(
              last.branches().isEmpty() ? last.span() : Span.of(last.span().first()),
              "Control goes on after this statement."));
    }
    Procedure into = (Procedure) flow.nodeAt(edge.to());
    if (into != null) {
      path.add(new Cause(into.header(), "It runs on into " + into.name() + "."));
      path.add(hazards.performer(Objects.requireNonNull(byStart.get(edge.to()))));
    }
    return new Fall(headerAbove(edge.from()), into, under, last instanceof Statement.Call, path);
  }

  private @Nullable Statement lastStatement(Edge fall, ForwardPaths trail) {
    List<Edge> path = trail.pathTo(fall.from());
    path.add(fall);
    for (int i = path.size() - 1; i >= 0; i--) {
      Statement statement = flow.statementAt(path.get(i).from());
      if (statement != null && !Idle.doesNothing(statement)) {
        return statement;
      }
    }
    return null;
  }

  private Span headerAbove(int point) {
    Node node = Objects.requireNonNull(flow.nodeAt(point));
    Procedure procedure = flow.procedures().at(node.span().first());
    return procedure != null
        ? procedure.header()
        : Objects.requireNonNull(flow.program().procedures().header());
  }
}
