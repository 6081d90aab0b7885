package org.coboldeadcode.cli;

/** What the process tells its caller. */
final class ExitStatus {
  /** The command did its job. There may have been findings and warnings. */
  static final int DONE = 0;

  static final int GATE_FAILED = 1;

  /** Wrong usage, or anything else that kept the command from doing its job. */
  static final int USAGE = 2;

  /** Done, but a file was not understood or an edit was refused. */
  static final int ERRORS = 3;

  private ExitStatus() {}
}
