package org.coboldeadcode.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Symbols;
import org.jspecify.annotations.Nullable;

/** The tests that cannot go every way if the claims on values are true. */
final class DecidedTests {
  private final Claims claims;
  private final Scope scope;
  private final List<List<Point>> ways = new ArrayList<>();
  private final BitSet decided = new BitSet();
  private final Set<DataItem> grounds = new LinkedHashSet<>();

  DecidedTests(StepGraph graph, Claims claims) {
    this.claims = claims;
    scope = graph.scope();
    for (Point point : graph.points()) {
      Evaluation evaluation = new Evaluation(claims, point);
      List<Point> left = decide(point, evaluation);
      if (left == null) {
        left = point.successors.subList(0, point.successors.size() - (point.goesOn ? 0 : 1));
      } else {
        decided.set(point.number);
        grounds.addAll(evaluation.consulted());
      }
      boolean runsOn = !point.runsOn.isEmpty() && left.contains(point.next());
      ways.add(runsOn ? Stream.concat(left.stream(), point.runsOn.stream()).toList() : left);
    }
  }

  /** The successors that the point can take. */
  List<Point> ways(Point point) {
    return ways.get(point.number);
  }

  /** The one successor that a test always takes, or null. Such a test does nothing else. */
  @Nullable Point onlyWay(Point point) {
    return decided.get(point.number) && new HashSet<>(ways(point)).size() == 1
        ? ways(point).get(0)
        : null;
  }

  /** The items whose claims the decisions rest on. */
  Set<DataItem> grounds() {
    return grounds;
  }

  private @Nullable List<Point> decide(Point point, Evaluation evaluation) {
    Statement statement = point.statement;
    List<Point> left = statement == null ? null : waysByValue(point, statement, evaluation);
    if (statement != null && left != null && isSteady(statement)) {
      return left;
    }
    return point.node instanceof Branch.When when
            && statement instanceof Statement.Evaluate evaluate
            && Forestalling.isForestalled(when, evaluate, claims)
        ? List.of(point.next())
        : null;
  }

  private @Nullable List<Point> waysByValue(
      Point point, Statement statement, Evaluation evaluation) {
    if (statement instanceof Statement.If test) {
      return either(point, evaluation.holds(test.condition()));
    } else if (statement instanceof Statement.Evaluate evaluate
        && point.node instanceof Branch.When when) {
      return either(point, evaluation.matches(evaluate.subjects(), when));
    } else if (statement instanceof Statement.GoTo goTo) {
      Expression selector = goTo.dependingOn();
      return selector == null || goTo.targets().size() + 1 != point.successors.size()
          ? null
          : selected(point, evaluation.valuesOf(selector));
    } else if (statement instanceof Statement.Perform perform) {
      return either(point, entersBody(point, perform.loop(), evaluation));
    } else if (statement instanceof Statement.InlinePerform perform) {
      return either(point, entersBody(point, perform.loop(), evaluation));
    }
    return null;
  }

  private static Truth entersBody(Point point, Loop loop, Evaluation evaluation) {
    boolean first = point.kind == Point.Kind.STEP && !loop.testAfter();
    Expression until = loop.until();
    if (until != null && (first || point.kind == Point.Kind.REPEAT)) {
      return evaluation.holds(until).not();
    }
    Expression times = loop.times();
    return times != null && first ? evaluation.hasSign(times, "POSITIVE") : Truth.MAYBE;
  }

  private static @Nullable List<Point> either(Point test, Truth truth) {
    return switch (truth) {
      case YES -> List.of(test.successors.get(0));
      case NO -> List.of(test.next());
      case MAYBE -> null;
    };
  }

  private static @Nullable List<Point> selected(Point goTo, @Nullable Set<Datum> selectors) {
    if (selectors == null || !goTo.context.isEmpty()) {
      return null;
    }
    List<Point> left = new ArrayList<>();
    for (Datum selector : selectors) {
      BigDecimal number = selector.number();
      if (number == null || number.stripTrailingZeros().scale() > 0) {
        return null;
      }
      // Some compilers keep only the low 32 bits of a larger one.
      if (number.toBigInteger().bitLength() >= Integer.SIZE) {
        return null;
      }
      boolean inRange = number.signum() > 0 && number.intValue() < goTo.successors.size();
      left.add(inRange ? goTo.successors.get(number.intValue() - 1) : goTo.next());
    }
    return left;
  }

  /** Whether the test is the same in every build and to every compiler, and does nothing else. */
  private boolean isSteady(Statement test) {
    Symbols symbols = scope.symbols();
    List<Branch> branches = test.branches();
    Span head =
        branches.isEmpty()
            ? test.span()
            : new Span(test.span().first(), branches.get(0).head().last());
    return !Purity.callsImpureFunction(test, scope)
        && !symbols.isConditional(head)
        && branches.stream()
            .noneMatch(
                branch ->
                    symbols.isConditional(branch.head())
                        || Quirks.isStackedOnOther(branch)
                        || mayBeEmptyWhen(branch));
  }

  /** In a build without its statements, a WHEN shares those of the next. */
  private static boolean mayBeEmptyWhen(Branch branch) {
    return branch.kind() == Branch.Kind.WHEN
        && !branch.statements().isEmpty()
        && branch.statements().stream().allMatch(inner -> inner.span().first().isConditional());
  }
}
