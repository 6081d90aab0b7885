package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coboldeadcode.estate.ProgramSummary.Trait;
import org.coboldeadcode.findings.Diagnostic;

/**
 * What is in sight of the ways that programs are started. Where that is too little, a program that
 * looks like a main program is taken for one.
 */
record EntryPoints(boolean hasJcl, boolean hasCsd, boolean hasRoots) {
  /** Whether whatever would start such a program is in sight. */
  boolean cover(ProgramSummary program) {
    if (hasRoots || program.is(Trait.CONTAINED)) {
      return true;
    }
    if (program.is(Trait.USES_CICS)) {
      return hasCsd;
    }
    return hasJcl || (hasCsd && !program.is(Trait.HAS_FILES));
  }

  /** Says once what is not in sight, if any program was taken for a main program because of it. */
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
