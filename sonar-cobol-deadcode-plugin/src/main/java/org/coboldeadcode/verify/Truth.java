package org.coboldeadcode.verify;

import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Whether a condition holds in all the runs that come to it. */
enum Truth {
  YES,
  NO,
  MAYBE;

  static Truth of(boolean holds) {
    return holds ? YES : NO;
  }

  /** What all the values agree on; MAYBE if they are not known. */
  static <T> Truth ofAll(@Nullable Collection<T> values, Function<T, Truth> test) {
    return values == null
        ? MAYBE
        : values.stream().map(test).reduce((a, b) -> a == b ? a : MAYBE).orElse(MAYBE);
  }

  Truth not() {
    return this == MAYBE ? MAYBE : of(this == NO);
  }

  Truth and(Truth other) {
    if (this == NO || other == NO) {
      return NO;
    }
    return this == other ? this : MAYBE;
  }

  Truth or(Truth other) {
    return not().and(other.not()).not();
  }
}
