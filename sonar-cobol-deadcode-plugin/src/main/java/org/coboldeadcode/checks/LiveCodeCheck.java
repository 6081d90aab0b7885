package org.coboldeadcode.checks;

import org.coboldeadcode.ast.Program;
import org.coboldeadcode.findings.Family;

/** A rule about code that runs. It is silent in a program whose procedures are not all known. */
abstract class LiveCodeCheck extends CobolCheck {
  LiveCodeCheck(Family family, boolean inProfile) {
    super(family, inProfile);
  }

  @Override
  public final void visit(Program program, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    if (code.isKnown() && !(code.isWatched() && rule().family() == Family.REDUNDANT)) {
      check(code, context);
    }
  }

  /** Walks the program, unless a rule has a shorter way. */
  void check(LiveCodeFacts code, CheckContext context) {
    super.visit(context.facts().program(), context);
  }
}
