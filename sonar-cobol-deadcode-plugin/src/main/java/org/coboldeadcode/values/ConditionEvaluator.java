package org.coboldeadcode.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/** Decides conditions from the values that items can hold at one place. */
final class ConditionEvaluator {
  private final Scope scope;
  private final ConstantResolver constants;
  private final Assumptions assumptions;
  private final TrackedItems cells;
  private final ImmutableBitSet state;
  private final List<DataItem> evidence = new ArrayList<>();

  ConditionEvaluator(
      Scope scope,
      ConstantResolver constants,
      Assumptions assumptions,
      TrackedItems cells,
      ImmutableBitSet state) {
    this.scope = scope;
    this.constants = constants;
    this.assumptions = assumptions;
    this.cells = cells;
    this.state = state;
  }

  /** The items and assumed condition names that decided the conditions tested so far. */
  List<DataItem> evidence() {
    return evidence;
  }

  Outcome test(Expression condition) {
    int before = evidence.size();
    Outcome outcome = Outcome.SOMETIMES;
    if (condition instanceof Reference reference) {
      outcome = testName(reference);
    } else if (condition instanceof Expression.Operation operation) {
      outcome = testOperation(operation);
    } else if (isKeyword(condition, "TRUE") || isKeyword(condition, "FALSE")) {
      outcome = Outcome.of(isKeyword(condition, "TRUE"));
    }
    return settled(outcome, before);
  }

  /** Whether the WHEN is sure to give the same result when it is evaluated twice in a row. */
  boolean isSteady(Statement.Evaluate evaluate, Branch.When when) {
    return Stream.concat(evaluate.subjects().stream(), when.objects().stream())
        .noneMatch(operand -> SideEffects.mayVary(operand, scope));
  }

  /** Whether the objects of a WHEN match the subjects of its EVALUATE. */
  Outcome match(List<Expression> subjects, List<Expression> objects) {
    if (objects.isEmpty() || subjects.size() != objects.size()) {
      return objects.isEmpty() ? Outcome.ALWAYS : Outcome.SOMETIMES;
    }
    int before = evidence.size();
    Outcome all = Outcome.ALWAYS;
    for (int i = 0; i < objects.size(); i++) {
      all = all.and(match(subjects.get(i), objects.get(i)));
    }
    return settled(all, before);
  }

  private Outcome match(Expression subject, Expression object) {
    if (isKeyword(object, "ANY")) {
      return Outcome.ALWAYS;
    }
    if (isKeyword(subject, "TRUE") || isKeyword(subject, "FALSE")) {
      return isKeyword(subject, "TRUE") ? test(object) : test(object).not();
    }
    if (isKeyword(object, "TRUE") || isKeyword(object, "FALSE")) {
      return match(object, subject);
    }
    if (object instanceof Expression.Operation operation && operation.operator() == Operator.NOT) {
      return match(subject, operation.operands().get(0)).not();
    }
    int before = evidence.size();
    return settled(forAll(valuesOf(subject), value -> isAmong(value, object)), before);
  }

  private Outcome testOperation(Expression.Operation operation) {
    List<Expression> operands = operation.operands();
    return switch (operation.operator()) {
      case AND -> combine(operands, Outcome.NEVER);
      case OR -> combine(operands, Outcome.ALWAYS);
      case NOT -> test(operands.get(0)).not();
      case EQUAL, LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          forAll(
              valuesOf(operands.get(0)), left -> is(left, operation.operator(), operands.get(1)));
      case TEST -> forAll(valuesOf(operands.get(0)), value -> hasSign(value, operation.name()));
      case CONDITION_OR_OBJECT -> testEither(operands);
      default -> Outcome.SOMETIMES;
    };
  }

  /**
   * Evaluates an AND, whose {@code decisive} outcome is NEVER, or an OR, for which it is ALWAYS.
   * One operand with that outcome settles the whole, and is then the only evidence.
   */
  private Outcome combine(List<Expression> operands, Outcome decisive) {
    int start = evidence.size();
    Outcome all = decisive.not();
    for (Expression operand : operands) {
      int before = evidence.size();
      Outcome outcome = test(operand);
      if (outcome == decisive) {
        evidence.subList(start, before).clear();
        return decisive;
      }
      all = outcome == Outcome.SOMETIMES ? outcome : all;
    }
    return all;
  }

  private Outcome testEither(List<Expression> readings) {
    DataItem item = readings.get(0) instanceof Reference name ? scope.item(name) : null;
    if (item == null) {
      return Outcome.SOMETIMES;
    }
    return test(readings.get(item.kind() == DataItem.Kind.CONDITION ? 0 : 1));
  }

  private Outcome testName(Reference reference) {
    DataItem condition = scope.item(reference);
    if (condition == null
        || condition.kind() != DataItem.Kind.CONDITION
        || scope.symbols().isConditional(condition.entry().span())) {
      return Outcome.SOMETIMES;
    }
    Boolean assumed = assumptions.truthOf(condition);
    if (assumed != null) {
      evidence.add(condition);
      return Outcome.of(assumed);
    }
    return forAll(valuesOf(condition.holder()), value -> satisfies(value, condition));
  }

  private Outcome satisfies(ConstantValue value, DataItem condition) {
    List<Expression> choices = condition.values();
    Outcome any = choices.isEmpty() ? Outcome.SOMETIMES : Outcome.NEVER;
    for (Expression choice : choices) {
      any =
          any.or(
              constants.suits(choice, condition.holder())
                  ? isAmong(value, choice)
                  : Outcome.SOMETIMES);
    }
    return any;
  }

  private Outcome isAmong(ConstantValue value, Expression choice) {
    return choice instanceof Expression.Range range
        ? is(value, Operator.GREATER_OR_EQUAL, range.from())
            .and(is(value, Operator.LESS_OR_EQUAL, range.to()))
        : is(value, Operator.EQUAL, choice);
  }

  private Outcome is(ConstantValue left, Operator relation, Expression right) {
    return forAll(valuesOf(right), value -> left.is(relation, value));
  }

  /** Whether the count of a PERFORM TIMES is zero or negative, so that its body never runs. */
  Outcome isAtMostZero(Expression count) {
    return forAll(valuesOf(count), value -> hasSign(value, "POSITIVE").not());
  }

  private static Outcome hasSign(ConstantValue value, String test) {
    BigDecimal number = value.number();
    if (number == null) {
      return Outcome.SOMETIMES;
    }
    return switch (test) {
      case "POSITIVE" -> Outcome.of(number.signum() > 0);
      case "NEGATIVE" -> Outcome.of(number.signum() < 0);
      case "ZERO", "ZEROS", "ZEROES" -> Outcome.of(number.signum() == 0);
      default -> Outcome.SOMETIMES;
    };
  }

  /** All that an operand can be, or null when that is not known. */
  @Nullable List<ConstantValue> valuesOf(Expression operand) {
    DataItem item =
        operand instanceof Reference reference && reference.modifier().isEmpty()
            ? scope.item(reference)
            : null;
    if (item != null && item.kind() == DataItem.Kind.DATA) {
      return valuesOf(item);
    }
    ConstantValue constant = constants.of(operand);
    return constant == null ? null : List.of(constant);
  }

  private @Nullable List<ConstantValue> valuesOf(DataItem item) {
    ConstantValue assumed = assumptions.valueOf(item);
    List<ConstantValue> values = assumed != null ? List.of(assumed) : cells.valuesOf(item, state);
    if (values != null) {
      evidence.add(item);
    }
    return values;
  }

  private static Outcome forAll(
      @Nullable List<ConstantValue> values, Function<ConstantValue, Outcome> test) {
    if (values == null) {
      return Outcome.SOMETIMES;
    }
    Outcome first = test.apply(values.get(0));
    for (int i = 1; i < values.size() && first != Outcome.SOMETIMES; i++) {
      if (test.apply(values.get(i)) != first) {
        return Outcome.SOMETIMES;
      }
    }
    return first;
  }

  private Outcome settled(Outcome outcome, int evidenceBefore) {
    if (outcome == Outcome.SOMETIMES) {
      evidence.subList(evidenceBefore, evidence.size()).clear();
    }
    return outcome;
  }

  private static boolean isKeyword(Expression expression, String word) {
    return expression instanceof Expression.Literal literal
        && literal.type() == Expression.Literal.Type.KEYWORD
        && literal.value().equals(word);
  }
}
