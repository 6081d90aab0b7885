package org.coboldeadcode.preprocess;

/**
 * An effect of a compiler option, a directive, a special register, an intrinsic function or a
 * run-time routine that the analyses must allow for.
 */
public enum FeatureTrait {
  /** Several threads may run the program at once, on one WORKING-STORAGE. */
  THREADS,
  /** A condition handler may resume the program after an abend. */
  RESUMES,
  /** Java reads and writes the items between the directive's ON and its OFF. */
  SHARES_WITH_JAVA,
  /** The running program can tell the names of its paragraphs and sections. */
  SHOWS_NAMES,
  /** The running program can tell the line that a statement stands on. */
  SHOWS_LINES,
  /** Numeric items may have other sizes than is usual. */
  OWN_WIDTHS,
  /** A collating sequence may make texts with different characters compare as equal. */
  OWN_TEXT_ORDER,
  /** The function or register may answer differently when it is asked again. */
  VARIES,
  /** Calling the function changes what it returns later, as with FUNCTION RANDOM. */
  CHANGES_STATE
}
