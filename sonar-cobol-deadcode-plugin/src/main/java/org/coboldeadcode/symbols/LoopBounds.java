package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.VisibleValues.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that PERFORM VARYING and PERFORM TIMES give their counters, as far as the text
 * shows them.
 */
final class LoopBounds {
  /** A loop, with the text that it repeats and the values that one counter takes there. */
  private record Run(Span loop, Span body, @Nullable Interval values) {}

  private final Scope scope;
  private final VisibleValues values;
  private final SubscriptValues items;
  private final Map<DataItem, List<Run>> runs = new HashMap<>();
  private @Nullable List<Statement> timesLoops;

  LoopBounds(Scope scope, VisibleValues values, SubscriptValues items) {
    this.items = items;
    this.scope = scope;
    this.values = values;
  }

  /**
   * The counter's values in the PERFORM VARYING loops that repeat the statement, or null. One
   * counter often serves tables of many sizes, so these take precedence over what it holds
   * elsewhere.
   */
  @Nullable Interval around(Statement statement, DataItem counter) {
    Interval found = null;
    for (Run run : runsOf(counter)) {
      if (run.loop.contains(statement.span()) || run.body.contains(statement.span())) {
        found = Interval.spanning(found, run.values);
      }
    }
    return found;
  }

  /**
   * The values that the counter reaches in the PERFORM TIMES loops around the statement, if their
   * bodies add to it; else null.
   */
  @Nullable Interval countedAround(Statement statement, DataItem counter) {
    Interval found = null;
    for (Statement loop : timesLoops()) {
      Span body = items.performed().bodyOf(loop);
      if (!body.contains(statement.span())) {
        continue;
      }
      Interval times = valueOf(loop.loop().times(), loop);
      for (Statement step : items.statementsWith(counter)) {
        if (times != null && body.contains(step.span()) && items.counts(step, counter)) {
          long last = times.most() * Math.max(1, items.stepOf(step));
          found = Interval.spanning(found, new Interval(1, last));
        }
      }
    }
    return found;
  }

  @Nullable Interval anywhere(DataItem counter) {
    Interval found = null;
    for (Run run : runsOf(counter)) {
      found = Interval.spanning(found, run.values);
    }
    return found;
  }

  /**
   * The value of a rising counter in the last round of a loop with this condition, or null. For
   * {@code UNTIL I > 10} it is 10.
   *
   * @param usedFirst whether each value is used before it is tested, as under TEST AFTER
   */
  @Nullable Interval limitIn(
      Expression condition, DataItem counter, Statement test, boolean usedFirst) {
    if (!(condition instanceof Expression.Operation relation)) {
      Interval named = values.firstValueNamedBy(condition, counter);
      return named == null ? null : Interval.of(named.most() - (usedFirst ? 0 : 1));
    }
    List<Expression> sides = relation.operands();
    boolean left = sides.size() == 2 && values.itemIn(sides.get(0)) == counter;
    boolean right = sides.size() == 2 && values.itemIn(sides.get(1)) == counter;
    if (!isComparison(relation.operator()) || left == right) {
      Interval found = null;
      for (Expression part : sides) {
        found = Interval.spanning(found, limitIn(part, counter, test, usedFirst));
      }
      return found;
    }
    Interval limit = values.of(sides.get(left ? 1 : 0), test);
    boolean included =
        relation.operator() == (left ? Operator.GREATER : Operator.LESS)
            || relation.operator() == (left ? Operator.LESS_OR_EQUAL : Operator.GREATER_OR_EQUAL);
    return limit == null
        ? null
        : Interval.of(limit.most() - (included ? 0 : 1) + (usedFirst ? 1 : 0));
  }

  private static boolean isComparison(Operator operator) {
    return switch (operator) {
      case EQUAL, LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> true;
      default -> false;
    };
  }

  private List<Run> runsOf(DataItem counter) {
    List<Run> known = runs.get(counter);
    if (known != null) {
      return known;
    }
    // The loop's limit may be computed from the counter itself. This empty entry ends that
    // recursion.
    runs.put(counter, List.of());
    List<Run> found = new ArrayList<>(0);
    for (Statement statement : items.statementsWith(counter)) {
      addVarying(statement, counter, found);
    }
    runs.put(counter, found);
    return found;
  }

  private void addVarying(Statement statement, DataItem counter, List<Run> found) {
    Loop loop = statement.loop();
    for (Loop.Variation variation : loop.variations()) {
      if (values.itemIn(variation.counter()) == counter) {
        Interval from = valueOf(variation.from(), statement);
        Interval by = valueOf(variation.by(), statement);
        long step = by != null && by.least() == by.most() ? by.most() : 1;
        Expression until = variation.until();
        Interval taken =
            step < 0
                ? Interval.spanning(from, floorIn(until, counter, step, loop.testAfter()))
                : rising(
                    from, Math.max(1, step), limitIn(until, counter, statement, loop.testAfter()));
        found.add(new Run(statement.span(), items.performed().bodyOf(statement), taken));
      }
    }
  }

  /** The last value of a counter that falls by one until it meets or passes a constant, or null. */
  private @Nullable Interval floorIn(
      Expression condition, DataItem counter, long step, boolean usedFirst) {
    if (step != -1
        || !(condition instanceof Expression.Operation relation)
        || !isComparison(relation.operator())
        || values.itemIn(relation.operands().get(0)) != counter
        || values.isVariable(relation.operands().get(1))) {
      return null;
    }
    Interval floor = values.of(relation.operands().get(1), null);
    boolean included = relation.operator() == Operator.LESS;
    return floor == null
        ? null
        : Interval.of(floor.least() + (included ? 0 : 1) - (usedFirst ? 1 : 0));
  }

  private static @Nullable Interval rising(
      @Nullable Interval from, long step, @Nullable Interval limit) {
    if (limit == null) {
      return from;
    }
    long first = from == null ? 1 : from.least();
    boolean exact = from != null && from.least() == from.most();
    long last = exact ? limit.most() - Math.floorMod(limit.most() - first, step) : limit.most();
    return new Interval(first, Math.max(first, last));
  }

  private @Nullable Interval valueOf(@Nullable Expression operand, Statement loop) {
    return operand == null ? null : values.of(operand, loop);
  }

  private List<Statement> timesLoops() {
    if (timesLoops == null) {
      timesLoops =
          scope.statements().stream()
              .filter(each -> each.loop().kind() == Loop.Kind.TIMES)
              .toList();
    }
    return timesLoops;
  }
}
