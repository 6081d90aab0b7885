package org.coboldeadcode.syntax;

import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.preprocess.Token;

/** Says that one sentence or entry was not understood. The rest of the file is still read. */
final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Token at;

  SyntaxException(Token at, String cause) {
    super(cause, null, false, false);
    this.at = at;
  }

  Diagnostic diagnostic() {
    return Diagnostic.error(at.file().name(), at.line(), String.valueOf(getMessage()));
  }
}
