package org.coboldeadcode.ast;

import java.util.List;
import java.util.function.Consumer;

/** An operand or a condition. Brackets leave no node. */
public sealed interface Expression extends Node
    permits Reference, Expression.Literal, Expression.Operation, Expression.Range {

  /** The expressions directly inside it. */
  List<Expression> children();

  /** Visits every reference in it, subscripts included. */
  default void forEachReference(Consumer<Reference> action) {
    if (this instanceof Reference reference) {
      action.accept(reference);
    }
    List<Expression> children = children();
    for (int i = 0, size = children.size(); i < size; i++) {
      children.get(i).forEachReference(action);
    }
  }

  /**
   * A constant.
   *
   * @param value a number with a period as its decimal point; the characters of an alphanumeric
   *     literal; ZERO, SPACE, HIGH-VALUE, LOW-VALUE, QUOTE or NULL, in the singular; or a keyword
   */
  record Literal(Type type, String value, Span span) implements Expression {
    /** The forms of constants. */
    public enum Type {
      NUMERIC,
      ALPHANUMERIC,
      FIGURATIVE,
      /** TRUE, FALSE, ANY, OMITTED, or ALL as a subscript. */
      KEYWORD,
      /** One with a prefix (X, N, Z and so on), as written, or DFHRESP or DFHVALUE. */
      OTHER
    }

    @Override
    public List<Expression> children() {
      return List.of();
    }
  }

  /**
   * An operator applied to operands. Abbreviated conditions are written out, with one exception: in
   * {@code A = 1 OR B} only the declarations can tell whether B is a condition-name, so it becomes
   * {@link Operator#CONDITION_OR_OBJECT}.
   *
   * @param name the function, or the class or sign that is tested; else empty
   * @param operators what joins the operands of {@link Operator#ARITHMETIC}
   */
  record Operation(
      Operator operator,
      String name,
      List<Expression> operands,
      WrittenOperators operators,
      Span span)
      implements Expression {
    /** An operation that has no arithmetic operators. */
    public Operation(Operator operator, String name, List<Expression> operands, Span span) {
      this(operator, name, operands, WrittenOperators.NONE, span);
    }

    @Override
    public List<Expression> children() {
      return operands;
    }
  }

  /** {@code from THRU to}, in a VALUE clause or a WHEN. */
  record Range(Expression from, Expression to, Span span) implements Expression {
    @Override
    public List<Expression> children() {
      return List.of(from, to);
    }
  }
}
