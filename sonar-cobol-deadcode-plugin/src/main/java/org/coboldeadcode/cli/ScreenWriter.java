package org.coboldeadcode.cli;

import java.io.IOException;
import java.io.Writer;

/**
 * Shows text on a terminal. JSON must escape only the control characters below a blank, so those
 * from DEL on are replaced here. Those below a blank pass unchanged, since colour codes begin with
 * one.
 */
final class ScreenWriter extends Writer {
  private final Writer out;

  ScreenWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      out.write(text[i] > ' ' && Character.isISOControl(text[i]) ? '?' : text[i]);
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
