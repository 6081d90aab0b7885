package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.analysis.Workers;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.fix.Outcome.Status;

/** Plans and verifies the edits that fix findings. It writes nothing. */
public final class Fixer {
  private final Analyzer analyzer;
  private final FixOptions options;

  /** The analyzer's settings give the rules and the tag. */
  public Fixer(Analyzer analyzer, FixOptions options) {
    this.analyzer = analyzer;
    this.options = options;
  }

  /**
   * Fixes every proven finding under the paths, and those that this exposes, until none is left.
   */
  public FixResult fixAll(List<Path> paths, Analyzer.Progress progress) {
    ScanResult first = analyzer.scan(paths, (done, total) -> progress.advanced(done, 3 * total));
    Analyzer.Progress rest = (done, total) -> progress.advanced(total + 2 * done, 3 * total);
    Workspace workspace = new Workspace(analyzer, options);
    ScanResult scan = first;
    while (fixProven(scan, workspace, rest)) {
      scan = workspace.refresh().scan(paths, Analyzer.Progress.NONE);
    }
    return workspace.result(first.diagnostics());
  }

  /** Returns whether a new scan could find more. */
  private static boolean fixProven(
      ScanResult scan, Workspace workspace, Analyzer.Progress progress) {
    List<Finding> findings =
        scan.findings().stream()
            .filter(finding -> finding.fixable() && finding.confidence() == Confidence.PROVEN)
            .toList();
    Includers includers = new Includers(scan);
    CopybookHints hints = fixPrograms(includers, findings, Selection.PROVEN, workspace, progress);
    List<Finding> shared = inCopybooks(includers, findings);
    for (Stage stage : Stage.values()) {
      if (new CopybookRound(workspace, includers, stage, Selection.exactly(shared)).run(shared)) {
        return true;
      }
    }
    return scan.files().stream().anyMatch(file -> hints.mayHoldMore(file.path()));
  }

  /**
   * Fixes these findings of a scan by this analyzer, and no others. The result has one outcome for
   * each.
   */
  public FixResult fixOnly(ScanResult scan, Collection<Finding> findings) {
    Workspace workspace = new Workspace(analyzer, options);
    Includers includers = new Includers(scan);
    Selection selection = Selection.of(findings);
    fixPrograms(includers, findings, selection, workspace, Analyzer.Progress.NONE);
    for (Stage stage : Stage.values()) {
      new CopybookRound(workspace, includers, stage, selection)
          .run(inCopybooks(includers, findings));
    }
    Set<Finding> settled =
        workspace.outcomes().stream()
            .map(Outcome::finding)
            .collect(Collectors.toCollection(HashSet::new));
    for (Finding finding : findings) {
      if (settled.add(finding)) {
        workspace.record(unplanned(finding, workspace));
      }
    }
    return workspace.result(scan.diagnostics());
  }

  private static Outcome unplanned(Finding finding, Workspace workspace) {
    FileChange change = workspace.changeTo(finding.location().path());
    if (change != null
        && !finding.codeLines().isEmpty()
        && finding.codeLines().stream().allMatch(change::takesOut)) {
      return Outcome.of(finding, Status.FIXED, "");
    }
    String reason =
        finding.fixable()
            ? "Another edit changed the code that it is about. Scan again."
            : "There is no edit for it.";
    return Outcome.of(finding, Status.DECLINED, reason);
  }

  /**
   * For each finding in a program's own file, the edit that fixes it with no other. Each costs an
   * analysis of its program. A finding that cannot go alone has no entry.
   */
  public Map<Finding, List<Replacement>> fixEach(ScanResult scan, Collection<Finding> findings) {
    Workspace workspace = new Workspace(analyzer, options);
    Selection selection = Selection.of(findings);
    Map<Finding, List<Replacement>> edits = new HashMap<>();
    Workers.map(
            new Includers(scan).unshared(pathsOf(findings)),
            workspace.threads(),
            program -> fixEach(program, selection, workspace))
        .forEach(edits::putAll);
    return edits;
  }

  private static Map<Finding, List<Replacement>> fixEach(
      FileResult program, Selection selection, Workspace workspace) {
    Map<Finding, List<Replacement>> edits = new HashMap<>();
    guarded(
        program,
        workspace,
        () -> {
          UnitAnalysis analysis = workspace.analyze(program.file());
          Draft draft = Draft.of(analysis.unit().text().file());
          for (Candidate candidate : Candidate.in(draft, analysis, selection)) {
            Trial trial = Trial.of(workspace, analysis, draft, List.of(candidate));
            if (trial.edited() != null) {
              edits.put(
                  candidate.finding(),
                  workspace.changeFor(trial.draft(), List.of()).replacements());
            }
          }
        });
    return edits;
  }

  private static CopybookHints fixPrograms(
      Includers includers,
      Collection<Finding> findings,
      Selection selection,
      Workspace workspace,
      Analyzer.Progress progress) {
    List<FileResult> programs =
        includers.unshared(pathsOf(findings)).stream()
            .filter(program -> !workspace.hasFailed(program.path()))
            .toList();
    CopybookHints hints = new CopybookHints();
    AtomicInteger done = new AtomicInteger();
    Workers.map(
        programs,
        workspace.threads(),
        program -> {
          guarded(
              program,
              workspace,
              () -> {
                UnitAnalysis edited = new ProgramRounds(workspace, program.file(), selection).run();
                if (edited != null) {
                  hints.add(program.copybooks(), edited);
                }
              });
          synchronized (done) {
            progress.advanced(done.incrementAndGet(), programs.size());
          }
          return program;
        });
    return hints;
  }

  private interface Task {
    void run() throws IOException;
  }

  /** Whatever goes wrong with one program costs the user that program alone. */
  private static void guarded(FileResult program, Workspace workspace, Task task) {
    try {
      task.run();
    } catch (IOException e) {
      workspace.fail(program.path(), FixResult.notWritten(e));
    } catch (UnsafeEditException e) {
      workspace.fail(program.path(), e.reason() + " The file is left as it was.");
    } catch (RuntimeException e) {
      workspace.fail(
          program.path(),
          "The edit failed (" + e + "), so the file is left as it was. Please report it.");
    }
  }

  private static List<Finding> inCopybooks(Includers includers, Collection<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.fixable() && includers.isIncluded(finding.location().path()))
        .toList();
  }

  private static Set<String> pathsOf(Collection<Finding> findings) {
    return findings.stream().map(finding -> finding.location().path()).collect(Collectors.toSet());
  }
}
