package org.coboldeadcode.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.WordComparison;
import org.jspecify.annotations.Nullable;

/**
 * Which ways a statement can go, given the values that reach it.
 *
 * @param outcomes for an IF, whether its condition holds; for a loop, whether it ends; for an
 *     EVALUATE, whether each WHEN is chosen once control gets to it; for a GO TO DEPENDING ON,
 *     whether each target is taken, and last whether none is
 */
record BranchDecision(Statement statement, List<Outcome> outcomes) {
  /**
   * Whether data values alone decide where the statement goes: it is an IF, an EVALUATE, a GO TO
   * DEPENDING ON, or a PERFORM with UNTIL or TIMES.
   */
  static boolean isTest(Statement statement) {
    Loop.Kind loop = statement.loop().kind();
    return statement instanceof Statement.If
        || statement instanceof Statement.Evaluate
        || (statement instanceof Statement.GoTo goTo && goTo.dependingOn() != null)
        || loop == Loop.Kind.UNTIL
        || loop == Loop.Kind.TIMES;
  }

  /** Gives null when the statement can go every way. */
  static @Nullable BranchDecision of(
      Statement statement, ConditionEvaluator conditions, CompilationUnit unit) {
    List<Outcome> outcomes;
    if (statement instanceof Statement.If test) {
      outcomes = List.of(conditions.test(test.condition()));
    } else if (statement instanceof Statement.Evaluate evaluate) {
      return ofEvaluate(evaluate, conditions, unit);
    } else if (statement instanceof Statement.GoTo goTo) {
      outcomes = targets(goTo, conditions);
    } else {
      Loop loop = statement.loop();
      Expression until = loop.until();
      outcomes =
          List.of(
              until != null
                  ? conditions.test(until)
                  : conditions.isAtMostZero(Objects.requireNonNull(loop.times())));
    }
    return outcomes.contains(Outcome.ALWAYS) || outcomes.contains(Outcome.NEVER)
        ? new BranchDecision(statement, outcomes)
        : null;
  }

  private static @Nullable BranchDecision ofEvaluate(
      Statement.Evaluate evaluate, ConditionEvaluator conditions, CompilationUnit unit) {
    List<Outcome> outcomes = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    boolean matched = false;
    boolean decided = false;
    for (Branch branch : evaluate.branches()) {
      // Compilers differ on whether a WHEN with no statements, directly above WHEN OTHER, runs the
      // statements of WHEN OTHER.
      if (branch.isOther() && branch.whens().size() > 1) {
        return null;
      }
      for (Branch.When when : branch.whens()) {
        boolean shadowed =
            matched || (!seen.add(wordsOf(when, unit)) && conditions.isSteady(evaluate, when));
        Outcome outcome =
            shadowed ? Outcome.NEVER : conditions.match(evaluate.subjects(), when.objects());
        outcomes.add(outcome);
        matched |= outcome == Outcome.ALWAYS;
        decided |= outcome == Outcome.NEVER || (outcome == Outcome.ALWAYS && !branch.isOther());
      }
    }
    return decided ? new BranchDecision(evaluate, outcomes) : null;
  }

  /**
   * A key that is equal for two WHENs with the same words. A WHEN that calls a function equals no
   * other, since a function such as CURRENT-DATE may return something else each time.
   */
  static List<String> wordsOf(Branch.When when, CompilationUnit unit) {
    List<String> words = WordComparison.keyOf(unit.tokens(when.span()));
    if (words.contains("FUNCTION")) {
      words.add("@" + when.span().first().index());
    }
    return words;
  }

  private static List<Outcome> targets(Statement.GoTo goTo, ConditionEvaluator conditions) {
    List<ConstantValue> values = conditions.valuesOf(Objects.requireNonNull(goTo.dependingOn()));
    int count = goTo.targets().size();
    BitSet ways = new BitSet();
    for (ConstantValue value : values == null ? List.<ConstantValue>of() : values) {
      BigDecimal number = value.number();
      if (number == null
          || number.scale() > 0
          || number.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
        return List.of();
      }
      ways.set(number.signum() > 0 && number.intValue() <= count ? number.intValue() - 1 : count);
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (int way = 0; way <= count && !ways.isEmpty(); way++) {
      outcomes.add(
          !ways.get(way)
              ? Outcome.NEVER
              : ways.cardinality() == 1 ? Outcome.ALWAYS : Outcome.SOMETIMES);
    }
    return outcomes;
  }

  Outcome outcomeOf(Branch.When wanted) {
    int place = 0;
    for (Branch branch : statement.branches()) {
      for (Branch.When when : branch.whens()) {
        if (when.span().first() == wanted.span().first()) {
          return outcomes.get(place);
        }
        place++;
      }
    }
    return Outcome.SOMETIMES;
  }

  /** Whether control can take this edge out of the statement's point. */
  boolean allows(Edge edge, Flow flow) {
    boolean passes = edge.kind() == Edge.Kind.NO_BRANCH;
    if (statement instanceof Statement.GoTo goTo) {
      return passes
          ? goesOn(goTo, flow)
          : edge.kind() != Edge.Kind.JUMP || jumpsTo(goTo, edge.to(), flow);
    }
    if (!passes && edge.kind() != Edge.Kind.BRANCH) {
      return true;
    }
    if (statement instanceof Statement.Evaluate) {
      return passes
          ? !outcomes.contains(Outcome.ALWAYS)
          : flow.nodeAt(edge.to()) instanceof Branch branch
              && branch.whens().stream().anyMatch(when -> outcomeOf(when) != Outcome.NEVER);
    }
    boolean whenTrue =
        statement instanceof Statement.If
            ? !passes
                && flow.nodeAt(edge.to()) instanceof Branch branch
                && branch.kind() == Branch.Kind.THEN
            : passes;
    return outcomes.get(0) != Outcome.of(!whenTrue);
  }

  private boolean goesOn(Statement.GoTo goTo, Flow flow) {
    return outcomes.get(outcomes.size() - 1) != Outcome.NEVER
        || goTo.targets().stream().anyMatch(name -> flow.procedures().resolve(name).isEmpty());
  }

  private boolean jumpsTo(Statement.GoTo goTo, int point, Flow flow) {
    for (int way = 0; way < goTo.targets().size(); way++) {
      for (Procedure target : flow.procedures().resolve(goTo.targets().get(way))) {
        if (outcomes.get(way) != Outcome.NEVER && flow.pointOf(target) == point) {
          return true;
        }
      }
    }
    return false;
  }
}
