package org.coboldeadcode.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.flow.PerformRange;
import org.jspecify.annotations.Nullable;

/**
 * Tells which tracked items each PERFORM range can change, itself or through the ranges that it
 * performs. The answer is a mask over the bits of a state.
 */
final class RangeEffects {
  private final ImmutableBitSet[] masks;

  /** {@code effects} gives the bits that the statement or test at a point changes, or null. */
  RangeEffects(Flow flow, ImmutableBitSet none, IntFunction<@Nullable ImmutableBitSet> effects) {
    masks = new ImmutableBitSet[flow.ranges().size() + 1];
    Arrays.fill(masks, none);
    BitSet[] performers = new BitSet[masks.length];
    Arrays.setAll(performers, range -> new BitSet());
    for (int point = 0; point < flow.size(); point++) {
      ImmutableBitSet own = flow.isReached(point) ? effects.apply(point) : null;
      if (own != null) {
        for (int range : flow.innermostRangesAt(point)) {
          masks[range] = masks[range].or(own);
        }
      }
    }
    for (PerformRange range : flow.ranges()) {
      for (int call : flow.callsOf(range)) {
        for (int outer : flow.innermostRangesAt(call)) {
          performers[range.number()].set(outer);
        }
      }
    }
    BitSet pending = new BitSet();
    pending.set(0, masks.length);
    for (int inner = masks.length - 1; inner >= 0; inner = pending.length() - 1) {
      pending.clear(inner);
      BitSet outers = performers[inner];
      for (int outer = outers.nextSetBit(0); outer >= 0; outer = outers.nextSetBit(outer + 1)) {
        ImmutableBitSet joined = masks[outer].or(masks[inner]);
        if (joined != masks[outer]) {
          masks[outer] = joined;
          pending.set(outer);
        }
      }
    }
  }

  ImmutableBitSet of(PerformRange range) {
    return masks[range.number()];
  }
}
