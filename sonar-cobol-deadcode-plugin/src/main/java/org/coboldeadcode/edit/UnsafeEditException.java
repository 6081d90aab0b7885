package org.coboldeadcode.edit;

/** An edit that cannot be written down faithfully. The message is a sentence that says why. */
public final class UnsafeEditException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsafeEditException(String message) {
    super(message);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
