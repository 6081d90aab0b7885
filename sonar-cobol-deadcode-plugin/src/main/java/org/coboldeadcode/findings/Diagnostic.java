package org.coboldeadcode.findings;

import java.util.Comparator;
import java.util.Locale;

/**
 * Something that the user should know about the input.
 *
 * @param line from 1, or 0 when it is about the whole file or run
 */
public record Diagnostic(Severity severity, String path, int line, String message) {
  public static final Comparator<Diagnostic> ORDER =
      Comparator.comparing(Diagnostic::path)
          .thenComparingInt(Diagnostic::line)
          .thenComparing(Diagnostic::message);

  /** An error means that a file, or part of one, was not understood. */
  public enum Severity {
    ERROR,
    WARNING;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Diagnostic error(String path, int line, String message) {
    return new Diagnostic(Severity.ERROR, path, line, message);
  }

  public static Diagnostic warning(String path, int line, String message) {
    return new Diagnostic(Severity.WARNING, path, line, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
