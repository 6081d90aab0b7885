package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Node;

/** What to do about an issue. It states an intent; the fix engine plans and verifies the edit. */
public sealed interface Fix {
  /**
   * Take the nodes out: sections, paragraphs, statements or entries. The engine keeps what the
   * remaining code needs, such as a period or a header that is still named.
   */
  record Remove(List<? extends Node> nodes) implements Fix {}

  static Fix remove(Node node) {
    return new Remove(List.of(node));
  }
}
