package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coboldeadcode.estate.ProgramSummary.Trait;
import org.coboldeadcode.findings.Diagnostic;

/**
 * Whether the scan holds JCL, CSD or roots, which tell how programs are started. Without them a
 * program that looks like a main program is assumed to be started from outside.
 */
record EntryPointEvidence(boolean hasJcl, boolean hasCsd, boolean hasRoots) {
  /**
   * Whether the scan holds the kind of member that would start this program: CSD for one that uses
   * CICS, and JCL for one that has files.
   */
  boolean cover(ProgramSummary program) {
    if (hasRoots || program.is(Trait.CONTAINED)) {
      return true;
    }
    if (program.is(Trait.USES_CICS)) {
      return hasCsd;
    }
    return hasJcl || (hasCsd && !program.is(Trait.HAS_FILES));
  }

  /**
   * One warning that names the kind of member that is missing, if any program was assumed to be a
   * main program for lack of it.
   */
  List<Diagnostic> explain(List<ProgramSummary> programs, Predicate<ProgramSummary> assumed) {
    List<Diagnostic> warnings = new ArrayList<>();
    // Whoever scans a single program is not asking whether it is used.
    if (programs.size() > 1 && programs.stream().anyMatch(assumed)) {
      String unseen = hasJcl ? "CSD" : hasCsd ? "JCL" : "JCL, CSD";
      String kind = hasJcl ? "CICS " : hasCsd ? "batch " : "";
      warnings.add(
          Diagnostic.warning(
              "",
              0,
              ("No %s or root is in sight, so %sentry points are unknown and no %smain program is"
                      + " reported as unused. Scan those members too, or name entry points with"
                      + " --root.")
                  .formatted(unseen, kind, kind)));
    }
    return warnings;
  }
}
