package org.coboldeadcode.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coboldeadcode.findings.ScanResult;

/** Small estates for tests: written to a folder, and scanned as a user would. */
public final class Estates {
  private Estates() {}

  /** Puts seven blanks before each line, but one that starts with an indicator gets six. */
  public static String fixed(String text) {
    return text.lines()
        .map(
            line ->
                (line.matches("(\\*[^>]|\\*$|[-D] {3}|\\$).*") ? " ".repeat(6) : " ".repeat(7))
                    + line
                    + "\n")
        .collect(Collectors.joining());
  }

  /** A fixed-format program around these lines, which start where the DATA DIVISION would. */
  public static String program(String name, String text) {
    return fixed("IDENTIFICATION DIVISION. PROGRAM-ID. " + name + ".\n" + text);
  }

  public static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Path write(Path folder, String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Scans with these rules or families, and any further properties as key, value, key, value. */
  public static ScanResult scan(Path folder, String rules, String... properties) {
    Map<String, String> values = new HashMap<>(Map.of(Property.RULES.key(), rules));
    for (int i = 0; i < properties.length; i += 2) {
      values.put(properties[i], properties[i + 1]);
    }
    return new Analyzer(Settings.of(folder, values::get))
        .scan(List.of(folder), Analyzer.Progress.NONE);
  }
}
