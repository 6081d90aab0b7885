package org.coboldeadcode.verify;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/** Works out conditions from what is claimed at one point. */
final class Evaluation {
  private final Claims claims;
  private final Scope scope;
  private final Point point;
  private final Set<DataItem> consulted = new LinkedHashSet<>();

  Evaluation(Claims claims, Point point) {
    this.claims = claims;
    this.point = point;
    scope = claims.scope();
  }

  /** The items whose claims the answers so far rest on. */
  Set<DataItem> consulted() {
    return consulted;
  }

  Truth holds(Expression condition) {
    if (condition instanceof Reference name) {
      return isSet(scope.item(name));
    }
    if (!(condition instanceof Expression.Operation operation)) {
      return isWord(condition, "TRUE")
          ? Truth.YES
          : isWord(condition, "FALSE") ? Truth.NO : Truth.MAYBE;
    }
    List<Expression> operands = operation.operands();
    return switch (operation.operator()) {
      case AND -> operands.stream().map(this::holds).reduce(Truth.YES, Truth::and);
      case OR -> operands.stream().map(this::holds).reduce(Truth.NO, Truth::or);
      case NOT -> holds(operands.get(0)).not();
      case EQUAL, LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          Truth.ofAll(
              valuesOf(operands.get(0)), left -> is(left, operation.operator(), operands.get(1)));
      case TEST -> hasSign(operands.get(0), operation.name());
      case CONDITION_OR_OBJECT -> {
        DataItem item = operands.get(0) instanceof Reference name ? scope.item(name) : null;
        yield item == null
            ? Truth.MAYBE
            : holds(operands.get(item.kind() == DataItem.Kind.CONDITION ? 0 : 1));
      }
      default -> Truth.MAYBE;
    };
  }

  Truth matches(List<Expression> subjects, Branch.When when) {
    Truth all = subjects.size() == when.objects().size() ? Truth.YES : Truth.MAYBE;
    for (int i = 0; subjects.size() == when.objects().size() && i < subjects.size(); i++) {
      all = all.and(matches(subjects.get(i), when.objects().get(i)));
    }
    return all;
  }

  Truth hasSign(Expression operand, String sign) {
    Operator relation =
        switch (sign) {
          case "POSITIVE" -> Operator.GREATER;
          case "NEGATIVE" -> Operator.LESS;
          case "ZERO", "ZEROS", "ZEROES" -> Operator.EQUAL;
          default -> Operator.UNKNOWN;
        };
    return Truth.ofAll(
        valuesOf(operand),
        value -> value.number() == null ? Truth.MAYBE : value.is(relation, Datum.ZERO));
  }

  /** All that an operand can be, or null when that is not known. */
  @Nullable Set<Datum> valuesOf(Expression operand) {
    DataItem item =
        operand instanceof Reference name && name.modifier().isEmpty() ? scope.item(name) : null;
    if (item != null && item.kind() == DataItem.Kind.DATA) {
      return valuesOf(item);
    }
    Datum constant = claims.constant(operand);
    return constant == null ? null : Set.of(constant);
  }

  private @Nullable Set<Datum> valuesOf(DataItem item) {
    Datum assumed = claims.retired().valueOf(item);
    if (assumed != null) {
      return Set.of(assumed);
    }
    Set<Datum> values = claims.at(point, item);
    if (values != null) {
      consulted.add(item);
    }
    return values;
  }

  private Truth matches(Expression subject, Expression object) {
    if (isWord(object, "ANY")) {
      return Truth.YES;
    }
    if (isTruthValue(subject) || isTruthValue(object)) {
      Truth one = holds(subject);
      Truth other = holds(object);
      return one == Truth.MAYBE || other == Truth.MAYBE ? Truth.MAYBE : Truth.of(one == other);
    }
    if (object instanceof Expression.Operation not && not.operator() == Operator.NOT) {
      return matches(subject, not.operands().get(0)).not();
    }
    return Truth.ofAll(valuesOf(subject), value -> isAmong(value, object));
  }

  private Truth isSet(@Nullable DataItem condition) {
    if (condition == null
        || condition.kind() != DataItem.Kind.CONDITION
        || condition.values().isEmpty()
        || scope.symbols().isConditional(condition.entry().span())) {
      return Truth.MAYBE;
    }
    Boolean assumed = claims.retired().truthOf(condition);
    if (assumed != null) {
      return Truth.of(assumed);
    }
    DataItem item = condition.holder();
    return Truth.ofAll(
        valuesOf(item),
        value ->
            condition.values().stream()
                .map(choice -> fits(choice, item) ? isAmong(value, choice) : Truth.MAYBE)
                .reduce(Truth.NO, Truth::or));
  }

  /** Some compilers cut a condition name's value to the size of its item. */
  private boolean fits(Expression choice, DataItem item) {
    if (choice instanceof Expression.Range range) {
      return fits(range.from(), item) && fits(range.to(), item);
    }
    Datum value = claims.constant(choice);
    Datum stored = value == null ? null : value.movedTo(item);
    return value != null && stored != null && stored.is(Operator.EQUAL, value) == Truth.YES;
  }

  private Truth isAmong(Datum value, Expression choice) {
    return choice instanceof Expression.Range range
        ? is(value, Operator.GREATER_OR_EQUAL, range.from())
            .and(is(value, Operator.LESS_OR_EQUAL, range.to()))
        : is(value, Operator.EQUAL, choice);
  }

  private Truth is(Datum left, Operator relation, Expression right) {
    return Truth.ofAll(valuesOf(right), value -> left.is(relation, value));
  }

  private static boolean isTruthValue(Expression expression) {
    return isWord(expression, "TRUE") || isWord(expression, "FALSE");
  }

  static boolean isWord(Expression expression, String word) {
    return expression instanceof Expression.Literal literal
        && literal.type() == Expression.Literal.Type.KEYWORD
        && literal.value().equals(word);
  }
}
