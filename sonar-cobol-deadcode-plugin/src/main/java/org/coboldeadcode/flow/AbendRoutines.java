package org.coboldeadcode.flow;

import java.util.Set;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.CompilerFeatures;
import org.coboldeadcode.preprocess.FeatureTrait;

/** The called programs that never come back. */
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

  /** A CALL with a phrase expects to fail to find its program, and so can go on. */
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
