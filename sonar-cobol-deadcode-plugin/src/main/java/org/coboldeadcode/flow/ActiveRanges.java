package org.coboldeadcode.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The PERFORM ranges that can be the innermost active one at a point, by {@link
 * PerformRange#number}. Number 0 is the main line, which no PERFORM started.
 *
 * <p>IBM's compiler keeps one return point at the end of a range, and a later PERFORM with the same
 * end overwrites it. So the set tells apart the runs in which a range's return point is
 * <em>intact</em>, where it is certain to return, from those in which it may be
 * <em>overwritten</em>, where control may also fall through its end. A range can be in the set in
 * both ways.
 *
 * <p>Sets are immutable, so consecutive statements share one.
 */
final class ActiveRanges {
  static final ActiveRanges NONE = new ActiveRanges(new long[0]);
  private static final int[] NO_NUMBERS = {};

  /** For each 64 ranges, one word of the intact ones and then one of the overwritten ones. */
  private final long[] words;

  private int @Nullable [] numbers;

  private ActiveRanges(long[] words) {
    this.words = words;
  }

  /** The ranges with these numbers, each with its return point intact. */
  static ActiveRanges intact(BitSet rangeNumbers) {
    long[] intact = rangeNumbers.toLongArray();
    long[] words = new long[intact.length * 2];
    for (int i = 0; i < intact.length; i++) {
      words[i * 2] = intact[i];
    }
    return new ActiveRanges(words);
  }

  static ActiveRanges intact(int rangeNumber) {
    long[] words = new long[intactWordOf(rangeNumber) + 2];
    words[intactWordOf(rangeNumber)] = 1L << rangeNumber;
    return new ActiveRanges(words);
  }

  private static int intactWordOf(int rangeNumber) {
    return rangeNumber / Long.SIZE * 2;
  }

  boolean isEmpty() {
    for (long word : words) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  boolean hasIntact(int rangeNumber) {
    return (word(intactWordOf(rangeNumber)) & 1L << rangeNumber) != 0;
  }

  boolean hasOverwritten(int rangeNumber) {
    return (word(intactWordOf(rangeNumber) + 1) & 1L << rangeNumber) != 0;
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

  ActiveRanges withoutIntact(int rangeNumber) {
    if (!hasIntact(rangeNumber)) {
      return this;
    }
    long[] rest = Arrays.copyOf(words, words.length);
    rest[intactWordOf(rangeNumber)] &= ~(1L << rangeNumber);
    return new ActiveRanges(rest);
  }

  /**
   * The set after the return points of some ranges may have been overwritten. It is this very
   * object if that changes nothing.
   *
   * @param affected those ranges, as intact members; null stands for all ranges
   */
  ActiveRanges afterOverwriting(@Nullable ActiveRanges affected) {
    long[] result = null;
    for (int i = 0; i < words.length; i += 2) {
      long moved = words[i] & (affected == null ? -1 : affected.word(i));
      if (moved != 0) {
        result = result == null ? Arrays.copyOf(words, words.length) : result;
        result[i] &= ~moved;
        result[i + 1] |= moved;
      }
    }
    return result == null ? this : new ActiveRanges(result);
  }

  /** A new set of the numbers of its ranges, whatever the state of their return points. */
  BitSet numberSet() {
    long[] either = new long[words.length / 2];
    for (int i = 0; i < either.length; i++) {
      either[i] = words[i * 2] | words[i * 2 + 1];
    }
    return BitSet.valueOf(either);
  }

  /** The same numbers in ascending order. The array is shared, and must not be changed. */
  int[] numbers() {
    // All threads share the empty set, so nothing is ever written to it.
    if (words.length == 0) {
      return NO_NUMBERS;
    }
    if (numbers == null) {
      BitSet set = numberSet();
      int[] found = new int[set.cardinality()];
      for (int i = 0, number = -1; i < found.length; i++) {
        number = set.nextSetBit(number + 1);
        found[i] = number;
      }
      numbers = found;
    }
    return numbers;
  }
}
