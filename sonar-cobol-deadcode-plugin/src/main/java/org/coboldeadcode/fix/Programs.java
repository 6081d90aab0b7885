package org.coboldeadcode.fix;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.analysis.Workers;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.source.SourceFile;

/** Fixes programs, each by itself, and notes which copybooks that may have left with dead code. */
final class Programs {
  private final Workspace workspace;
  private final Selection selection;
  private final CopybookHints hints = new CopybookHints();

  Programs(Workspace workspace, Selection selection) {
    this.workspace = workspace;
    this.selection = selection;
  }

  void fix(List<FileResult> programs) {
    Workers.map(
        programs,
        workspace.threads(),
        program ->
            workspace.attempt(program.path(), () -> run(workspace.analyze(program.file()), true)));
  }

  /** Fixes a program that a scan has just analysed. Threads may call it at the same time. */
  void fix(UnitAnalysis analysis) {
    workspace.attempt(analysis.unit().text().file().name(), () -> run(analysis, false));
  }

  Set<String> suspectCopybooks() {
    return hints.suspects();
  }

  private void run(UnitAnalysis analysis, boolean changedSinceScan) throws IOException {
    List<String> copybooks =
        Includers.filesOf(analysis).stream().skip(1).map(SourceFile::name).toList();
    ProgramRounds rounds = new ProgramRounds(workspace, analysis, selection);
    boolean edited = rounds.run(copybooks);
    hints.add(edited || changedSinceScan ? copybooks : List.of(), rounds.analysis());
  }
}
