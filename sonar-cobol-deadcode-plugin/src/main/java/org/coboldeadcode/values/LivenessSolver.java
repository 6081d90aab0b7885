package org.coboldeadcode.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;

/**
 * Works out at which points of a flow a value may still be read, given where it is read and where
 * it is overwritten. It does so for up to 64 items at once, one to each bit of a {@code long}.
 */
final class LivenessSolver {
  /** The set of all items. */
  static final long ALL = -1;

  /**
   * The edges into each point, as linked lists. This holds the last edge into each point, {@code
   * earlierStep} the edge before each, and {@code stepFrom} where each starts.
   */
  private final int[] lastStepInto;

  private int[] earlierStep;
  private int[] stepFrom;

  /** The next free edge number. Number 0 marks the end of a list. */
  private int steps = 1;

  /**
   * The items that are live after each point before solving starts: all of them where control goes
   * no further, and none elsewhere.
   */
  private final long[] atEnds;

  LivenessSolver(Flow flow) {
    int size = flow.size();
    lastStepInto = new int[size];
    earlierStep = new int[size + 1];
    stepFrom = new int[size + 1];
    atEnds = new long[size];
    for (int point = 0; point < size; point++) {
      addSteps(point, flow.isReached(point) ? flow.successors(point) : List.of());
    }
  }

  private void addSteps(int point, List<Edge> edges) {
    int count = edges.size();
    atEnds[point] = count == 0 ? ALL : 0;
    if (steps + count > stepFrom.length) {
      stepFrom = Arrays.copyOf(stepFrom, (steps + count) * 2);
      earlierStep = Arrays.copyOf(earlierStep, stepFrom.length);
    }
    for (int i = 0; i < count; i++) {
      int next = edges.get(i).to();
      stepFrom[steps] = point;
      earlierStep[steps] = lastStepInto[next];
      lastStepInto[next] = steps++;
    }
  }

  /**
   * The items that are live after each point. Liveness travels against the flow of control, so the
   * points are visited from the end of the text to its start.
   */
  long[] liveAfter(long[] read, long[] overwritten) {
    long[] live = atEnds.clone();
    BitSet pending = new BitSet();
    for (int point = live.length - 1; point >= 0; point--) {
      passOn(point, (live[point] & ~overwritten[point]) | read[point], live, point, pending);
    }
    int point = pending.length() - 1;
    while (point >= 0) {
      pending.clear(point);
      while (passOn(point, (live[point] & ~overwritten[point]) | read[point], live, 0, pending)) {
        point--;
      }
      point = pending.previousSetBit(point);
      point = point >= 0 ? point : pending.length() - 1;
    }
    return live;
  }

  /**
   * Makes the items that are live before a point live after its predecessors, and returns whether
   * the point just above it gained any. Other predecessors that gained become pending if their
   * number is at least {@code firstPassed}; the caller has yet to visit the rest.
   */
  private boolean passOn(int point, long before, long[] live, int firstPassed, BitSet pending) {
    boolean above = false;
    for (int step = lastStepInto[point]; step != 0; step = earlierStep[step]) {
      int earlier = stepFrom[step];
      if ((before & ~live[earlier]) != 0) {
        live[earlier] |= before;
        if (earlier == point - 1) {
          above = true;
        } else if (earlier >= firstPassed) {
          pending.set(earlier);
        }
      }
    }
    return above;
  }
}
