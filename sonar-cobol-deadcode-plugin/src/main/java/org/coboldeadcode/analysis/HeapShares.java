package org.coboldeadcode.analysis;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Makes very large files take turns. Together they would fill the heap, and Java may then collect
 * garbage for minutes before it gives up.
 */
final class HeapShares {
  /** About what a byte of dense source grows to, as tokens, tree and graph. */
  private static final int GROWTH = 64;

  private final int mebibytes;
  private final Semaphore free;

  HeapShares(long heapBytes) {
    mebibytes = (int) Math.min(heapBytes >> 20, Integer.MAX_VALUE);
    free = new Semaphore(mebibytes, true);
  }

  /** Runs the task once there is room for a file of this size, or once no other is running. */
  <T> T withRoomFor(long fileBytes, Supplier<T> task) {
    int share = (int) Math.min((fileBytes * GROWTH) >> 20, mebibytes);
    free.acquireUninterruptibly(share);
    try {
      return task.get();
    } finally {
      free.release(share);
    }
  }
}
