package org.coboldeadcode.report;

import java.io.IOException;
import java.io.Writer;

/**
 * Gathers many small pieces for one thread. JSON comes a few characters at a time, and the JDK's
 * buffered writers take a lock for each.
 */
final class UnlockedBufferedWriter extends Writer {
  private final Writer out;
  private final char[] buffer = new char[8192];
  private int size;

  UnlockedBufferedWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(int c) throws IOException {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (char) c;
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    if (length > buffer.length - size) {
      flush();
      out.write(text, offset, length);
    } else {
      text.getChars(offset, offset + length, buffer, size);
      size += length;
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    flush();
    out.write(text, offset, length);
  }

  /** Hands on what it holds. The writer underneath stays its owner's to flush and close. */
  @Override
  public void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
