package org.coboldeadcode.its.differential.translator;

/** The ways in which real builds read the text around EXEC SQL. */
public enum Toolchain {
  /** The period after an INCLUDE belongs to the INCLUDE, and ends no sentence. */
  DB2_COPROCESSOR,
  /** The same, and what follows END-EXEC on its line is dropped. */
  DB2_PRECOMPILER,
  /** The period after an INCLUDE stays in the text. */
  PERIOD_KEEPING_PRECOMPILER
}
