package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/**
 * Shows a diff on a terminal, which would obey the control characters of the source in it. A diff
 * that goes to a file or a pipe must keep its bytes, and does not come here.
 */
final class ScreenStream extends FilterOutputStream {
  private static final Pattern CONTROL = Pattern.compile("(?!\r\n)[\\p{Cc}&&[^\t\n]]");

  ScreenStream(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    String text = new String(bytes, offset, length, UTF_8);
    out.write(CONTROL.matcher(text).replaceAll("?").getBytes(UTF_8));
  }
}
