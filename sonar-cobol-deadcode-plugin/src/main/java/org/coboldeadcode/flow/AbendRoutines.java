package org.coboldeadcode.flow;

import java.util.Set;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.CompilerFeatures;
import org.coboldeadcode.preprocess.FeatureTrait;

/**
 * Recognises a CALL that ends the run: one of an abend routine of Language Environment, such as
 * CEE3ABD, or of the site's own.
 */
final class AbendRoutines {
  private static final Set<String> LANGUAGE_ENVIRONMENT = Set.of("CEE3ABD", "CEE3AB2", "ILBOABN0");

  private final CompilationUnit unit;
  private final Set<String> siteRoutines;
  private final CompilerFeatures features;

  AbendRoutines(CompilationUnit unit, Set<String> siteRoutines) {
    this.unit = unit;
    this.siteRoutines = siteRoutines;
    features = new CompilerFeatures(unit.text());
  }

  /**
   * Whether control never gets past the CALL. One with ON EXCEPTION or ON OVERFLOW expects that its
   * program may not be found, and so can go on.
   */
  boolean neverReturns(Statement.Call call) {
    String target = call.literalTarget();
    if (target == null || !call.branches().isEmpty()) {
      return false;
    }
    boolean abends =
        siteRoutines.contains(target)
            || (LANGUAGE_ENVIRONMENT.contains(target)
                && unit.allPrograms().stream().noneMatch(program -> program.name().equals(target)));
    return abends && !mayResume();
  }

  /** Whether a condition handler can resume the program after the statement that abended. */
  boolean mayResume() {
    return features.has(FeatureTrait.RESUMES);
  }
}
