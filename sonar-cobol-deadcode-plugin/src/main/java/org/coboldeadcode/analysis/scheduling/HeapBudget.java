package org.coboldeadcode.analysis.scheduling;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.findings.FileResult;

/**
 * Makes work on very large files take turns. Together they would fill the heap, and Java may then
 * collect garbage for minutes before it gives up.
 */
public final class HeapBudget {
  /** About what a byte of dense source grows to in a scan, as tokens, tree and graph. */
  private static final long SCAN_GROWTH = 64;

  /** The same for an edit: the verifier holds the program twice, beside the tree of the scan. */
  private static final long EDIT_GROWTH = 256;

  /** About what a token takes at the height of a verification. */
  private static final long VERIFIED_TOKEN_BYTES = 800;

  private final long bytes;
  private final int threads;
  private final int kibibytes;
  private final Semaphore free;

  public HeapBudget(long bytes, int threads) {
    this.bytes = bytes;
    this.threads = threads;
    kibibytes = (int) Math.max(1, Math.min(bytes >> 10, Integer.MAX_VALUE));
    free = new Semaphore(kibibytes, true);
  }

  /**
   * Runs the scan of a file once there is room for one of this size, or once no other is running.
   */
  <T> T scanWhenThereIsRoom(long fileBytes, Supplier<T> scan) {
    return holding(fileBytes * SCAN_GROWTH, scan);
  }

  /** Whether editing the program takes more than one thread's share of the heap. */
  public boolean mustBeEditedAlone(Path program) {
    return costOfEditing(program) > bytes / threads;
  }

  /** Runs an edit for each program, side by side; a very large one runs alone. */
  public <R> List<R> editEach(List<FileResult> programs, Function<FileResult, R> edit) {
    return WorkerPool.map(
        programs,
        threads,
        program ->
            holding(
                mustBeEditedAlone(program.file()) ? bytes : costOfEditing(program.file()),
                () -> edit.apply(program)));
  }

  /** A clause that says why an edit to the program cannot be verified; nothing when it can. */
  public Optional<String> shortageFor(CompilationUnit program) {
    long needed = program.text().tokens().size() * VERIFIED_TOKEN_BYTES;
    // A collector keeps part of the heap empty, so the advice is twice the need.
    long advised = (2 * needed >> 30) + 1;
    return needed <= bytes
        ? Optional.empty()
        : Optional.of(
            "Java's heap is too small for a program of this size (JAVA_OPTS=-Xmx"
                + advised
                + "g is enough)");
  }

  private static long costOfEditing(Path program) {
    return program.toFile().length() * EDIT_GROWTH;
  }

  /** A task must not ask the same budget for more, or it could wait for itself. */
  private <T> T holding(long neededBytes, Supplier<T> task) {
    int share = (int) Math.max(1, Math.min(neededBytes >> 10, kibibytes));
    free.acquireUninterruptibly(share);
    try {
      return task.get();
    } finally {
      free.release(share);
    }
  }
}
