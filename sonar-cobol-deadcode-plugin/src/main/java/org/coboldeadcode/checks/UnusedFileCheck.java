package org.coboldeadcode.checks;

import org.coboldeadcode.symbols.Unused;

/** Reports files that no live code names, and whose records are unused. */
final class UnusedFileCheck extends UnusedCheck {
  UnusedFileCheck() {
    super(Unused.Kind.FILE);
  }

  @Override
  String message(String name) {
    return "Remove unused file " + name + ".";
  }

  @Override
  String hint(Unused unused) {
    return nobody(unused)
        + " names the file or its records. Delete its description, its records and its SELECT.";
  }
}
