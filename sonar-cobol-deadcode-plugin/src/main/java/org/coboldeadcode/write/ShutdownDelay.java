package org.coboldeadcode.write;

import java.io.InterruptedIOException;
import java.util.concurrent.CountDownLatch;

/** Keeps Ctrl-C, or a request to terminate, from ending the process until it is closed. */
public final class ShutdownDelay implements AutoCloseable {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::await);

  private ShutdownDelay() {}

  /** Fails if the process is ending already, since nothing should be begun then. */
  public static ShutdownDelay begin() throws InterruptedIOException {
    ShutdownDelay delay = new ShutdownDelay();
    try {
      Runtime.getRuntime().addShutdownHook(delay.hook);
    } catch (IllegalStateException ending) {
      throw new InterruptedIOException("Interrupted before anything was written");
    }
    return delay;
  }

  private void await() {
    try {
      closed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The hook is running, and has just been let go.
    }
  }
}
