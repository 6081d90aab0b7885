package org.coboldeadcode.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The ranges that can be the innermost active one at a point. A range is in the set as
 * <em>sure</em>, as <em>unsure</em> (its return point may be gone), or both. Sets are immutable, so
 * a run of statements shares one.
 */
final class ActiveRanges {
  static final ActiveRanges NONE = new ActiveRanges(new long[0]);
  private static final long SURE_BITS = 0x5555_5555_5555_5555L;

  private final long[] words;
  private int @Nullable [] numbers;

  private ActiveRanges(long[] words) {
    this.words = words;
  }

  /** The bit that stands for a range, here and in the sets that {@link #ranges} gives. */
  static int bit(int rangeNumber) {
    return rangeNumber * 2;
  }

  static ActiveRanges sure(BitSet ranges) {
    return new ActiveRanges(ranges.toLongArray());
  }

  static ActiveRanges sure(int rangeNumber) {
    long[] words = new long[bit(rangeNumber) / Long.SIZE + 1];
    words[words.length - 1] = 1L << bit(rangeNumber);
    return new ActiveRanges(words);
  }

  boolean isEmpty() {
    for (long word : words) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  boolean hasSure(int rangeNumber) {
    return has(bit(rangeNumber));
  }

  boolean hasUnsure(int rangeNumber) {
    return has(bit(rangeNumber) + 1);
  }

  private boolean has(int bit) {
    return (word(bit / Long.SIZE) & 1L << bit) != 0;
  }

  private long word(int index) {
    return index < words.length ? words[index] : 0;
  }

  boolean containsAll(ActiveRanges other) {
    for (int i = 0; i < other.words.length; i++) {
      if ((other.words[i] & ~word(i)) != 0) {
        return false;
      }
    }
    return true;
  }

  ActiveRanges with(ActiveRanges other) {
    if (other.containsAll(this)) {
      return other;
    }
    long[] union = Arrays.copyOf(words, Math.max(words.length, other.words.length));
    for (int i = 0; i < other.words.length; i++) {
      union[i] |= other.words[i];
    }
    return new ActiveRanges(union);
  }

  ActiveRanges withoutSure(int rangeNumber) {
    if (!hasSure(rangeNumber)) {
      return this;
    }
    long[] rest = Arrays.copyOf(words, words.length);
    rest[bit(rangeNumber) / Long.SIZE] &= ~(1L << bit(rangeNumber));
    return new ActiveRanges(rest);
  }

  /**
   * This set with the sure members of {@code affected} made unsure; all of them when it is null.
   */
  ActiveRanges shaken(@Nullable ActiveRanges affected) {
    long[] result = null;
    for (int i = 0; i < words.length; i++) {
      long moved = words[i] & SURE_BITS & (affected == null ? -1 : affected.word(i));
      if (moved != 0) {
        result = result == null ? Arrays.copyOf(words, words.length) : result;
        result[i] = (words[i] & ~moved) | moved << 1;
      }
    }
    return result == null ? this : new ActiveRanges(result);
  }

  /** The ranges in the set, sure or not, each at its {@link #bit}. */
  BitSet ranges() {
    long[] folded = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      folded[i] = (words[i] | words[i] >>> 1) & SURE_BITS;
    }
    return BitSet.valueOf(folded);
  }

  /** The numbers of the ranges in the set, ascending. */
  int[] numbers() {
    if (numbers == null) {
      BitSet ranges = ranges();
      int[] found = new int[ranges.cardinality()];
      for (int i = 0, bit = -1; i < found.length; i++) {
        bit = ranges.nextSetBit(bit + 1);
        found[i] = bit / 2;
      }
      numbers = found;
    }
    return numbers;
  }
}
