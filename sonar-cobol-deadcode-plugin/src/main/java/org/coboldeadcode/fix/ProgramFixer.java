package org.coboldeadcode.fix;

import java.util.List;
import java.util.Set;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.source.SourceFile;

/** Fixes programs, each by itself, and notes which copybooks that may have left with dead code. */
final class ProgramFixer {
  private final Workspace workspace;
  private final FindingSelection selection;
  private final CopybookHints hints = new CopybookHints();

  ProgramFixer(Workspace workspace, FindingSelection selection) {
    this.workspace = workspace;
    this.selection = selection;
  }

  void fix(List<FileResult> programs) {
    workspace
        .heap()
        .editEach(
            programs,
            program ->
                workspace.attempt(
                    program.path(),
                    () ->
                        run(
                            new ProgramRounds(
                                workspace, workspace.analyze(program.file()), selection),
                            true)));
  }

  /**
   * Fixes a program that a scan has just analysed, unless it is so large that it must wait until
   * the scan is over. Threads may call it at the same time.
   */
  void fix(UnitAnalysis analysis) {
    SourceFile file = analysis.unit().text().file();
    if (!workspace.heap().mustBeEditedAlone(file.path())) {
      workspace.attempt(
          file.name(), () -> run(new ProgramRounds(workspace, analysis, selection), false));
    }
  }

  Set<String> suspectCopybooks() {
    return hints.suspects();
  }

  /** Only the rounds hold the program's tree, so each can drop that of the one before. */
  private void run(ProgramRounds rounds, boolean changedSinceScan) {
    List<String> copybooks =
        Includers.filesOf(rounds.analysis()).stream().skip(1).map(SourceFile::name).toList();
    boolean edited = rounds.run(copybooks);
    hints.add(edited || changedSinceScan ? copybooks : List.of(), rounds.analysis());
  }
}
