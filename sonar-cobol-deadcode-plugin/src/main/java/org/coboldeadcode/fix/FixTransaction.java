package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coboldeadcode.edit.StoredVersion;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.write.Transaction;

/** Turns verified changes into the steps of a transaction, and tells what a failed one has left. */
public final class FixTransaction {
  private final FixResult result;
  private final Transaction transaction;

  /** By the number of the step that writes it. */
  private final Map<Integer, FileChange> steps = new HashMap<>();

  /** Nothing is written until the caller, who may add steps of its own, commits the transaction. */
  public FixTransaction(FixResult result, Transaction transaction) {
    this.result = result;
    this.transaction = transaction;
  }

  /**
   * The result without the changes that cannot be made in place, each now an error: the file is
   * read-only, or it or a file that it was verified with has changed since.
   */
  public static FixResult replaceable(FixResult planned) {
    Map<StoredVersion, Boolean> onDisk = new HashMap<>();
    return planned.after(
        change -> {
          change.checkReplaceable();
          for (Map.Entry<String, StoredVersion> other : change.grounds().readAlong().entrySet()) {
            if (!onDisk.computeIfAbsent(other.getValue(), StoredVersion::isOnDisk)) {
              throw new IOException(other.getKey() + " has changed since it was read");
            }
          }
        });
  }

  /**
   * Replaces the files in the order in which their edits were verified. A program may have to drop
   * a PERFORM before a copybook drops the paragraph, and only then the data that the paragraph
   * used. Such a file is replaced twice.
   */
  public void replaceFiles() {
    inOrder(result).forEach(change -> add(change, change.file()));
  }

  static List<FileChange> inOrder(FixResult result) {
    return result.changes().stream()
        .flatMap(last -> Stream.iterate(last, Objects::nonNull, each -> each.grounds().earlier()))
        .sorted(Comparator.comparingInt(change -> change.grounds().position()))
        .toList();
  }

  /** Writes each edited file elsewhere. */
  public void writeCopies(Function<FileChange, Path> target) {
    result.changes().forEach(change -> add(change, target.apply(change)));
  }

  private void add(FileChange change, Path target) {
    steps.put(transaction.size(), change);
    transaction.write(target, change.file(), out -> out.write(change.bytes()));
  }

  /** Whether the transaction failed on an edited file, and not in a step of the caller's. */
  public boolean caused(Transaction.Aborted failure) {
    return steps.containsKey(failure.failedStep());
  }

  /** The result with the changes that are on the disk, and an error for each of the others. */
  public FixResult after(Transaction.Aborted failure) {
    Map<String, FileChange> written = new TreeMap<>();
    for (int step = 0; step < failure.stepsInEffect(); step++) {
      FileChange change = steps.get(step);
      if (change != null) {
        written.put(change.path(), change);
      }
    }
    FileChange failed = steps.get(failure.failedStep());
    String culprit = failed == null ? failure.getFile() : failed.path();
    String cause = culprit + " could not be written: " + failure.getReason() + ".";
    Map<String, String> reasons = new HashMap<>();
    for (FileChange change : result.changes()) {
      FileChange onDisk = written.get(change.path());
      if (onDisk == null) {
        reasons.put(change.path(), "The edit was not made, because " + cause);
      } else if (!onDisk.equals(change)) {
        reasons.put(change.path(), "Only part of the edit was made, because " + cause);
      }
    }
    List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
    diagnostics.add(
        Diagnostic.error(
            culprit,
            0,
            (failed == null
                    ? "It was not written: " + failure.getReason() + "."
                    : FixResult.notWritten(failure))
                + (written.isEmpty() ? " So no edit was made." : " Run again to finish.")));
    diagnostics.sort(Diagnostic.ORDER);
    return new FixResult(List.copyOf(written.values()), result.failing(reasons), diagnostics);
  }
}
