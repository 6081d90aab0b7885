package org.coboldeadcode.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Statement;

/**
 * The points that control can reach from one point without entering a PERFORM or returning from
 * one, each with a shortest way to it.
 */
final class Trail {
  private final Flow flow;
  private final Map<Integer, Edge> arrivals = new HashMap<>();
  private final BitSet reached = new BitSet();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Integer> calls = new ArrayList<>();

  /** Goes no further than {@code end}, which is -1 when no range is active. */
  Trail(Flow flow, List<Integer> starts, int end) {
    this.flow = flow;
    Deque<Integer> open = new ArrayDeque<>(starts);
    starts.forEach(reached::set);
    while (!open.isEmpty()) {
      int point = open.remove();
      for (Edge edge : point == end ? List.<Edge>of() : stepsFrom(point)) {
        if (edge.kind() != Edge.Kind.RETURN) {
          edges.add(edge);
          if (!reached.get(edge.to())) {
            reached.set(edge.to());
            arrivals.put(edge.to(), edge);
            open.add(edge.to());
          }
        }
      }
    }
  }

  private List<Edge> stepsFrom(int point) {
    PerformRange range = flow.rangeAt(point).orElse(null);
    if (range == null) {
      return flow.successors(point);
    }
    calls.add(point);
    return flow.returns(range)
        ? List.of(new Edge(point, flow.resumePointOf(point), Edge.Kind.NEXT))
        : List.of();
  }

  boolean reaches(int point) {
    return reached.get(point);
  }

  /** Every step, each after the one by which its start is first reached. */
  List<Edge> edges() {
    return edges;
  }

  /** The call points on it. */
  List<Integer> calls() {
    return calls;
  }

  boolean isFirstArrival(Edge edge) {
    return edge.equals(arrivals.get(edge.to()));
  }

  /** The steps of a shortest way to a point that it reaches. */
  List<Edge> pathTo(int point) {
    List<Edge> path = new ArrayList<>();
    for (Edge edge = arrivals.get(point); edge != null; edge = arrivals.get(edge.from())) {
      path.add(edge);
    }
    Collections.reverse(path);
    return path;
  }

  /** The jumps on that way, for a reader to follow. */
  List<Cause> jumpsTo(int point) {
    List<Cause> jumps = new ArrayList<>();
    for (Edge edge : pathTo(point)) {
      Statement statement = flow.statementAt(edge.from());
      if (statement != null
          && edge.isJump()
          && flow.roleOf(edge.to()) == Flow.Role.HEADER
          && flow.nodeAt(edge.to()) instanceof Procedure to) {
        jumps.add(new Cause(statement.span(), "Control jumps from here to " + to.name() + "."));
      }
    }
    return jumps;
  }
}
