package org.coboldeadcode.analysis.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.analysis.checking.CheckedFile;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.checks.CheckSettings;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.model.ProgramModel;
import org.coboldeadcode.preprocess.Token;

/**
 * What the user should know about the data names of a file, and about assumptions that do not fit
 * them.
 */
final class DataWarnings {
  private DataWarnings() {}

  static List<Diagnostic> about(CheckedFile file, Set<Rule> rules) {
    boolean judgesData =
        CheckSettings.followValuesFor(rules)
            || rules.stream().anyMatch(rule -> rule.family() == Family.UNUSED);
    List<Cause> problems = new ArrayList<>();
    for (ProgramModel model : file.models()) {
      problems.addAll(model.assumptions().misfits());
      if (judgesData) {
        problems.addAll(model.scope().problems().all());
      }
    }
    return problems.stream().map(DataWarnings::warning).toList();
  }

  private static Diagnostic warning(Cause problem) {
    Token place = problem.span().first();
    return Diagnostic.warning(place.file().name(), place.line(), problem.message());
  }
}
