package org.coboldeadcode.values;

import org.coboldeadcode.ast.InitializeStatement;
import org.coboldeadcode.symbols.DataItem;

/** Which fields an INITIALIZE statement is sure to set to spaces or zero. */
final class InitializeRules {
  private InitializeRules() {}

  /**
   * Whether an INITIALIZE of {@code named} sets the field. It skips FILLER and redefinitions below
   * the item that it names, and phrases such as REPLACING change what it sets.
   */
  static boolean clears(InitializeStatement initialize, DataItem named, DataItem field) {
    for (DataItem outer = field; outer != named; outer = outer.parent()) {
      if (outer == null || outer.isFiller() || outer.redefined() != null) {
        return false;
      }
    }
    return initialize.isPlain() && !named.hasVariableLength();
  }
}
