package org.coboldeadcode.checks;

import org.coboldeadcode.ast.Span;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Hazards;

/** Reports the GO TOs and PERFORMs that break the nesting of performed ranges. */
final class PerformEscapeCheck extends LiveCodeCheck {
  PerformEscapeCheck() {
    super(Family.HAZARD, false);
  }

  @Override
  void check(LiveCodeFacts code, CheckContext context) {
    for (Hazards.Escape escape : code.hazards().escapes()) {
      Span span = escape.statement().span();
      context.report(
          Issue.on(span, code.placeOf(span), messageFor(escape))
              .hint(hintFor(escape.kind()))
              .causes(escape.path()));
    }
  }

  private static String messageFor(Hazards.Escape escape) {
    String range = escape.range().name();
    return switch (escape.kind()) {
      case GO_TO ->
          "Keep this GO TO inside " + range + ": it leaves the PERFORM and never comes back.";
      case OVERLAP ->
          "Separate the overlapping ranges " + range + " and " + escape.other().name() + ".";
      case REVERSED -> "Correct " + range + ": the range ends above its start.";
      case RECURSION -> "Do not perform " + range + " while it is still being performed.";
    };
  }

  private static String hintFor(Hazards.Escape.Kind kind) {
    return switch (kind) {
      case GO_TO ->
          "The PERFORM stays active, and compilers differ on what its end does afterwards. Jump to the end of the range, and let its performer decide what comes next.";
      case OVERLAP ->
          "One runs over the end of the other. While both are active, compilers differ on which returns there. Give each its own paragraphs.";
      case REVERSED ->
          "It returns only if a GO TO leads back up to its end. Until then control runs on through whatever stands below.";
      case RECURSION ->
          "IBM COBOL keeps one return point for a range, so the outer PERFORM may never return. Write it as a loop.";
    };
  }
}
