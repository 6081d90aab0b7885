package org.coboldeadcode.findings;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * How far one file was analysed.
 *
 * @param path as reports show it
 * @param file where it was read from
 * @param codeLines the lines that hold program text
 * @param copybooks the paths of all that a program includes, at any depth
 */
public record FileResult(
    String path,
    Path file,
    MemberKind kind,
    Status status,
    int lines,
    int codeLines,
    List<String> copybooks) {
  /** Partial means that something was not understood, and findings were held back for it. */
  public enum Status {
    ANALYZED,
    PARTIAL,
    FAILED;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
