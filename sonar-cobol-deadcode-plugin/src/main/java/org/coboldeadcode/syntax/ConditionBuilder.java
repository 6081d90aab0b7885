package org.coboldeadcode.syntax;

import static org.coboldeadcode.syntax.ExpressionBuilder.operation;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.syntax.grammar.CobolParser;
import org.coboldeadcode.syntax.grammar.CobolParser.ArithmeticContext;
import org.coboldeadcode.syntax.grammar.CobolParser.ComparisonContext;
import org.coboldeadcode.syntax.grammar.CobolParser.ConditionContext;
import org.coboldeadcode.syntax.grammar.CobolParser.OperandContext;
import org.coboldeadcode.syntax.grammar.CobolParser.PredicateContext;
import org.coboldeadcode.syntax.grammar.CobolParser.SelectionContext;
import org.coboldeadcode.syntax.grammar.CobolParser.TestContext;
import org.jspecify.annotations.Nullable;

/** Builds one condition, and writes out its abbreviated relations. */
final class ConditionBuilder {
  private @Nullable Expression subject;
  private Operator relation = Operator.UNKNOWN;
  private boolean relationNegated;

  private ConditionBuilder() {}

  static Expression of(ConditionContext context) {
    return new ConditionBuilder().condition(context);
  }

  static Expression of(SelectionContext context) {
    Expression from = of(context.condition());
    if (context.arithmetic() == null) {
      return from;
    }
    Span span = TypedToken.span(context);
    Expression to = arithmetic(context.arithmetic());
    if (from instanceof Expression.Operation not && not.operator() == Operator.NOT) {
      return negated(new Expression.Range(not.operands().get(0), to, span), true, span);
    }
    return new Expression.Range(from, to, span);
  }

  static Expression arithmetic(ArithmeticContext context) {
    if (context.getChildCount() == 1) {
      return ExpressionBuilder.operand((OperandContext) context.getChild(0));
    }
    List<Expression> terms = new ArrayList<>();
    OperatorCollector operators = new OperatorCollector();
    for (ParseTree child : context.children) {
      if (child instanceof OperandContext operand) {
        terms.add(ExpressionBuilder.operand(operand));
      } else if (child instanceof ConditionContext bracketed) {
        terms.add(of(bracketed));
      } else if (TypedToken.of(child).type() == CobolParser.OPERATOR) {
        operators.add(child.getText(), terms.size());
      }
    }
    return context.OPERATOR(0) == null
        ? terms.get(0)
        : operators.join(terms, true, TypedToken.span(context));
  }

  private Expression condition(ConditionContext context) {
    if (context.getChildCount() == 1) {
      return test((TestContext) context.getChild(0));
    }
    List<Expression> alternatives = new ArrayList<>();
    List<Expression> conjuncts = new ArrayList<>();
    for (ParseTree child : context.children) {
      if (child instanceof TestContext test) {
        conjuncts.add(test(test));
      } else if (TypedToken.of(child).type() == CobolParser.OR) {
        alternatives.add(joined(Operator.AND, conjuncts));
        conjuncts = new ArrayList<>();
      }
    }
    alternatives.add(joined(Operator.AND, conjuncts));
    return joined(Operator.OR, alternatives);
  }

  private static Expression joined(Operator operator, List<Expression> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : operation(
            operator, parts, parts.get(0).span().through(parts.get(parts.size() - 1).span()));
  }

  private Expression test(TestContext context) {
    Span span = TypedToken.span(context);
    int nots = nots(context);
    ArithmeticContext left = context.arithmetic();
    if (left == null) {
      if (context.comparison() == null) {
        return operation(Operator.UNKNOWN, List.of(), span);
      }
      // A NOT directly before a relational operator is part of that operator, so the abbreviated
      // relations that follow inherit it.
      return negated(
          comparison(context.comparison(), nots > 0, span), nots > 0 && nots % 2 == 0, span);
    }
    Expression test;
    if (context.predicate() != null) {
      test = predicate(arithmetic(left), context.predicate(), span);
    } else if (context.condition() != null) {
      subject = arithmetic(left);
      test = condition(context.condition());
    } else {
      test = object(left, span, true);
    }
    return negated(test, nots % 2 == 1, span);
  }

  private Expression predicate(Expression left, PredicateContext context, Span span) {
    boolean not = nots(context) > 0;
    if (context.comparison() != null) {
      subject = left;
      return comparison(context.comparison(), not, span);
    }
    subject = null;
    String name =
        context.stop.getType() == CobolParser.FIGURATIVE
                && context.stop.getText().startsWith("ZERO")
            ? "ZERO"
            : context.stop.getText();
    return negated(new Expression.Operation(Operator.TEST, name, List.of(left), span), not, span);
  }

  private Expression comparison(ComparisonContext context, boolean not, Span span) {
    boolean orEqual = context.OR() != null;
    String symbol = context.start.getText();
    relation =
        switch (context.start.getType()) {
          case CobolParser.GREATER -> orEqual ? Operator.GREATER_OR_EQUAL : Operator.GREATER;
          case CobolParser.LESS -> orEqual ? Operator.LESS_OR_EQUAL : Operator.LESS;
          default ->
              symbol.equals(">=")
                  ? Operator.GREATER_OR_EQUAL
                  : symbol.equals("<=") ? Operator.LESS_OR_EQUAL : Operator.EQUAL;
        };
    relationNegated =
        not != (relation == Operator.EQUAL && context.start.getType() == CobolParser.COMPARATOR);
    if (subject == null) {
      return operation(Operator.UNKNOWN, List.of(arithmetic(context.arithmetic())), span);
    }
    return object(context.arithmetic(), span, false);
  }

  /**
   * Builds the right side of a relation, and applies the last subject and operator to it. They
   * apply to each operand in brackets, so {@code A = (1 OR 2)} means {@code A = 1 OR A = 2}.
   */
  private Expression object(ArithmeticContext context, Span span, boolean standsAlone) {
    if (context.getChildCount() == 3 && context.getChild(1) instanceof ConditionContext bracketed) {
      return condition(bracketed);
    }
    Expression object = arithmetic(context);
    if (subject == null) {
      return object;
    }
    Expression related =
        negated(operation(relation, List.of(subject, object), span), relationNegated, span);
    return standsAlone && object instanceof Reference
        ? operation(Operator.CONDITION_OR_OBJECT, List.of(object, related), span)
        : related;
  }

  private static int nots(ParserRuleContext context) {
    int count = 0;
    for (ParseTree child : context.children) {
      count +=
          child instanceof TerminalNode && TypedToken.of(child).type() == CobolParser.NOT ? 1 : 0;
    }
    return count;
  }

  private static Expression negated(Expression test, boolean not, Span span) {
    return not ? operation(Operator.NOT, List.of(test), span) : test;
  }
}
