package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.scheduling.HeapBudget;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapTest {
  private static final Sample SMALL =
      Sample.procedures("|     GOBACK.\n- OLD.\n-     DISPLAY K.\n");
  private static final Sample LARGE =
      Sample.procedures(
          "|     DISPLAY K\n".repeat(1000) + "|     GOBACK.\n- OLD.\n-     DISPLAY K.\n");

  @TempDir Path directory;

  @Test
  void fixesAProgramThatNeedsTheHeapToItself() throws IOException {
    Folder folder = write();
    Folder.apply(plan(folder, 2 << 20));
    assertThat(folder.read("SMALL.cbl")).isEqualTo(SMALL.after());
    assertThat(folder.read("LARGE.cbl")).isEqualTo(LARGE.after());
  }

  @Test
  void refusesAProgramThatDoesNotFitAndFixesTheOthers() throws IOException {
    FixResult result = plan(write(), 1 << 20);
    assertThat(result.changes()).extracting(FileChange::path).containsExactly("SMALL.cbl");
    assertThat(result.diagnostics())
        .filteredOn(Diagnostic::isError)
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.path()).isEqualTo("LARGE.cbl");
              assertThat(error.message()).contains("-Xmx1g", "left as it was");
            });
  }

  @Test
  void runsALargeProgramWhileNoOtherRuns() throws IOException {
    Analyzer analyzer = new Analyzer(write().settings());
    List<FileResult> programs = analyzer.scan(List.of(directory), Analyzer.Progress.NONE).files();
    List<FileResult> many =
        Collections.nCopies(200, programs).stream().flatMap(List::stream).toList();
    AtomicInteger running = new AtomicInteger();
    List<Integer> company =
        new HeapBudget(2 << 20, 4)
            .editEach(
                many,
                program -> {
                  running.incrementAndGet();
                  LockSupport.parkNanos(100_000);
                  int others = running.decrementAndGet();
                  return program.path().equals("LARGE.cbl") ? others : 0;
                });
    assertThat(company).hasSize(400).containsOnly(0);
  }

  private Folder write() throws IOException {
    return new Folder(directory)
        .write("SMALL.cbl", SMALL.before())
        .write("LARGE.cbl", LARGE.before());
  }

  private FixResult plan(Folder folder, long heapBytes) {
    return new Fixer(
            new Analyzer(folder.settings()), new FixOptions(FixMode.REMOVE, false), heapBytes)
        .fixAll(List.of(directory), Analyzer.Progress.NONE);
  }
}
