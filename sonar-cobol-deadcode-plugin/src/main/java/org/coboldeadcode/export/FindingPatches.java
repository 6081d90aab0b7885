package org.coboldeadcode.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.fix.FileChange;
import org.coboldeadcode.fix.FixOptions;
import org.coboldeadcode.fix.FixResult;
import org.coboldeadcode.fix.Fixer;
import org.coboldeadcode.fix.Outcome;
import org.coboldeadcode.fix.SparedFiles;
import org.coboldeadcode.patch.FileDiff;
import org.coboldeadcode.patch.PatchWriter;

/**
 * The patches for some findings of a working copy: one for each file, so that all apply together.
 */
final class FindingPatches {
  private final Map<Finding, Outcome> outcomes = new HashMap<>();
  private final Map<String, String> patchNames = new HashMap<>();
  private final Map<String, byte[]> patches = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The patches will be applied in the folder {@code base}. */
  FindingPatches(
      WorkingCopy copy,
      List<Finding> findings,
      FixOptions options,
      Predicate<String> excluded,
      Path base)
      throws IOException {
    MemberDeletions deletions =
        new MemberDeletions(copy, findings, new SparedFiles(copy.analyzer(), excluded));
    List<Finding> toEdit = new ArrayList<>();
    for (Finding finding : findings) {
      deletions.outcomeOf(finding).ifPresentOrElse(this::note, () -> toEdit.add(finding));
    }
    FixResult planned =
        new Fixer(copy.analyzer(), options, excluded).fixOnly(copy.result(), toEdit);
    PatchWriter writer =
        new PatchWriter(
            base,
            Stream.concat(
                    planned.changes().stream().map(FileChange::file),
                    deletions.members().stream().map(FileResult::file))
                .toList());
    Map<String, byte[]> byPath = new HashMap<>();
    FixResult fixed =
        planned.after(
            change -> byPath.put(change.path(), writer.patch(change.file(), change.difference())));
    fixed.outcomes().forEach(this::note);
    diagnostics.addAll(fixed.diagnostics());
    for (FileChange change : fixed.changes()) {
      add(change.path(), Objects.requireNonNull(byPath.get(change.path())));
    }
    for (FileResult member : deletions.members()) {
      FileDiff deletion = FileDiff.deleting(Files.readAllBytes(member.file()));
      add(member.path(), writer.patch(member.file(), deletion));
    }
    writer.notes().forEach(note -> diagnostics.add(Diagnostic.warning("", 0, note)));
  }

  private void note(Outcome outcome) {
    outcomes.put(outcome.finding(), outcome);
  }

  private void add(String path, byte[] patch) {
    String name = PatchFolder.patchName(patches.size() + 1, path);
    patchNames.put(path, name);
    patches.put(name, patch);
  }

  /** The text of each patch, by the name of its file. */
  Map<String, byte[]> patches() {
    return patches;
  }

  String patchNameOf(String editedPath) {
    return Objects.requireNonNull(patchNames.get(editedPath));
  }

  Outcome outcomeOf(Finding finding) {
    return Objects.requireNonNull(outcomes.get(finding));
  }

  /**
   * The diagnostics of the scan, an error for each edit that failed, and a note on each place where
   * the patches do not apply.
   */
  List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
