package org.coboldeadcode.values;

import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.InitializeStatement;
import org.coboldeadcode.ast.MoveStatement;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.SetStatement;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Use;
import org.jspecify.annotations.Nullable;

/** Reads from a statement what it stores into an elementary item. */
final class StoredValueReader {
  private final Scope scope;
  private final ConstantResolver constants;
  private final Assumptions assumptions;

  StoredValueReader(Scope scope, ConstantResolver constants, Assumptions assumptions) {
    this.scope = scope;
    this.constants = constants;
    this.assumptions = assumptions;
  }

  /** The constant that the use surely moves to the item, or null. */
  @Nullable ConstantValue constant(Statement statement, Use use, DataItem item) {
    if (!(use.symbol() instanceof DataItem named) || !isSure(statement, use)) {
      return null;
    }
    MoveStatement move = MoveStatement.of(statement);
    if (move != null) {
      return use.access() == Access.WRITE ? moved(move, named, item) : null;
    }
    SetStatement set = SetStatement.of(statement);
    if (set != null) {
      return named != item && named.holder() == item ? set(set, named) : null;
    }
    InitializeStatement initialize = InitializeStatement.of(statement);
    return initialize != null && InitializeRules.clears(initialize, named, item)
        ? ConstantResolver.blankOf(item)
        : null;
  }

  /** The item of the same class whose whole contents the use surely moves to the item, or null. */
  @Nullable DataItem source(Statement statement, Use use, DataItem item) {
    MoveStatement move = MoveStatement.of(statement);
    if (move == null
        || use.symbol() != item
        || use.access() != Access.WRITE
        || !isSure(statement, use)) {
      return null;
    }
    return sourceOf(move, item);
  }

  private @Nullable DataItem sourceOf(MoveStatement move, DataItem target) {
    DataItem source =
        move.source() instanceof Reference name && name.children().isEmpty()
            ? scope.item(name)
            : null;
    return source != null
            && constants.canHold(source)
            && ConstantResolver.isText(source) == ConstantResolver.isText(target)
        ? source
        : null;
  }

  private boolean isSure(Statement statement, Use use) {
    return use.isWhole() && !scope.symbols().isConditional(statement.span());
  }

  private @Nullable ConstantValue moved(MoveStatement move, DataItem named, DataItem item) {
    ConstantValue literal = constants.of(move.source());
    if (named != item) {
      return ConstantResolver.filling(named, literal, item);
    }
    DataItem source = sourceOf(move, item);
    return source != null ? assumptions.valueOf(source) : literal;
  }

  /**
   * What a SET of a condition name stores. SET TO TRUE stores the first VALUE of the level 88
   * entry, and SET TO FALSE its FALSE value. A SET with several TO phrases, which some dialects
   * allow, is not tracked.
   */
  private @Nullable ConstantValue set(SetStatement set, DataItem condition) {
    Clause clause =
        switch (set.form()) {
          case TO_TRUE -> condition.entry().clause(Clause.Kind.VALUE);
          case TO_FALSE -> condition.entry().clause(Clause.Kind.FALSE_VALUE);
          default -> null;
        };
    if (clause == null || clause.operands().isEmpty()) {
      return null;
    }
    Expression first = clause.operands().get(0);
    return constants.of(first instanceof Expression.Range range ? range.from() : first);
  }
}
