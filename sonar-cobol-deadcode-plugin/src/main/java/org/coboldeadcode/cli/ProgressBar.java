package org.coboldeadcode.cli;

import java.io.PrintWriter;

/** One line on standard error that is redrawn as files are done, and wiped at the end. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 30;

  private final PrintWriter err;
  private final boolean visible;
  private final String label;
  private int percentShown = -1;
  private int lengthShown;

  ProgressBar(CommandTerminal terminal, String label) {
    this.err = terminal.err();
    this.visible = terminal.showsProgress();
    this.label = label;
  }

  /** Workers may report out of order; the bar never goes back. */
  synchronized void update(int done, int total) {
    int percent = total == 0 ? 100 : (int) (100L * done / total);
    if (visible && percent > percentShown) {
      percentShown = percent;
      int filled = WIDTH * percent / 100;
      String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
      String line = label + " [" + bar + "] " + done + "/" + total;
      lengthShown = line.length();
      err.write("\r" + line);
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (lengthShown > 0) {
      err.write("\r" + " ".repeat(lengthShown) + "\r");
      err.flush();
    }
  }
}
