package org.coboldeadcode.analysis;

import java.util.List;
import org.coboldeadcode.analysis.checking.CheckedFile;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.checks.Issue;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.model.ProgramModel;

/**
 * All that is known about one source file. It holds the syntax tree, so keep it no longer than
 * needed. A file with an error has no facts and no issues.
 */
public record UnitAnalysis(
    CompilationUnit unit, List<ProgramFacts> programs, List<Reported> issues) {
  /**
   * An issue with the finding made of it. One that lies in a copybook holds for this expansion
   * only.
   *
   * @param silenced whether a NOSONAR comment covers it
   */
  public record Reported(ProgramFacts facts, Issue issue, Finding finding, boolean silenced) {}

  /** What is known about each program, apart from any rule. */
  public List<ProgramModel> models() {
    return programs.stream().map(ProgramFacts::model).toList();
  }

  static UnitAnalysis of(CheckedFile file) {
    return new UnitAnalysis(
        file.unit(),
        file.programs(),
        file.issues().stream()
            .map(each -> new Reported(each.facts(), each.issue(), each.finding(), each.silenced()))
            .toList());
  }
}
