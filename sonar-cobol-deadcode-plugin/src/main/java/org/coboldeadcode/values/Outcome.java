package org.coboldeadcode.values;

/** Whether a condition holds, over all the runs that reach it. */
public enum Outcome {
  ALWAYS,
  NEVER,
  SOMETIMES;

  static Outcome of(boolean holds) {
    return holds ? ALWAYS : NEVER;
  }

  Outcome not() {
    return this == SOMETIMES ? this : of(this == NEVER);
  }

  Outcome and(Outcome other) {
    return this == NEVER || other == ALWAYS ? this : other;
  }

  Outcome or(Outcome other) {
    return not().and(other.not()).not();
  }
}
