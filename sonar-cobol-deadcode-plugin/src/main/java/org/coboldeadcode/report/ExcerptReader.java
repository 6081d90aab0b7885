package org.coboldeadcode.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.source.StoredText;

/** Reads files again for excerpts, as a scan keeps no source. It holds one file at a time. */
final class ExcerptReader {
  private final Analyzer analyzer;
  private String path = "";
  private List<String> lines = List.of();

  ExcerptReader(Settings settings) {
    this(new Analyzer(settings));
  }

  private ExcerptReader(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  /** A reader of the same files, for another thread. */
  ExcerptReader fork() {
    return new ExcerptReader(analyzer);
  }

  /** The lines of a file, or none if it cannot be read: a report is still of use without them. */
  List<String> lines(String wanted) {
    if (!wanted.equals(path)) {
      path = wanted;
      lines = read();
    }
    return lines;
  }

  /** Few lines are ever shown, so each is decoded when it is asked for. */
  private List<String> read() {
    StoredText text;
    try {
      text = analyzer.readText(Path.of(path));
    } catch (IOException | RefusedException e) {
      return List.of();
    }
    int tabWidth = analyzer.settings().source().tabWidthOrDefault();
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return withoutTabs(text.line(index + 1), tabWidth);
      }

      @Override
      public int size() {
        return text.lineCount();
      }
    };
  }

  /** Expands tabs, because the line number in front of an excerpt would shift the tab stops. */
  private static String withoutTabs(String line, int width) {
    if (line.indexOf('\t') < 0) {
      return line;
    }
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
