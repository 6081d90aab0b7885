package org.coboldeadcode.cli;

import org.coboldeadcode.analysis.Estates;

/** A copybook of two paragraphs, and programs that need some of it. */
final class SharedCopybook {
  static final String TEXT =
      Estates.fixed("HELLO.\n    DISPLAY 'HELLO'.\nPOST-TAX.\n    DISPLAY 'TAX'.");

  private SharedCopybook() {}

  /**
   * A program that performs a range, and holds a dead paragraph OLD-DRIVER that performs another.
   */
  static String includer(String name, String range, String deadRange, String copy) {
    return Estates.program(
        name,
        "PROCEDURE DIVISION.\n    PERFORM %s\n    GOBACK.\nOLD-DRIVER.\n    PERFORM %s.\n    COPY %s."
            .formatted(range, deadRange, copy));
  }

  static String includer(String name, String range, String copy) {
    return includer(name, range, "HELLO", copy);
  }
}
