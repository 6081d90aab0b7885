package org.coboldeadcode.checks;

import org.coboldeadcode.ast.Visitor;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.Rule;

/** One rule. It is a visitor with no state, which turns what the analyses found into issues. */
public abstract class CobolCheck extends Visitor<CheckContext> {
  private final Rule rule;

  /** The rule's key is the name of the class without "Check". */
  protected CobolCheck(Family family, boolean inProfile) {
    String name = getClass().getSimpleName();
    rule = new Rule(name.substring(0, name.length() - "Check".length()), family, inProfile);
  }

  public final Rule rule() {
    return rule;
  }
}
