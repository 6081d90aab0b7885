package org.coboldeadcode.export;

/** The server cannot be used. The message names the cause and the remedy, and holds no token. */
public final class ExportException extends Exception {
  private static final long serialVersionUID = 1L;

  ExportException(String message) {
    super(message);
  }
}
