package org.coboldeadcode.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coboldeadcode.flow.ReachabilitySolver.Summary;

/**
 * Where the three implementations of PERFORM differ. A stack returns only from the innermost range.
 * OS/VS returns from any active one. IBM returns wherever a return point is armed, and leaves those
 * of abandoned ranges armed. A point is live if any of them reaches it.
 */
final class ReturnPointAnalysis {
  private final ReachabilitySolver solver;
  private final SortTerminations sortStops;
  private final List<Summary> summaries;

  /** The ranges that were left with their return point armed. */
  private final BitSet stale = new BitSet();

  private BitSet[] descendants = new BitSet[0];

  ReturnPointAnalysis(FlowGraph graph, ReachabilitySolver solver) {
    this.solver = solver;
    sortStops = new SortTerminations(graph, solver, this::extentOf);
    summaries = solver.summaries();
  }

  /** Tells the solver what follows from the states that it has found so far. */
  void apply() {
    findDescendants();
    BitSet sharingAnEnd = new BitSet();
    for (Summary summary : summaries) {
      sharingAnEnd.set(bit(summary), solver.endingAt(summary.range.end()).size() > 1);
    }
    for (Summary summary : summaries) {
      solver.disturbs(
          summary, ActiveRanges.sure(withSameEnds(extentOf(summary.range), sharingAnEnd)));
    }
    sortStops.forEachAbandoned(
        (procedure, innermost) -> abandon(innermost, descendants[procedure.number()]));
    int known;
    do {
      known = stale.cardinality();
      returnAtForeignEnds();
    } while (stale.cardinality() > known);
  }

  /** The range itself, and all that it can perform, directly or not. */
  BitSet extentOf(PerformRange range) {
    BitSet extent = (BitSet) descendants[range.number()].clone();
    extent.set(ActiveRanges.bit(range.number()));
    return extent;
  }

  SortTerminations sortStops() {
    return sortStops;
  }

  boolean isRecursive(PerformRange range) {
    return descendants[range.number()].get(ActiveRanges.bit(range.number()));
  }

  private BitSet withSameEnds(BitSet ranges, BitSet sharingAnEnd) {
    for (int bit = sharingAnEnd.nextSetBit(0); bit >= 0; bit = sharingAnEnd.nextSetBit(bit + 1)) {
      if (ranges.get(bit)) {
        for (Summary other : solver.endingAt(summaries.get(bit / 2 - 1).range.end())) {
          ranges.set(bit(other));
        }
      }
    }
    return ranges;
  }

  private void returnAtForeignEnds() {
    BitSet abandoned = new BitSet();
    for (Summary summary : summaries) {
      if (!solver.fallsThrough(summary.range.end())) {
        continue;
      }
      BitSet passing = solver.passing(summary.range.end()).ranges();
      BitSet inside = descendants[summary.range.number()];
      if (stale.get(bit(summary))) {
        solver.returns(summary, false, true);
        abandoned.or(passing);
      } else if (inside.intersects(passing)) {
        solver.returns(summary, true, false);
        abandon(passing, inside);
      }
    }
    BitSet all = new BitSet();
    summaries.forEach(summary -> all.set(bit(summary)));
    abandon(abandoned, all);
  }

  /**
   * Marks as stale those of {@code candidates} that can be active while one of {@code innermost}
   * is.
   */
  private void abandon(BitSet innermost, BitSet candidates) {
    BitSet fresh = (BitSet) candidates.clone();
    fresh.andNot(stale);
    for (int bit = fresh.nextSetBit(0); bit >= 0; bit = fresh.nextSetBit(bit + 1)) {
      if (innermost.get(bit) || descendants[bit / 2].intersects(innermost)) {
        stale.set(bit);
      }
    }
  }

  private void findDescendants() {
    BitSet[] children = new BitSet[summaries.size() + 1];
    Arrays.setAll(children, number -> new BitSet());
    for (Summary summary : summaries) {
      ActiveRanges parents = ActiveRanges.NONE;
      for (int call : summary.calls) {
        ActiveRanges own = solver.contextsAt(call);
        parents = parents.containsAll(own) ? parents : parents.with(own);
      }
      for (int parent : parents.numbers()) {
        children[parent].set(bit(summary));
      }
    }
    descendants = new BitSet[children.length];
    for (int number = 1; number < children.length; number++) {
      descendants[number] = closure(number, children);
    }
  }

  /** Ranges with lower numbers are done, so meeting one of them settles all below it at once. */
  private BitSet closure(int number, BitSet[] children) {
    BitSet seen = new BitSet();
    BitSet open = (BitSet) children[number].clone();
    for (int bit = open.nextSetBit(0); bit >= 0; bit = open.nextSetBit(0)) {
      seen.set(bit);
      if (bit / 2 < number) {
        seen.or(descendants[bit / 2]);
      } else {
        open.or(children[bit / 2]);
      }
      open.andNot(seen);
    }
    return seen;
  }

  private static int bit(Summary summary) {
    return ActiveRanges.bit(summary.range.number());
  }
}
