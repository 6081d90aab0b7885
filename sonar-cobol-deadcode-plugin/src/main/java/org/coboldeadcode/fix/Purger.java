package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.Workers;
import org.coboldeadcode.edit.Draft;
import org.coboldeadcode.edit.LineEdits;
import org.coboldeadcode.edit.SameCode;
import org.coboldeadcode.edit.UnsafeEditException;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.Tag;

/** Plans the deletion of the lines that carry the tag. It writes nothing. */
public final class Purger {
  private final Settings settings;
  private final Analyzer analyzer;
  private final Tag tag;
  private final SparedFiles spared;

  public Purger(Settings settings) {
    this(new Analyzer(settings.withRules(Set.of())), path -> false);
  }

  /** A purger that never edits the files at the excluded paths. The analyzer needs no rules. */
  public Purger(Analyzer analyzer, Predicate<String> excluded) {
    this.analyzer = analyzer;
    settings = analyzer.settings();
    spared = new SparedFiles(analyzer, excluded);
    tag = new Tag(settings.tag());
  }

  public FixResult purge(List<Path> paths, Analyzer.Progress progress) {
    ScanResult scan = analyzer.scan(paths, progress);
    Set<String> faulty =
        scan.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::path)
            .collect(Collectors.toSet());
    List<FileResult> members =
        scan.files().stream()
            .filter(file -> file.kind() == MemberKind.PROGRAM || file.kind() == MemberKind.COPYBOOK)
            .filter(
                file ->
                    file.status() == FileResult.Status.ANALYZED && !faulty.contains(file.path()))
            .filter(file -> !spared.isExcluded(file.path()))
            .toList();
    Map<String, String> failures = new ConcurrentHashMap<>();
    List<FileChange> changes =
        Workers.map(members, settings.threads(), member -> purge(member, failures)).stream()
            .flatMap(Optional::stream)
            .toList();
    List<Diagnostic> diagnostics = new ArrayList<>(spared.diagnosticsOf(scan));
    List<FileChange> allowed = new ArrayList<>();
    for (FileChange change : changes) {
      spared
          .reasonFor(change.path())
          .map(reason -> "The marked lines in " + change.path() + " stay. " + reason)
          .ifPresentOrElse(
              message -> diagnostics.add(Diagnostic.warning("", 0, message)),
              () -> allowed.add(change));
    }
    return new FixResult(allowed, List.of(), diagnostics).without(new HashMap<>(failures));
  }

  private Optional<FileChange> purge(FileResult member, Map<String, String> failures) {
    try {
      SourceFile file = analyzer.read(member.file());
      LineEdits edits = LineEdits.none();
      for (int line = 1; line <= file.lineCount(); line++) {
        edits.dead().set(line, tag.isOn(file, line));
      }
      if (!edits.isEmpty()) {
        Draft draft = new Draft(file, edits);
        SameCode.demand(file, file.text().bytes(), draft.bytes(), settings.source());
        return Optional.of(new FileChange(draft, null, Grounds.NONE));
      }
    } catch (IOException e) {
      failures.put(member.path(), FixResult.notWritten(e));
    } catch (UnsafeEditException e) {
      failures.put(member.path(), e.reason());
    }
    return Optional.empty();
  }
}
