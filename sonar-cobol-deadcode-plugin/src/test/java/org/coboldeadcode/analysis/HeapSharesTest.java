package org.coboldeadcode.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class HeapSharesTest {
  private static final long MEBIBYTE = 1 << 20;

  private final HeapShares heap = new HeapShares(512 * MEBIBYTE);

  @Test
  void ordinaryFilesRunSideBySide() {
    assertThat(heap.withRoomFor(MEBIBYTE, () -> runsAtOnce(MEBIBYTE))).isTrue();
  }

  @Test
  void fileThatNeedsTheWholeHeapRunsAlone() {
    assertThat(heap.withRoomFor(30 * MEBIBYTE, () -> runsAtOnce(MEBIBYTE))).isFalse();
    assertThat(heap.withRoomFor(30 * MEBIBYTE, () -> "next")).isEqualTo("next");
  }

  private boolean runsAtOnce(long fileBytes) {
    AtomicBoolean ran = new AtomicBoolean();
    Thread other = new Thread(() -> heap.withRoomFor(fileBytes, () -> ran.getAndSet(true)));
    other.start();
    while (!List.of(Thread.State.WAITING, Thread.State.TERMINATED).contains(other.getState())) {
      Thread.onSpinWait();
    }
    return ran.get();
  }
}
