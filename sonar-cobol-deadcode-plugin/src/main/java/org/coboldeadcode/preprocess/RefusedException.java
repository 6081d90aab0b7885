package org.coboldeadcode.preprocess;

import org.coboldeadcode.findings.Diagnostic;

/** Ends the reading of a file that cannot be analysed at all. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String path;
  private final int line;

  public RefusedException(String path, int line, String cause) {
    super(cause, null, false, false);
    this.path = path;
    this.line = line;
  }

  public RefusedException(Token at, String cause) {
    this(at.file().name(), at.line(), cause);
  }

  static RefusedException tooLarge(Token at) {
    return new RefusedException(
        at,
        "The program has more than " + Limits.EXPANDED_WORDS + " words after COPY and REPLACE.");
  }

  static RefusedException tooLong(Token word) {
    return new RefusedException(
        word, "The word or literal is longer than " + Limits.WORD_LENGTH + " characters.");
  }

  public Diagnostic diagnostic() {
    return Diagnostic.error(path, line, String.valueOf(getMessage()));
  }
}
