package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.coboldeadcode.ast.Statement;

/**
 * Finds where a SORT or MERGE can end early. One that fails, or finds 16 in SORT-RETURN, does not
 * come back from its next RELEASE or RETURN: control goes on after the SORT or MERGE statement.
 * That place is live in any case, so the step is no edge of the graph. But data and CICS handlers
 * arrive there as they were at the RELEASE or RETURN.
 */
final class SortTerminations {
  private final FlowGraph graph;
  private final ReachabilitySolver solver;
  private final Function<PerformRange, BitSet> extents;

  /** {@code extents} gives the numbers of a range and of all that it can perform. */
  SortTerminations(
      FlowGraph graph, ReachabilitySolver solver, Function<PerformRange, BitSet> extents) {
    this.graph = graph;
    this.solver = solver;
    this.extents = extents;
  }

  static boolean mayStop(Statement statement) {
    return statement.verb().equals("RELEASE") || statement.verb().equals("RETURN");
  }

  /** The points of the live SORT and MERGE statements that can be stopped at this point. */
  List<Integer> sortsStoppedAt(int point) {
    if (!graph.sortTransfers.get(point)) {
      return List.of();
    }
    List<Integer> sorts = new ArrayList<>(1);
    for (int call : graph.sortCalls) {
      if (!abandoned(call, point).isEmpty()) {
        sorts.add(graph.points.get(call).partner);
      }
    }
    return sorts;
  }

  /**
   * Visits each input or output procedure, with the numbers of the innermost ranges that are left
   * without returning if the sort ends early.
   */
  void forEachAbandoned(BiConsumer<PerformRange, BitSet> action) {
    for (int call : graph.sortCalls) {
      BitSet innermost = new BitSet();
      graph.sortTransfers.stream().forEach(point -> innermost.or(abandoned(call, point)));
      action.accept(Objects.requireNonNull(graph.points.get(call).range), innermost);
    }
  }

  private BitSet abandoned(int call, int point) {
    PerformRange procedure = graph.points.get(call).range;
    if (procedure == null || !solver.isReached(call)) {
      return new BitSet();
    }
    BitSet ranges = extents.apply(procedure);
    ranges.and(solver.activeAt(point).numberSet());
    return ranges;
  }
}
