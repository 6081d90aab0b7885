package org.coboldeadcode.checks;

import org.coboldeadcode.symbols.Unused;

/** Reports level 88 names that no live code tests or sets, on items that are in use. */
final class UnusedConditionNameCheck extends UnusedCheck {
  UnusedConditionNameCheck() {
    super(Unused.Kind.CONDITION_NAME);
  }

  @Override
  String message(String name) {
    return "Remove unused condition name " + name + ".";
  }

  @Override
  String hint(Unused unused) {
    return nobody(unused)
        + " tests or sets it. It takes no storage, so deleting it changes no layout.";
  }
}
