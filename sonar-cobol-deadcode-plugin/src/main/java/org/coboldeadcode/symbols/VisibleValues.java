package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.ArithmeticOperator;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The whole numbers that a program's text shows an operand to take: by a VALUE, a MOVE, the bounds
 * of a loop, or the limit that a counter is compared with. It may take others too, so this is
 * evidence that a subscript leaves its table, and never that it stays inside.
 */
final class VisibleValues {
  /** The least and the greatest value that the text shows. */
  record Interval(long least, long most) {
    private static final long LIMIT = Integer.MAX_VALUE;

    Interval {
      least = Math.max(-LIMIT, Math.min(LIMIT, least));
      most = Math.max(-LIMIT, Math.min(LIMIT, most));
    }

    static Interval of(long value) {
      return new Interval(value, value);
    }

    static @Nullable Interval spanning(@Nullable Interval one, @Nullable Interval other) {
      if (one == null || other == null) {
        return one != null ? one : other;
      }
      return new Interval(Math.min(one.least, other.least), Math.max(one.most, other.most));
    }
  }

  private final Scope scope;
  private final SubscriptValues items;
  private @Nullable FirstSubscripts firsts;

  VisibleValues(Scope scope) {
    this.scope = scope;
    items = new SubscriptValues(scope, this);
  }

  /** Whether it names an item, rather than only literals and constants. */
  boolean isVariable(Expression operand) {
    if (operand instanceof Reference name) {
      DataItem item = scope.item(name);
      return item == null || item.kind() != DataItem.Kind.CONSTANT;
    }
    return !(operand instanceof Expression.Operation measure && isLength(measure))
        && operand.children().stream().anyMatch(this::isVariable);
  }

  /**
   * The values that the operand visibly takes in this statement, or in any statement if that is
   * null. The result is null when the text shows none.
   */
  @Nullable Interval of(Expression operand, @Nullable Statement place) {
    if (operand instanceof Expression.Literal literal) {
      return numberIn(literal);
    }
    if (operand instanceof Reference name) {
      DataItem item = scope.item(name);
      if (item != null && item.kind() == DataItem.Kind.CONSTANT) {
        return item.values().size() == 1 && item.values().get(0) instanceof Expression.Literal value
            ? numberIn(value)
            : items.at(item, null);
      }
      return item == null ? null : items.at(item, place);
    }
    if (!(operand instanceof Expression.Operation operation)) {
      return null;
    }
    if (isLength(operation)) {
      DataItem item = itemIn(operation.operands().get(0));
      return item == null || !item.storage.known ? null : Interval.of(item.size);
    }
    return operation.operator() == Operator.ARITHMETIC ? sumOf(operation, place) : null;
  }

  /** As {@link #of}, and with a value below 1 that a subscript or a start visibly has. */
  @Nullable Interval ofPosition(Expression position, Statement place) {
    if (position instanceof Expression.Literal literal) {
      return numberIn(literal);
    }
    if (firsts == null) {
      firsts = new FirstSubscripts(scope, this, items);
    }
    Long first = firsts.of(position, place);
    return Interval.spanning(
        of(position, place), first != null && first < 1 ? Interval.of(first) : null);
  }

  /** The first value of a condition-name of the item; null for any other operand. */
  @Nullable Interval firstValueNamedBy(Expression operand, DataItem item) {
    DataItem name = itemIn(operand);
    if (name == null || name == item || name.holder() != item || name.values().isEmpty()) {
      return null;
    }
    Expression value = name.values().get(0);
    return of(value instanceof Expression.Range range ? range.from() : value, null);
  }

  @Nullable DataItem itemIn(Expression operand) {
    return operand instanceof Reference name && name.modifier().isEmpty() ? scope.item(name) : null;
  }

  private static boolean isLength(Expression.Operation operation) {
    return operation.operands().size() == 1
        && (operation.operator() == Operator.LENGTH_OF
            || operation.name().equals("LENGTH")
            || operation.name().equals("BYTE-LENGTH"));
  }

  private static @Nullable Interval numberIn(Expression.Literal literal) {
    String text = literal.value();
    if (literal.type() != Expression.Literal.Type.NUMERIC) {
      return text.equals("ZERO") ? Interval.of(0) : null;
    }
    long digits =
        Scope.digits(text.substring(text.startsWith("+") || text.startsWith("-") ? 1 : 0));
    return digits < 0 ? null : Interval.of(text.startsWith("-") ? -digits : digits);
  }

  /** What an ADD, SUBTRACT or MULTIPLY with GIVING is seen to store; else null. */
  @Nullable Interval givenBy(Statement arithmetic) {
    List<Interval> terms = new ArrayList<>();
    for (Operand operand : arithmetic.operands()) {
      if (operand.access() == Operand.Access.UPDATE) {
        return null;
      } else if (operand.access() == Operand.Access.READ) {
        Interval term = of(operand.expression(), arithmetic);
        if (term == null || term.least != term.most) {
          return null;
        }
        terms.add(term);
      }
    }
    if (terms.size() < 2) {
      return null;
    }
    long last = terms.get(terms.size() - 1).most;
    long others = terms.stream().mapToLong(Interval::most).sum() - last;
    return Interval.of(
        switch (arithmetic.verb()) {
          case "MULTIPLY" -> last * others;
          case "SUBTRACT" -> last - others;
          default -> last + others;
        });
  }

  /** Adds up products. */
  private @Nullable Interval sumOf(Expression.Operation arithmetic, @Nullable Statement place) {
    List<Expression> terms = arithmetic.operands();
    Interval sum = Interval.of(0);
    Interval product = Interval.of(0);
    for (int i = 0; i < terms.size(); i++) {
      Interval term = of(terms.get(i), place);
      ArithmeticOperator written = arithmetic.operators().before(i);
      ArithmeticOperator operator = i == 0 && written == null ? ArithmeticOperator.PLUS : written;
      if (term == null) {
        return null;
      } else if (operator == ArithmeticOperator.TIMES && product.least >= 0 && term.least >= 0) {
        product = new Interval(product.least * term.least, product.most * term.most);
      } else if (operator == ArithmeticOperator.PLUS
          || (operator == ArithmeticOperator.MINUS && term.least == term.most)) {
        sum = new Interval(sum.least + product.least, sum.most + product.most);
        product = operator == ArithmeticOperator.PLUS ? term : Interval.of(-term.most);
      } else {
        return null;
      }
    }
    long most = sum.most + product.most;
    // In I - 1, the counter's initial value has usually been raised by then. So a result below 1 is
    // no evidence of an overrun.
    boolean variable = terms.stream().anyMatch(this::isVariable);
    long least = sum.least + product.least;
    return variable && most < 1 ? null : new Interval(variable ? Math.max(1, least) : least, most);
  }
}
