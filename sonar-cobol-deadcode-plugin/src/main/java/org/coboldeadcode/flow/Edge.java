package org.coboldeadcode.flow;

import org.jspecify.annotations.Nullable;

/** A step that control can take between two points of a {@link Flow}. */
public record Edge(int from, int to, Kind kind) {
  /** What makes control take the step. */
  public enum Kind {
    NEXT,
    /** Into a branch, or into the body of a loop. */
    BRANCH,
    /** Past a statement with none of its branches taken, or out of a loop at its test. */
    NO_BRANCH,
    /** GO TO, NEXT SENTENCE or one of the EXIT forms. */
    JUMP,
    /** A GO TO to the target that an ALTER gave it. */
    ALTERED,
    /** From the end of a procedure to what stands below it. */
    FALL_THROUGH,
    /** From a call point to the start of its range. */
    PERFORM,
    /** From the end of a range to where a call point resumes. */
    RETURN,
    /** To the label of a CICS HANDLE. */
    HANDLE,
    /** To the label of an SQL WHENEVER GO TO, or to the call point of a WHENEVER DO PERFORM. */
    WHENEVER,
    /** To the call point from which a USE section of the DECLARATIVES is run. */
    USE,
    /** Past a statement that only some builds compile, in a build that leaves it out. */
    OTHER_BUILD,
    /** Back to the caller, at {@link Flow#exitPoint}. */
    LEAVE,
    /**
     * To a procedure whose name occurs in text that was not understood, and which may jump there.
     */
    UNKNOWN
  }

  /** Whether a statement or a handler sends control there, rather than the order of the text. */
  boolean isJump() {
    return kind == Kind.JUMP
        || kind == Kind.ALTERED
        || kind == Kind.HANDLE
        || kind == Kind.WHENEVER;
  }

  // Written by hand because the JVM links a record's generated equals and hashCode at first use,
  // which measurably slows a short scan.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edge that && from == that.from && to == that.to && kind == that.kind;
  }

  @Override
  public int hashCode() {
    return 31 * from + to;
  }
}
