package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.syntax.grammar.CobolParser.ArithmeticContext;
import org.coboldeadcode.syntax.grammar.CobolParser.LoopContext;
import org.coboldeadcode.syntax.grammar.CobolParser.VariationContext;

/** Builds the TIMES, UNTIL and VARYING phrases of PERFORM. */
final class LoopBuilder {
  private LoopBuilder() {}

  static Loop of(LoopContext context) {
    if (context.TIMES() != null) {
      return new Loop(
          Loop.Kind.TIMES,
          false,
          List.of(),
          List.of(new Operand(ExpressionBuilder.operand(context.operand()), Access.READ)));
    }
    if (context.FOREVER() != null || context.EXIT() != null) {
      return new Loop(Loop.Kind.FOREVER, false, List.of(), List.of());
    }
    List<Expression> conditions = new ArrayList<>();
    List<Operand> operands = new ArrayList<>();
    if (context.condition() != null) {
      conditions.add(ConditionBuilder.of(context.condition()));
    }
    for (VariationContext variation : context.variation()) {
      operands.add(new Operand(ExpressionBuilder.operand(variation.operand()), Access.UPDATE));
      Operand.Phrase phrase = variation.FROM() != null ? Operand.Phrase.FROM : Operand.Phrase.BY;
      for (ArithmeticContext value : variation.arithmetic()) {
        operands.add(
            new Operand(
                ConditionBuilder.arithmetic(value), Access.READ, phrase, Operand.Rounding.NONE));
        phrase = Operand.Phrase.BY;
      }
      conditions.add(ConditionBuilder.of(variation.condition()));
    }
    conditions.forEach(condition -> operands.add(new Operand(condition, Access.READ)));
    boolean testAfter = context.TEST() != null && context.BEFORE() == null;
    return new Loop(
        context.VARYING() != null ? Loop.Kind.VARYING : Loop.Kind.UNTIL,
        testAfter,
        conditions,
        operands);
  }
}
