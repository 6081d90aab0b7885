package org.coboldeadcode.values;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The state at each point during constant propagation, and the points that are yet to be visited. A
 * point that is reached for the first time goes first. One whose state only grew waits, so that one
 * visit passes many new values on.
 */
final class PropagationWorklist {
  private final @Nullable ImmutableBitSet[] states;
  private final BitSet grown = new BitSet();
  private final int[] fresh;
  private int freshCount;
  private int sweep;

  PropagationWorklist(int points) {
    states = new ImmutableBitSet[points];
    fresh = new int[points];
  }

  /** The state at the point, or null if control has not arrived there yet. */
  @Nullable ImmutableBitSet stateAt(int point) {
    return states[point];
  }

  void join(int point, ImmutableBitSet state) {
    ImmutableBitSet known = states[point];
    if (known == null) {
      states[point] = state;
      fresh[freshCount++] = point;
      return;
    }
    ImmutableBitSet joined = known.or(state);
    if (joined != known) {
      states[point] = joined;
      grown.set(point);
    }
  }

  boolean isEmpty() {
    return freshCount == 0 && grown.isEmpty();
  }

  int next() {
    if (freshCount > 0) {
      return fresh[--freshCount];
    }
    sweep = grown.nextSetBit(sweep);
    sweep = sweep >= 0 ? sweep : grown.nextSetBit(0);
    grown.clear(sweep);
    return sweep;
  }
}
