package org.coboldeadcode.checks;

import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Hazards;
import org.coboldeadcode.flow.PerformRange;

/** Reports control that runs on into a performed procedure, or off the end of the program. */
final class FallThroughCheck extends LiveCodeCheck {
  FallThroughCheck() {
    super(Family.HAZARD, false);
  }

  @Override
  void check(LiveCodeFacts code, CheckContext context) {
    for (Hazards.Fall fall : code.hazards().falls()) {
      String place = code.placeOf(fall.from());
      Procedure into = fall.into();
      PerformRange under = fall.under();
      String where =
          into == null
              ? "off the end of the program"
              : "into " + into.name() + ", which is performed elsewhere";
      String hint =
          under == null
              ? "The main line gets here with no PERFORM to return from. End it with GOBACK, or say with a PERFORM what is meant to run."
              : "It has left "
                  + under.name()
                  + ", so that PERFORM does not return here. Check the target of the jump that leaves it.";
      context.report(
          Issue.on(
                  fall.from(),
                  place,
                  "Stop control from running on from " + place + " " + where + ".")
              .hint(hint)
              .causes(fall.path())
              .doubt(
                  fall.afterCall()
                      ? "the CALL before it may never return; if so, name that program as an abend routine"
                      : null));
    }
  }
}
