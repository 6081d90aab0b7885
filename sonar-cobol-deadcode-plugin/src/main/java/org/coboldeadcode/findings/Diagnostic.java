package org.coboldeadcode.findings;

import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know about the input.
 *
 * @param line from 1, or 0 when it is about the whole file or run
 * @param includer the path of the program that was being read, when the place lies in one of its
 *     copybooks; else null
 */
public record Diagnostic(
    Severity severity, String path, int line, String message, @Nullable String includer) {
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

  public Diagnostic(Severity severity, String path, int line, String message) {
    this(severity, path, line, message, null);
  }

  public static Diagnostic error(String path, int line, String message) {
    return new Diagnostic(Severity.ERROR, path, line, message);
  }

  public static Diagnostic warning(String path, int line, String message) {
    return new Diagnostic(Severity.WARNING, path, line, message);
  }

  /** The same diagnostic about a copybook, naming the program whose COPY brought it. */
  public Diagnostic includedBy(String program) {
    return new Diagnostic(
        severity, path, line, message + " (Included by " + program + ".)", program);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
