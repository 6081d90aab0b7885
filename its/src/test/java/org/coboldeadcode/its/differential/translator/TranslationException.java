package org.coboldeadcode.its.differential.translator;

/** A precompiler would reject the program. */
public final class TranslationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TranslationException(String message) {
    super(message);
  }
}
