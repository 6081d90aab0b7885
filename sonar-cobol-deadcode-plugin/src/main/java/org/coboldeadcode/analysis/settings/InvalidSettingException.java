package org.coboldeadcode.analysis.settings;

/** A setting or a path from the user that makes no sense. Its message says what to change. */
public final class InvalidSettingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidSettingException(String message) {
    super(message);
  }
}
