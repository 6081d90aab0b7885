package org.coboldeadcode.source;

/** Where program text stands on a line. */
public enum SourceFormat {
  /** Sequence area in columns 1-6, indicator in 7, text in 8-72. */
  FIXED,
  /** As fixed, but text runs to the end of the line. */
  VARIABLE,
  /** Text anywhere. */
  FREE
}
