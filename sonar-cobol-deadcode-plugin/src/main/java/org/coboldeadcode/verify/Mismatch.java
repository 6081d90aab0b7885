package org.coboldeadcode.verify;

import org.coboldeadcode.ast.Span;

/** Ends a comparison. The message is a clause that says how the edited program differs. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mismatch(String difference) {
    super(difference, null, false, false);
  }

  /** The first words of a piece of code, which find it whatever its line has become. */
  static String quote(Span span) {
    return span.first().equals(span.last())
        ? "\"" + span.first() + "\""
        : "\"" + span.first() + " ... " + span.last() + "\"";
  }
}
