package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.analysis.scheduling.HeapBudget;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a file when an analysis asks for an edit that would do harm. */
class RefusalTest {
  private static final Sample PROGRAM =
      Sample.procedures(
          """
          |     DISPLAY 'LIVE'
          |     GOBACK.
          - OLD. DISPLAY 'OLD'.
          """);

  @TempDir Path directory;

  @Test
  void theOtherEditsGoThrough() throws IOException {
    FixResult result = fixWithAWrongVerdict(true);

    assertThat(new String(result.changes().get(0).draft().bytes(), StandardCharsets.UTF_8))
        .isEqualTo(PROGRAM.after());
  }

  @Test
  void aRefusalIsAnErrorAtItsLine() throws IOException {
    FixResult result = fixWithAWrongVerdict(false);

    assertThat(result.changes()).isEmpty();
    assertThat(result.outcomes()).extracting(Outcome::status).containsOnly(Outcome.Status.FAILED);
    assertThat(result.diagnostics())
        .singleElement()
        .matches(Diagnostic::isError)
        .matches(error -> error.line() == 10 && error.message().contains("verifier refused"));
  }

  private FixResult fixWithAWrongVerdict(boolean besideTheRightOne) throws IOException {
    Folder folder = new Folder(directory).write("SAMPLE.cbl", PROGRAM.before());
    Workspace workspace =
        new Workspace(
            new Analyzer(folder.settings()),
            new FixOptions(FixMode.REMOVE, false),
            new HeapBudget(Long.MAX_VALUE, 1),
            new SparedFiles(new Analyzer(folder.settings()), file -> false));
    UnitAnalysis analysis = workspace.analyze(directory.resolve("SAMPLE.cbl"));
    UnitAnalysis.Reported right = analysis.issues().get(0);
    Statement live = right.facts().scope().statements().get(0);
    List<UnitAnalysis.Reported> issues =
        new ArrayList<>(besideTheRightOne ? List.of(right) : List.of());
    issues.add(
        new UnitAnalysis.Reported(
            right.facts(), right.issue().fix(Fix.remove(live)), right.finding(), false));
    UnitAnalysis wrong = new UnitAnalysis(analysis.unit(), analysis.programs(), issues);
    new ProgramRounds(workspace, wrong, FindingSelection.PROVEN).run(List.of());
    return workspace.result(new ScanResult(List.of(), List.of(), List.of()));
  }
}
