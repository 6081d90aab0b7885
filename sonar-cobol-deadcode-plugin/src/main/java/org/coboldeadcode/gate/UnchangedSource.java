package org.coboldeadcode.gate;

import static org.coboldeadcode.gate.BaselineFormat.onOneLine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.gate.BaselineProvenance.MemberState;

/** Tells whether all the source that a verdict rests on is what it was for the baseline. */
final class UnchangedSource {
  private final Map<String, MemberState> then;
  private final Map<String, MemberState> today;
  private final Predicate<String> isUnchangedIfUnrecorded;
  private final Map<String, FileResult> files = new HashMap<>();
  private final Map<String, List<FileResult>> includers = new HashMap<>();
  private final Map<String, Boolean> answers = new HashMap<>();

  UnchangedSource(
      Map<String, MemberState> then,
      Map<String, MemberState> today,
      ScanResult result,
      Predicate<String> isUnchangedIfUnrecorded) {
    this.then = then;
    this.today = today;
    this.isUnchangedIfUnrecorded = isUnchangedIfUnrecorded;
    for (FileResult file : result.files()) {
      files.put(file.path(), file);
      for (String copybook : file.copybooks()) {
        includers.computeIfAbsent(copybook, key -> new ArrayList<>()).add(file);
      }
    }
  }

  /**
   * Whether the finding's file and the files of its causes are all unchanged. A cause may lie in
   * another program, such as an abend routine that no longer returns.
   */
  boolean underlies(Finding finding) {
    return underlies(finding.location().path())
        && finding.related().stream()
            .map(cause -> cause.location().path())
            .allMatch(this::hasSameExpansion);
  }

  /**
   * Whether the file is unchanged, and so are a program's copybooks, or every program that includes
   * a copybook.
   */
  boolean underlies(String path) {
    return answers.computeIfAbsent(
        path,
        key ->
            compare(path, MemberState::isUnchangedIn)
                && hasSameExpansion(path)
                && includers.getOrDefault(path, List.of()).stream()
                    .allMatch(includer -> hasSameExpansion(includer.path())));
  }

  private boolean hasSameExpansion(String path) {
    FileResult file = files.get(path);
    return compare(path, MemberState::hasSameTextIn)
        && (file == null
            || file.copybooks().stream()
                .allMatch(copybook -> compare(copybook, MemberState::hasSameTextIn)));
  }

  private boolean compare(String path, BiPredicate<MemberState, MemberState> isSame) {
    MemberState before = then.get(onOneLine(path));
    MemberState after = today.get(onOneLine(path));
    if (before == null) {
      // The baseline has no record of it. A copybook from outside the scanned paths is then assumed
      // to be unchanged.
      return !files.containsKey(path) || isUnchangedIfUnrecorded.test(path);
    }
    return after != null && isSame.test(before, after);
  }
}
