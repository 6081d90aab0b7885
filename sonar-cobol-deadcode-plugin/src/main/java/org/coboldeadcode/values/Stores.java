package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Use;

/** Tells the statements that do nothing but store, and what each statement reads and overwrites. */
final class Stores {
  private static final Set<String> VERBS =
      Set.of(
          "MOVE",
          "INITIALIZE",
          "INITIALISE",
          "SET",
          "ADD",
          "SUBTRACT",
          "MULTIPLY",
          "COMPUTE",
          "STRING");

  private final Scope scope;
  private final IdentityHashMap<Statement, List<DataItem>> plain = new IdentityHashMap<>();

  /** {@code statements} are those that can run. */
  Stores(Scope scope, List<Statement> statements) {
    this.scope = scope;
    for (Statement statement : statements) {
      List<DataItem> targets = findTargets(statement);
      if (!targets.isEmpty()) {
        plain.put(statement, targets);
      }
    }
  }

  /** The items that it stores into, if it can run and that is all it does; else none. */
  List<DataItem> targetsOf(Statement statement) {
    return plain.getOrDefault(statement, List.of());
  }

  private List<DataItem> findTargets(Statement statement) {
    if (!isPlain(statement)) {
      return List.of();
    }
    List<DataItem> targets = new ArrayList<>(2);
    for (Operand operand : statement.operands()) {
      if (operand.access() != Access.READ) {
        DataItem item = operand.expression() instanceof Reference name ? scope.item(name) : null;
        if (item == null
            || (statement.verb().equals("SET") && item.kind() != DataItem.Kind.CONDITION)) {
          return List.of();
        }
        targets.add(item.holder());
      }
    }
    return targets;
  }

  /** Whether the use looks at what its item held before. */
  static boolean reads(Statement statement, Use use) {
    return use.access() != Access.WRITE
        && !(use.mayChange() && statement.verb().startsWith("INITIALI"));
  }

  boolean overwrites(Statement statement, DataItem item) {
    return scope.uses(statement).stream().anyMatch(use -> overwrites(statement, use, item));
  }

  /** Whether the use surely leaves nothing of what {@code item} held. */
  boolean overwrites(Statement statement, Use use, DataItem item) {
    DataItem target = use.holder();
    if (target == null
        || !use.isWhole()
        || !use.mayChange()
        || !item.isWithin(target)
        || !plain.containsKey(statement)) {
      return false;
    }
    if (statement.verb().startsWith("INITIALI")) {
      return !item.isGroup()
          && item.picture() != null
          && Initialize.clears((Statement.Action) statement, target, item);
    }
    return use.access() == Access.WRITE
        && !target.hasVariableLength()
        && (!statement.verb().equals("SET") || use.symbol() != target);
  }

  private boolean isPlain(Statement statement) {
    return statement instanceof Statement.Action
        && statement.branches().isEmpty()
        && VERBS.contains(statement.verb())
        && !scope.symbols().isConditional(statement.span())
        && !SideEffects.in(statement, scope)
        && !mayFail(statement);
  }

  /** Programs divide by zero, or add to an overlay of text, in order to abend. */
  private boolean mayFail(Statement statement) {
    if (statement.verb().equals("MOVE")
        || statement.verb().equals("SET")
        || statement.verb().startsWith("INITIALI")) {
      return false;
    }
    List<Token> words = scope.symbols().unit().tokens(statement.span());
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).is("**")
          || words.get(i).is("FUNCTION")
          || (words.get(i).is("/") && !isNonZero(words.get(i + 1)))) {
        return true;
      }
    }
    return !statement.verb().equals("STRING")
        && scope.uses(statement).stream().anyMatch(Stores::isOnOverlay);
  }

  private static boolean isNonZero(Token token) {
    return token.kind() == Token.Kind.NUMBER
        && token.text().chars().anyMatch(c -> c >= '1' && c <= '9');
  }

  private static boolean isOnOverlay(Use use) {
    for (DataItem item = use.holder(); item != null; item = item.parent()) {
      if (item.isOverlaid()) {
        return true;
      }
    }
    return false;
  }
}
