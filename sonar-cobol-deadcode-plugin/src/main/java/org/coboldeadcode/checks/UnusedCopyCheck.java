package org.coboldeadcode.checks;

import org.coboldeadcode.symbols.Unused;

/** Reports COPY and INCLUDE statements that yield only unused declarations. */
final class UnusedCopyCheck extends UnusedCheck {
  UnusedCopyCheck() {
    super(Unused.Kind.COPY);
  }

  @Override
  String message(String name) {
    return "Remove the unused inclusion of " + name + ".";
  }

  @Override
  String hint(Unused unused) {
    return nobody(unused)
        + " uses anything that it declares, and no layout depends on it. Delete the statement that includes it.";
  }
}
