package org.coboldeadcode.inquiry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.flow.PerformRange;
import org.jspecify.annotations.Nullable;

/**
 * A shortest way from an entry point to a live point.
 *
 * @param start the point that it starts at
 */
record ControlPath(int start, List<Edge> edges) {
  /** A point, and the end at which the innermost PERFORM returns. */
  private record State(int point, int rangeEnd) {}

  private record Arrival(@Nullable State from, @Nullable Edge edge) {}

  private static final int NO_RANGE = -1;

  /**
   * Prefers a path on which each PERFORM returns to its own caller. A point can be live without
   * such a path only where PERFORM ranges overlap.
   */
  static ControlPath to(Flow flow, int target) {
    ControlPath route = search(flow, flow.entryPoints(), target, true);
    if (route == null) {
      route = search(flow, flow.entryPoints(), target, false);
    }
    if (route == null) {
      route = search(flow, flow.asynchronousPoints(), target, false);
    }
    return route != null ? route : new ControlPath(target, List.of());
  }

  private static @Nullable ControlPath search(
      Flow flow, List<Integer> starts, int target, boolean strict) {
    Map<State, Arrival> seen = new HashMap<>();
    Deque<State> waiting = new ArrayDeque<>();
    for (int start : starts) {
      waiting.add(new State(start, NO_RANGE));
      seen.put(waiting.getLast(), new Arrival(null, null));
    }
    while (!waiting.isEmpty()) {
      State state = waiting.remove();
      if (state.point() == target) {
        return backFrom(state, seen);
      }
      for (Edge edge : steps(flow, state, strict)) {
        int end = state.rangeEnd();
        if (strict && edge.kind() == Edge.Kind.PERFORM) {
          end = flow.rangeAt(edge.from()).orElseThrow().end();
        }
        State next = new State(edge.to(), end);
        if (seen.putIfAbsent(next, new Arrival(state, edge)) == null) {
          waiting.add(next);
        }
      }
    }
    return null;
  }

  private static List<Edge> steps(Flow flow, State state, boolean strict) {
    int point = state.point();
    List<Edge> steps = new ArrayList<>(flow.successors(point));
    if (strict) {
      steps.removeIf(edge -> edge.kind() == Edge.Kind.RETURN || point == state.rangeEnd());
    }
    PerformRange range = flow.rangeAt(point).orElse(null);
    if (range != null && flow.returns(range)) {
      steps.add(new Edge(point, flow.resumePointOf(point), Edge.Kind.NEXT));
    }
    return steps;
  }

  private static ControlPath backFrom(State last, Map<State, Arrival> seen) {
    List<Edge> edges = new ArrayList<>();
    for (Arrival at = seen.get(last); at != null && at.edge() != null; at = seen.get(at.from())) {
      edges.add(at.edge());
    }
    Collections.reverse(edges);
    return new ControlPath(edges.isEmpty() ? last.point() : edges.get(0).from(), edges);
  }
}
