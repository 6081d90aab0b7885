package org.coboldeadcode.analysis.results;

import java.nio.file.Path;

/** All that is kept of one file once its syntax tree is dropped, and all that this rests on. */
public record MemberResult(
    ResultBasis basis,
    MemberOutcome outcome,
    CopybookVotes votes,
    AssumptionUse assumptions,
    Reading reading) {
  /** Whether the text of a file could be had. If not, it may include any copybook. */
  public enum Reading {
    READ,
    UNREAD,
    /** It is unread for a reason that its basis does not name, so another try may succeed. */
    OUT_OF_MEMORY
  }

  public Path path() {
    return basis.file();
  }

  /** The path as reports show it. */
  public String name() {
    return basis.settings().nameOf(path());
  }
}
