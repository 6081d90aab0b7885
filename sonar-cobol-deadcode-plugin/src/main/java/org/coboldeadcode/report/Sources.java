package org.coboldeadcode.report;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.source.StoredText;

/** Reads files again for excerpts, as a scan keeps no source. It holds one file at a time. */
final class Sources {
  private static final int USUAL_TAB_WIDTH = 8;

  private final Settings settings;
  private String path = "";
  private List<String> lines = List.of();

  Sources(Settings settings) {
    this.settings = settings;
  }

  /** The lines of a file, or none if it cannot be read: a report is still of use without them. */
  List<String> lines(String wanted) {
    if (!wanted.equals(path)) {
      path = wanted;
      lines = read();
    }
    return lines;
  }

  private List<String> read() {
    try {
      byte[] bytes = Files.readAllBytes(settings.baseDirectory().resolve(path));
      StoredText text = new StoredText(bytes, settings.source().encoding());
      List<String> read = new ArrayList<>(text.lineCount());
      for (int line = 1; line <= text.lineCount(); line++) {
        read.add(withoutTabs(text.line(line)));
      }
      return read;
    } catch (IOException e) {
      return List.of();
    }
  }

  /** A tab would land in another column behind a line number. */
  private String withoutTabs(String line) {
    if (line.indexOf('\t') < 0) {
      return line;
    }
    int width = Objects.requireNonNullElse(settings.source().tabWidth(), USUAL_TAB_WIDTH);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '\t') {
        text.append(" ".repeat(width - text.length() % width));
      } else {
        text.append(line.charAt(i));
      }
    }
    return text.toString();
  }
}
