package org.coboldeadcode.values;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable bit set of a fixed size. Adding bits that are there already gives back the same
 * object, so that the states of neighbouring points are shared and a change shows by identity.
 */
final class Bits {
  private final long[] words;

  private Bits(long[] words) {
    this.words = words;
  }

  static Bits of(BitSet bits, int size) {
    return new Bits(Arrays.copyOf(bits.toLongArray(), size / Long.SIZE + 1));
  }

  boolean get(int bit) {
    return (words[bit / Long.SIZE] & (1L << bit)) != 0;
  }

  Bits with(int bit) {
    if (get(bit)) {
      return this;
    }
    long[] changed = words.clone();
    changed[bit / Long.SIZE] |= 1L << bit;
    return new Bits(changed);
  }

  Bits or(Bits other) {
    return other == this ? this : or(other, null);
  }

  /** Adds those of the other's bits that are in the mask; with no mask, all. */
  Bits or(Bits other, @Nullable Bits mask) {
    long[] changed = words;
    for (int i = 0; i < words.length; i++) {
      long added = other.words[i] & ~words[i] & (mask == null ? -1 : mask.words[i]);
      if (added != 0) {
        changed = changed == words ? words.clone() : changed;
        changed[i] |= added;
      }
    }
    return changed == words ? this : new Bits(changed);
  }

  /** Clears the bits from {@code from} up to, but not including, {@code to}. */
  Bits without(int from, int to) {
    long[] changed = words.clone();
    for (int i = from; i < to; i++) {
      changed[i / Long.SIZE] &= ~(1L << i);
    }
    return new Bits(changed);
  }

  Bits without(Bits other) {
    long[] changed = words.clone();
    for (int i = 0; i < words.length; i++) {
      changed[i] &= ~other.words[i];
    }
    return new Bits(changed);
  }
}
