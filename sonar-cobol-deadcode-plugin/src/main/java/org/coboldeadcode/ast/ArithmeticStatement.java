package org.coboldeadcode.ast;

import java.util.List;
import org.coboldeadcode.ast.Operand.Phrase;
import org.jspecify.annotations.Nullable;

/** Answers questions about an ADD, SUBTRACT, MULTIPLY, DIVIDE or COMPUTE. */
public final class ArithmeticStatement {
  /** The five verbs. */
  public enum Verb {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    COMPUTE
  }

  /** An item that gets the result. */
  public record Receiver(Expression item, Operand.Rounding rounding) {}

  private final Statement.Action action;
  private final Verb verb;

  private ArithmeticStatement(Statement.Action action, Verb verb) {
    this.action = action;
    this.verb = verb;
  }

  /**
   * Returns null for any other statement, and for one whose operands are not all known. That
   * happens when one is a keyword of some dialect, such as LENGTH, that nothing in sight declares.
   */
  public static @Nullable ArithmeticStatement of(Statement statement) {
    Verb verb =
        switch (statement.verb()) {
          case "ADD" -> Verb.ADD;
          case "SUBTRACT" -> Verb.SUBTRACT;
          case "MULTIPLY" -> Verb.MULTIPLY;
          case "DIVIDE" -> Verb.DIVIDE;
          case "COMPUTE" -> Verb.COMPUTE;
          default -> null;
        };
    return verb != null
            && statement instanceof Statement.Action action
            && !action.operands().isEmpty()
            && action.operands().get(0).phrase() != Phrase.OTHER
        ? new ArithmeticStatement(action, verb)
        : null;
  }

  public Verb verb() {
    return verb;
  }

  /** What stands before TO, FROM, BY, INTO or GIVING. For a COMPUTE, it is the one expression. */
  public List<Expression> sources() {
    return in(verb == Verb.COMPUTE ? Phrase.FROM : Phrase.NONE);
  }

  public boolean hasGiving() {
    return !in(Phrase.GIVING).isEmpty();
  }

  /** The items that get the result. The REMAINDER item is not among them. */
  public List<Receiver> receivers() {
    Phrase phrase =
        verb == Verb.COMPUTE ? Phrase.NONE : hasGiving() ? Phrase.GIVING : preposition();
    return action.operands().stream()
        .filter(operand -> operand.phrase() == phrase)
        .map(operand -> new Receiver(operand.expression(), operand.rounding()))
        .toList();
  }

  public @Nullable Expression remainder() {
    List<Expression> items = in(Phrase.REMAINDER);
    return items.isEmpty() ? null : items.get(0);
  }

  /**
   * The value that the receiver gets, before it is rounded or cut to fit. {@code SUBTRACT A B FROM
   * C} gives {@code C - (A + B)}. Returns null under CORRESPONDING, and for a statement that has
   * too many or too few operands for its verb.
   */
  public @Nullable Formula resultFor(Receiver receiver) {
    Formula source = sumOf(sources());
    if (source == null || action.corresponding()) {
      return null;
    }
    List<Expression> others = hasGiving() ? in(preposition()) : List.of(receiver.item());
    if (verb == Verb.COMPUTE || (verb == Verb.ADD && others.isEmpty())) {
      return source;
    }
    Formula other = others.size() == 1 ? Formula.of(others.get(0)) : null;
    if (other == null) {
      return null;
    } else if (verb == Verb.ADD || verb == Verb.SUBTRACT) {
      return new Formula.Binary(
          verb == Verb.ADD ? ArithmeticOperator.PLUS : ArithmeticOperator.MINUS, other, source);
    } else if (sources().size() > 1) {
      return null;
    } else if (verb == Verb.MULTIPLY) {
      return new Formula.Binary(ArithmeticOperator.TIMES, source, other);
    }
    return preposition() == Phrase.BY
        ? new Formula.Binary(ArithmeticOperator.DIVIDED_BY, source, other)
        : new Formula.Binary(ArithmeticOperator.DIVIDED_BY, other, source);
  }

  /** The keyword between the verb's two sides. Only DIVIDE has a choice. */
  private Phrase preposition() {
    return switch (verb) {
      case ADD -> Phrase.TO;
      case SUBTRACT, COMPUTE -> Phrase.FROM;
      case MULTIPLY -> Phrase.BY;
      case DIVIDE -> hasGiving() && in(Phrase.INTO).isEmpty() ? Phrase.BY : Phrase.INTO;
    };
  }

  private List<Expression> in(Phrase phrase) {
    return Operand.expressionsIn(action.operands(), phrase);
  }

  private static @Nullable Formula sumOf(List<Expression> addends) {
    Formula sum = null;
    for (Expression addend : addends) {
      Formula next = Formula.of(addend);
      if (next == null) {
        return null;
      }
      sum = sum == null ? next : new Formula.Binary(ArithmeticOperator.PLUS, sum, next);
    }
    return sum;
  }
}
