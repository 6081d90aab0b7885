package org.coboldeadcode.analysis.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
  private static final long MEBIBYTE = 1 << 20;

  private final HeapBudget heap = new HeapBudget(512 * MEBIBYTE, 2);

  @Test
  void ordinaryFilesRunSideBySide() {
    assertThat(heap.scanWhenThereIsRoom(MEBIBYTE, () -> runsAtOnce(MEBIBYTE))).isTrue();
  }

  @Test
  void fileThatNeedsTheWholeHeapRunsAlone() {
    assertThat(heap.scanWhenThereIsRoom(30 * MEBIBYTE, () -> runsAtOnce(MEBIBYTE))).isFalse();
    assertThat(heap.scanWhenThereIsRoom(30 * MEBIBYTE, () -> "next")).isEqualTo("next");
  }

  private boolean runsAtOnce(long fileBytes) {
    AtomicBoolean ran = new AtomicBoolean();
    Thread other = new Thread(() -> heap.scanWhenThereIsRoom(fileBytes, () -> ran.getAndSet(true)));
    other.start();
    while (!List.of(Thread.State.WAITING, Thread.State.TERMINATED).contains(other.getState())) {
      Thread.onSpinWait();
    }
    return ran.get();
  }
}
