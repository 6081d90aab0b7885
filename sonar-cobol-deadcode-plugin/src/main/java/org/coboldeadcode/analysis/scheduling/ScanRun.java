package org.coboldeadcode.analysis.scheduling;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.coboldeadcode.analysis.checking.CheckedFile;
import org.coboldeadcode.analysis.copybooks.CopybookFinder;
import org.coboldeadcode.analysis.discovery.FileListing;
import org.coboldeadcode.analysis.discovery.MemberLoader;
import org.coboldeadcode.analysis.member.MemberScanner;
import org.coboldeadcode.analysis.merge.AbendInference;
import org.coboldeadcode.analysis.merge.EstateGraph;
import org.coboldeadcode.analysis.merge.InheritedHandlers;
import org.coboldeadcode.analysis.merge.MemberResults;
import org.coboldeadcode.analysis.merge.ResultMerger;
import org.coboldeadcode.analysis.results.MemberResult;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.ScanResult;

/**
 * One run over the members of an estate. Of each file only its {@link MemberResult} stays in
 * memory.
 */
public final class ScanRun {
  /** The report, with the graph and the results of single files that it was made of. */
  public record Finished(ScanResult report, Estate estate, MemberResults results) {}

  private final FileListing listing;
  private final MemberLoader loader;
  private final CopybookFinder copybooks;
  private final int threads;
  private final MemberScanner scanner;
  private final HeapBudget heap;

  public ScanRun(FileListing listing, MemberLoader loader, CopybookFinder copybooks, int threads) {
    this.listing = listing;
    this.loader = loader;
    this.copybooks = copybooks;
    this.threads = threads;
    scanner = new MemberScanner(loader, copybooks);
    heap = new HeapBudget(Runtime.getRuntime().maxMemory(), threads);
  }

  /**
   * Analyses every file, and again those that run under a caller's condition handler or call an
   * abend routine, which may then never return either.
   *
   * @param roots the programs that are started from outside the estate
   * @param progress hears how many files are done, from one thread at a time
   * @param observer is shown the first analysis of each program, from several threads at once
   */
  public Finished run(List<String> roots, IntConsumer progress, Consumer<CheckedFile> observer) {
    List<MemberResult> all = scanAll(progress, observer);
    MemberResults results = new MemberResults(all);
    EstateGraph graph = new EstateGraph(results, listing, loader, roots);
    // A handler gives a program a way back, so this comes before any is found to have none.
    Set<Path> resumable = InheritedHandlers.filesUnder(results, graph.estate());
    if (!resumable.isEmpty()) {
      all.addAll(
          WorkerPool.map(
              List.copyOf(resumable), threads, path -> scan(path, Map.of(), true, file -> {})));
      results = new MemberResults(all);
    }
    Map<Path, Map<String, Location>> outdated = AbendInference.outdated(results, graph.estate());
    if (!outdated.isEmpty() || !resumable.isEmpty()) {
      while (!outdated.isEmpty()) {
        all.addAll(
            WorkerPool.map(
                List.copyOf(outdated.entrySet()),
                threads,
                caller ->
                    scan(
                        caller.getKey(),
                        caller.getValue(),
                        resumable.contains(caller.getKey()),
                        file -> {})));
        results = new MemberResults(all);
        outdated = AbendInference.outdated(results, graph.estate());
      }
      graph = new EstateGraph(results, listing, loader, roots);
    }
    return new Finished(
        ResultMerger.merge(results, graph, listing, copybooks.index(), loader),
        graph.estate(),
        results);
  }

  private List<MemberResult> scanAll(IntConsumer progress, Consumer<CheckedFile> observer) {
    AtomicInteger done = new AtomicInteger();
    List<MemberResult> results =
        WorkerPool.map(
            listing.files(),
            threads,
            path -> {
              MemberResult result = scan(path, Map.of(), false, observer);
              synchronized (done) {
                progress.accept(done.incrementAndGet());
              }
              return result;
            });
    if (threads > 1) {
      results.replaceAll(result -> aloneIfOutOfMemory(result, observer));
    }
    return results;
  }

  /**
   * Another thread's file may have filled the heap, so a file that ran out of memory is tried again
   * alone.
   */
  private MemberResult aloneIfOutOfMemory(MemberResult result, Consumer<CheckedFile> observer) {
    return result.reading() == MemberResult.Reading.OUT_OF_MEMORY
        ? WorkerPool.map(List.of(result.path()), 1, path -> scan(path, Map.of(), false, observer))
            .get(0)
        : result;
  }

  private MemberResult scan(
      Path path,
      Map<String, Location> abendRoutines,
      boolean underCallersHandler,
      Consumer<CheckedFile> observer) {
    return heap.scanWhenThereIsRoom(
        path.toFile().length(),
        () -> scanner.scan(path, abendRoutines, underCallersHandler, observer));
  }
}
