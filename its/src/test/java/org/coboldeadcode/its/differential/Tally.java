package org.coboldeadcode.its.differential;

import java.util.Locale;

/** What the trials covered, which shows that they could have failed. */
final class Tally {
  int programs;
  int edited;
  int statements;
  int onlyUnderIbm;
  int neverRun;
  int found;

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d programs, %,d of them edited; %,d statements, %,d of which run only under IBM's"
            + " PERFORM; %,d never ran, and %,d (%.1f%%) of those were proven dead",
        programs,
        edited,
        statements,
        onlyUnderIbm,
        neverRun,
        found,
        100.0 * found / neverRun);
  }
}
