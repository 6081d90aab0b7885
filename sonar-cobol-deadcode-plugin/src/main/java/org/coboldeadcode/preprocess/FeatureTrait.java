package org.coboldeadcode.preprocess;

/** What an option, a directive, a register, a function or a routine makes possible. */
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
  /** Texts with different characters may compare as equal. */
  OWN_TEXT_ORDER,
  /** The function or register may answer differently when it is asked again. */
  VARIES,
  /** Asking the function changes what it answers later. */
  CHANGES_STATE
}
