package org.coboldeadcode.analysis;

import org.coboldeadcode.analysis.settings.InvalidSettingException;

/** A mistake in what the user asked for. Its message says what to change. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  UsageException(InvalidSettingException cause) {
    super(cause.getMessage(), cause);
  }
}
