package org.coboldeadcode.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.fix.DeletionPatch;
import org.coboldeadcode.fix.FileChange;
import org.coboldeadcode.fix.FixOptions;
import org.coboldeadcode.fix.FixResult;
import org.coboldeadcode.fix.Fixer;
import org.coboldeadcode.fix.Outcome;

/**
 * The patches for some findings of a working copy: one for each file, so that all apply together.
 */
final class Edits {
  private final Map<Finding, Outcome> outcomes = new HashMap<>();
  private final Map<String, String> patchNames = new HashMap<>();
  private final Map<String, byte[]> patches = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics;

  Edits(WorkingCopy copy, List<Finding> findings, FixOptions options) throws IOException {
    Deletions deletions = new Deletions(copy.result(), findings);
    List<Finding> toEdit = new ArrayList<>();
    for (Finding finding : findings) {
      deletions.outcomeOf(finding).ifPresentOrElse(this::note, () -> toEdit.add(finding));
    }
    FixResult fixed = new Fixer(copy.analyzer(), options).fixOnly(copy.result(), toEdit);
    fixed.outcomes().forEach(this::note);
    diagnostics = fixed.diagnostics();
    for (FileChange change : fixed.changes()) {
      add(change.path(), change.patch());
    }
    for (FileResult member : deletions.members()) {
      add(member.path(), DeletionPatch.of(member.file(), member.path()));
    }
  }

  private void note(Outcome outcome) {
    outcomes.put(outcome.finding(), outcome);
  }

  private void add(String path, byte[] patch) {
    String name = PatchFolder.patchName(patches.size() + 1, path);
    patchNames.put(path, name);
    patches.put(name, patch);
  }

  /** By file name. */
  Map<String, byte[]> patches() {
    return patches;
  }

  String patchNameOf(String editedPath) {
    return Objects.requireNonNull(patchNames.get(editedPath));
  }

  Outcome outcomeOf(Finding finding) {
    return Objects.requireNonNull(outcomes.get(finding));
  }

  /** Those of the scan, and an error for each edit that failed verification. */
  List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
