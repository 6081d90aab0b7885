package org.coboldeadcode.fix.verify;

import java.util.HashSet;
import java.util.Set;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.flow.CicsCommands;
import org.coboldeadcode.values.Outcome;
import org.coboldeadcode.values.Shadows;
import org.jspecify.annotations.Nullable;

/** The live code that may be left out, because it has no effect and can only go one way. */
final class Inert {
  private final ProgramFacts facts;

  Inert(ProgramFacts facts) {
    this.facts = facts;
  }

  /** The one successor of a point that may be left out, or null when it must stay. */
  @Nullable Point past(Point point) {
    if (point.node instanceof Branch.When when
        && point.statement instanceof Statement.Evaluate evaluate) {
      return isShadowed(when, evaluate)
          ? point.next()
          : decided(point, facts.values().outcome(evaluate, when));
    } else if (point.node instanceof Statement.If test) {
      return decided(point, facts.values().outcome(test));
    } else if (point.node instanceof Statement.GoTo goTo && goTo.dependingOn() != null) {
      return onlyTarget(point, goTo);
    } else if (point.node instanceof Statement.Perform perform) {
      return isSkipped(perform, perform.loop()) ? point.next() : null;
    } else if (point.node instanceof Statement.InlinePerform perform) {
      return isSkipped(perform, perform.loop()) ? point.next() : null;
    } else if (point.node instanceof Statement.Cics command) {
      return facts.flow().isInert(command) ? point.next() : null;
    } else if (point.node instanceof Statement.Action store) {
      return facts.liveness().isDead(store) ? point.next() : null;
    }
    return null;
  }

  private static @Nullable Point decided(Point test, Outcome outcome) {
    return switch (outcome) {
      case ALWAYS -> test.successors.get(0);
      case NEVER -> test.next();
      case SOMETIMES -> null;
    };
  }

  /** VARYING sets its counter before the first test, so it has an effect even then. */
  private boolean isSkipped(Statement perform, Loop loop) {
    return loop.kind() != Loop.Kind.VARYING && facts.values().neverRuns(perform);
  }

  private @Nullable Point onlyTarget(Point point, Statement.GoTo goTo) {
    int targets = goTo.targets().size();
    if (point.successors.size() != targets + 1) {
      return null;
    }
    Set<Point> possible = new HashSet<>();
    for (int i = 0; i <= targets; i++) {
      if (facts.values().mayJump(goTo, i < targets ? i : -1)) {
        possible.add(point.successors.get(i));
      }
    }
    return possible.size() == 1 ? possible.iterator().next() : null;
  }

  /** Whether an option of a command may be left out: it sets a handler that governs nothing. */
  boolean mayOmit(Statement.Cics command, ExecOption option) {
    return CicsCommands.settings(command).contains(option) && !facts.flow().isEffective(option);
  }

  private boolean isShadowed(Branch.When when, Statement.Evaluate evaluate) {
    return new Shadows(evaluate, facts.unit(), facts.scope()).over(when) != null;
  }
}
