package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Statement;

/**
 * The points that control can reach from some starting points, each with a shortest path to it. A
 * PERFORM that returns counts as one step: paths neither enter its range, nor return from a range.
 */
final class ForwardPaths {
  private final Flow flow;
  private final BitSet firstArrivals = new BitSet();
  private final BitSet reached = new BitSet();
  private final ArrayList<Edge> edges = new ArrayList<>();
  private final List<Integer> calls = new ArrayList<>();

  /**
   * Searches from the starts. Paths stop at {@code end}, the end of the active range, which is -1
   * on the main line.
   */
  ForwardPaths(Flow flow, List<Integer> starts, int end) {
    this.flow = flow;
    starts.forEach(reached::set);
    starts.forEach(start -> leave(start, end));
    for (int i = 0; i < edges.size(); i++) {
      int point = edges.get(i).to();
      if (!reached.get(point)) {
        reached.set(point);
        firstArrivals.set(i);
        leave(point, end);
      }
    }
  }

  private void leave(int point, int end) {
    if (point == end) {
      return;
    }
    // The successors of a procedure's end include a return to each PERFORM. Only the fall-through
    // is wanted here.
    if (flow.roleOf(point) == Flow.Role.END) {
      Procedure procedure = (Procedure) Objects.requireNonNull(flow.nodeAt(point));
      if (flow.fallsThrough(procedure)) {
        edges.add(new Edge(point, flow.pointBelow(procedure), Edge.Kind.FALL_THROUGH));
      }
      return;
    }
    List<Edge> steps = flow.successors(point);
    for (int i = 0; i < steps.size(); i++) {
      Edge edge = steps.get(i);
      if (edge.kind() == Edge.Kind.PERFORM) {
        calls.add(point);
        if (flow.returns(flow.rangeAt(point).orElseThrow())) {
          edges.add(new Edge(point, flow.resumePointOf(point), Edge.Kind.NEXT));
        }
      } else {
        edges.add(edge);
      }
    }
  }

  boolean reaches(int point) {
    return reached.get(point);
  }

  /** Every step of the paths, in breadth-first order. */
  List<Edge> edges() {
    return edges;
  }

  /** The call points of the PERFORMs that the paths pass. */
  List<Integer> calls() {
    return calls;
  }

  /** Whether the edge at this index of {@link #edges} is the first that leads to its point. */
  boolean isFirstArrival(int index) {
    return firstArrivals.get(index);
  }

  /** The steps of a shortest way to a point that it reaches. */
  List<Edge> pathTo(int point) {
    List<Edge> path = new ArrayList<>();
    int at = point;
    for (int i = edges.size() - 1; i >= 0; i--) {
      if (firstArrivals.get(i) && edges.get(i).to() == at) {
        path.add(edges.get(i));
        at = edges.get(i).from();
      }
    }
    Collections.reverse(path);
    return path;
  }

  /** The jumps on the shortest path to the point, worded for the reader of a finding. */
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
