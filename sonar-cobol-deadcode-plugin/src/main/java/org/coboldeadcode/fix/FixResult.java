package org.coboldeadcode.fix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.write.AtomicFile;

/**
 * Verified edits, none of them written yet. Each list is in the order of paths and lines.
 *
 * @param diagnostics those of the scan, and an error for each edit that failed verification
 */
public record FixResult(
    List<FileChange> changes, List<Outcome> outcomes, List<Diagnostic> diagnostics) {
  /** Something to do with a change, such as writing it. */
  @FunctionalInterface
  public interface Action {
    void accept(FileChange change) throws IOException;
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /**
   * Does something with each change, and returns the result without those for which it failed, each
   * now an error. A change that rests on a failed one fails too.
   */
  public FixResult after(Action action) {
    Map<String, String> failures = new HashMap<>();
    for (FileChange change : changes) {
      try {
        if (!failWithPrerequisite(change, failures)) {
          action.accept(change);
        }
      } catch (IOException e) {
        failures.put(change.path(), notWritten(e));
      }
    }
    return without(failures);
  }

  /**
   * The result without the changes to these paths, for the reasons given, and all that rest on
   * them.
   */
  FixResult without(Map<String, String> failures) {
    for (int known = 0; known < failures.size(); ) {
      known = failures.size();
      changes.forEach(change -> failWithPrerequisite(change, failures));
    }
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    failures.forEach((path, reason) -> all.add(Diagnostic.error(path, 0, reason)));
    all.sort(Diagnostic.ORDER);
    return new FixResult(
        changes.stream().filter(change -> !failures.containsKey(change.path())).toList(),
        failing(failures),
        all);
  }

  /** The outcomes, given that the edits to these paths failed for these reasons. */
  List<Outcome> failing(Map<String, String> reasons) {
    List<Outcome> now = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      String reason = reasons.get(outcome.finding().location().path());
      now.add(
          reason != null && outcome.status().isEdited()
              ? outcome.with(Outcome.Status.FAILED, reason)
              : outcome);
    }
    return now;
  }

  private static boolean failWithPrerequisite(FileChange change, Map<String, String> failures) {
    for (String path : change.grounds().prerequisites()) {
      if (failures.containsKey(path)) {
        failures.putIfAbsent(
            change.path(), "The edit rests on one to " + path + ", which was not made.");
        return true;
      }
    }
    return false;
  }

  static String notWritten(IOException failure) {
    return "The edit was not written: " + AtomicFile.causeOf(failure) + ".";
  }
}
