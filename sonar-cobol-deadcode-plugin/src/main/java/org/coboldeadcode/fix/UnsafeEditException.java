package org.coboldeadcode.fix;

/** An edit that cannot be written down faithfully. The message is a sentence that says why. */
final class UnsafeEditException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnsafeEditException(String message) {
    super(message);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
