package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.findings.Rule;

/** Every rule of the product. */
public final class CheckList {
  private CheckList() {}

  public static List<Rule> rules() {
    return List.of();
  }
}
