package org.coboldeadcode.checks;

import org.coboldeadcode.symbols.Unused;

/** Reports SQL cursors that no live statement opens, fetches or closes. */
final class UnusedCursorCheck extends UnusedCheck {
  UnusedCursorCheck() {
    super(Unused.Kind.CURSOR);
  }

  @Override
  String message(String name) {
    return "Remove unused cursor " + name + ".";
  }

  @Override
  String hint(Unused unused) {
    return "No SQL statement that can run names it. Delete its declaration.";
  }
}
