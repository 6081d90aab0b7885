package org.coboldeadcode.analysis.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Runs one task for each item on a number of threads. */
public final class WorkerPool {
  /**
   * Syntax trees are walked by recursion, so a stack must hold the deepest nesting that is allowed.
   */
  private static final long STACK_BYTES = 64L << 20;

  private WorkerPool() {}

  /**
   * The results in the order of the items. The first failure is thrown once all threads are done.
   */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> task) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(null, work, "cobol-deadcode", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
    try {
      List<Future<R>> futures = new ArrayList<>(items.size());
      for (T item : items) {
        futures.add(pool.submit(() -> task.apply(item)));
      }
      List<R> results = new ArrayList<>(items.size());
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The analysis was interrupted.", e);
    } finally {
      pool.shutdownNow();
    }
  }
}
