package org.coboldeadcode.checks;

import org.coboldeadcode.symbols.Unused;

/** Reports data that no live code uses, and whose removal moves no byte that anything sees. */
final class UnusedDataItemCheck extends UnusedCheck {
  UnusedDataItemCheck() {
    super(Unused.Kind.DATA_ITEM);
  }

  @Override
  String message(String name) {
    return "Remove unused data item " + name + ".";
  }

  @Override
  String hint(Unused unused) {
    return nobody(unused)
        + " uses it, a part of it or an overlay of it, and no layout depends on it. Delete it, with all that is declared under it.";
  }
}
