package org.coboldeadcode.its.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A member in fixed format, numbered as an editor on the host would number it. */
final class Source {
  private final StringBuilder text = new StringBuilder();
  private int lines;

  /** The template starts in area A; {@code {0}}, {@code {1}} and so on stand for the values. */
  void add(String template, Object... values) {
    String filled = template;
    for (int i = 0; i < values.length; i++) {
      filled = filled.replace("{" + i + "}", values[i].toString());
    }
    filled.lines().forEach(this::addLine);
  }

  private void addLine(String line) {
    lines++;
    text.append(String.format(Locale.ROOT, "%06d", lines % 1_000_000))
        .append(line.startsWith("*") ? "" : " ")
        .append(line)
        .append('\n');
  }

  int lines() {
    return lines;
  }

  void write(Path folder, String name) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }
}
