package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceReader;
import org.coboldeadcode.source.Tag;
import org.jspecify.annotations.Nullable;

/** An estate as it will be once the edits so far are written. Threads may share it. */
final class Workspace {
  private record Region(String path, String rule, int line, int offset) {}

  private final Analyzer stored;
  private final FixOptions options;
  private final Map<String, FileChange> changes = new ConcurrentHashMap<>();
  private final Map<Region, Outcome> outcomes = new ConcurrentHashMap<>();
  private final Map<String, String> failures = new ConcurrentHashMap<>();
  private volatile Analyzer analyzer;

  Workspace(Analyzer analyzer, FixOptions options) {
    stored = analyzer;
    this.analyzer = analyzer;
    this.options = options;
  }

  FixOptions options() {
    return options;
  }

  int threads() {
    return stored.settings().threads();
  }

  /**
   * Starts anew with the copybooks as they now are, and returns the analyzer that reads them so.
   */
  Analyzer refresh() {
    analyzer = with(Map.of());
    return analyzer;
  }

  /** An analyzer that also sees some edits which are only proposed. */
  Analyzer with(Map<Path, byte[]> proposed) {
    return stored.withReader(
        path -> {
          byte[] bytes = proposed.get(path);
          return bytes != null ? bytes : read(path);
        });
  }

  private String nameOf(Path file) {
    return stored.settings().nameOf(file);
  }

  private byte[] read(Path path) throws IOException {
    FileChange change = changes.get(nameOf(path));
    return change == null ? SourceReader.DISK.read(path) : change.draft().bytes();
  }

  UnitAnalysis analyze(Path program) throws IOException {
    return analyze(program, read(program));
  }

  UnitAnalysis analyze(Path program, byte[] bytes) {
    SourceFile file = new SourceFile(program, nameOf(program), bytes, stored.settings().source());
    return analyzer.check(analyzer.parse(file));
  }

  /** The edits so far to a file, given the file as an analysis of this workspace read it. */
  Draft draftOf(SourceFile file) throws IOException {
    FileChange change = changes.get(file.name());
    return change == null ? Draft.of(file) : change.draft();
  }

  /**
   * The change that a verified draft makes.
   *
   * @param verifiedWith the files that were read along with it
   * @throws UnsafeEditException when it cannot be written in this run's mode
   */
  FileChange changeFor(Draft draft, List<Path> verifiedWith) {
    Tag tag = options.mode() == FixMode.MARK ? new Tag(stored.settings().tag()) : null;
    byte[] verified = draft.bytes();
    byte[] written =
        tag == null ? verified : new Rendering(draft.stored(), draft.edits(), tag).bytes();
    SameCode.demand(draft.stored(), verified, written, stored.settings().source());
    Set<String> prerequisites = new TreeSet<>();
    for (Path path : verifiedWith) {
      FileChange other = changes.get(nameOf(path));
      if (other != null) {
        prerequisites.add(other.path());
      }
    }
    FileChange earlier = changes.get(draft.stored().name());
    if (earlier != null) {
      prerequisites.addAll(earlier.prerequisites());
    }
    return new FileChange(draft, tag, prerequisites);
  }

  void commit(FileChange change) {
    changes.put(change.path(), change);
  }

  @Nullable FileChange changeTo(String path) {
    return changes.get(path);
  }

  /** Leaves a file as it is stored, whatever was planned for it so far. */
  void fail(String path, String reason) {
    failures.putIfAbsent(path, reason);
  }

  boolean hasFailed(String path) {
    return failures.containsKey(path);
  }

  /** A later round may finish what an earlier one began, but cannot undo it. */
  void record(Outcome outcome) {
    Location location = outcome.finding().location();
    outcomes.merge(
        new Region(
            location.path(),
            outcome.finding().rule().key(),
            outcome.startLine(),
            location.startOffset()),
        outcome,
        (earlier, later) ->
            earlier.status().isEdited() && !later.status().isEdited()
                ? earlier
                : earlier.with(later.status(), later.reason()));
  }

  List<Outcome> outcomes() {
    List<Outcome> sorted = new ArrayList<>(outcomes.values());
    sorted.sort(
        Comparator.comparing((Outcome outcome) -> outcome.finding().location().path())
            .thenComparingInt(Outcome::startLine)
            .thenComparingInt(outcome -> outcome.finding().location().startOffset())
            .thenComparing(outcome -> outcome.finding().rule().key()));
    return sorted;
  }

  FixResult result(List<Diagnostic> diagnostics) {
    List<FileChange> sorted =
        changes.values().stream()
            .filter(FileChange::changesBytes)
            .sorted(Comparator.comparing(FileChange::path))
            .toList();
    return new FixResult(sorted, outcomes(), diagnostics).without(new HashMap<>(failures));
  }
}
