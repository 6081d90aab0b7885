package org.coboldeadcode.analysis;

import java.util.List;
import java.util.function.Function;
import org.coboldeadcode.analysis.scheduling.WorkerPool;

/** Runs one task for each item on a number of threads. */
public final class Workers {
  private Workers() {}

  /**
   * The results in the order of the items. The first failure is thrown once all threads are done.
   */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> task) {
    return WorkerPool.map(items, threads, task);
  }
}
