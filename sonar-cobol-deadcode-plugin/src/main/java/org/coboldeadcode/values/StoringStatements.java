package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coboldeadcode.ast.InitializeStatement;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.preprocess.WordSet;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Use;

/**
 * Recognises the statements whose only effect is to store into data items, such as a plain MOVE or
 * ADD, and tells what each statement reads and overwrites.
 */
final class StoringStatements {
  private static final WordSet VERBS =
      WordSet.of(
          "MOVE",
          "INITIALIZE",
          "INITIALISE",
          "SET",
          "ADD",
          "SUBTRACT",
          "MULTIPLY",
          "COMPUTE",
          "STRING");

  private static final WordSet EXCEPTION_WORDS =
      WordSet.of(
          "EXCEPTION",
          "EC",
          "EXCEPTION-STATUS",
          "EXCEPTION-STATEMENT",
          "EXCEPTION-LOCATION",
          "EXCEPTION-LOCATION-N");

  private final Scope scope;
  private final Flow flow;

  /** The targets of each statement that has no other effect, by its point. */
  private final ArrayList<List<DataItem>> targets;

  /** {@code statements} are those that can run. */
  StoringStatements(Scope scope, Flow flow, List<Statement> statements) {
    this.scope = scope;
    this.flow = flow;
    targets = new ArrayList<>(Collections.nCopies(flow.size(), List.of()));
    if (watchesExceptions(scope)) {
      return;
    }
    for (Statement statement : statements) {
      targets.set(flow.pointOf(statement), findTargets(statement));
    }
  }

  /**
   * Whether the program examines exception conditions, as with FUNCTION EXCEPTION-STATUS or USE
   * AFTER EC. Any statement that stores may raise one, and so has a second effect.
   */
  private static boolean watchesExceptions(Scope scope) {
    List<Token> words = scope.symbols().unit().text().tokens();
    for (int i = 1, last = words.size() - 1; i <= last; i++) {
      Token word = words.get(i);
      if (EXCEPTION_WORDS.has(word)
          && asksForException(words.get(i - 1), word, words.get(Math.min(i + 1, last)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean asksForException(Token before, Token word, Token after) {
    return switch (word.text()) {
      case "EXCEPTION" -> after.is("STATUS") || after.is("CONDITION");
      case "EC" -> before.is("AFTER");
      default -> true;
    };
  }

  /** The items that it stores into, if it can run and that is all it does; else none. */
  List<DataItem> targetsOf(Statement statement) {
    return targets.get(flow.pointOf(statement));
  }

  private List<DataItem> findTargets(Statement statement) {
    if (!isPlain(statement)) {
      return List.of();
    }
    List<DataItem> items = new ArrayList<>(2);
    List<Operand> operands = statement.operands();
    for (int i = 0; i < operands.size(); i++) {
      Operand operand = operands.get(i);
      if (operand.access() != Access.READ) {
        DataItem item = operand.expression() instanceof Reference name ? scope.item(name) : null;
        if (item == null
            || (statement.verb().equals("SET") && item.kind() != DataItem.Kind.CONDITION)) {
          return List.of();
        }
        items.add(item.holder());
      }
    }
    return items;
  }

  /** Whether the use looks at what its item held before. */
  static boolean reads(Statement statement, Use use) {
    return use.access() != Access.WRITE && !(use.mayChange() && initializes(statement));
  }

  boolean overwrites(Statement statement, DataItem item) {
    for (Use use : scope.uses(statement)) {
      if (overwrites(statement, use, item)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the use surely leaves nothing of what {@code item} held. */
  boolean overwrites(Statement statement, Use use, DataItem item) {
    DataItem target = use.holder();
    if (target == null
        || !use.isWhole()
        || !use.mayChange()
        || !item.isWithin(target)
        || targetsOf(statement).isEmpty()) {
      return false;
    }
    InitializeStatement initialize = InitializeStatement.of(statement);
    if (initialize != null) {
      return !item.isGroup()
          && item.picture() != null
          && InitializeRules.clears(initialize, target, item);
    }
    return use.access() == Access.WRITE
        && !target.hasVariableLength()
        && (!statement.verb().equals("SET") || use.symbol() != target);
  }

  private static boolean initializes(Statement statement) {
    return InitializeStatement.of(statement) != null;
  }

  private boolean isPlain(Statement statement) {
    return statement instanceof Statement.Action
        && statement.branches().isEmpty()
        && VERBS.has(statement.span().first())
        && !scope.symbols().isConditional(statement.span())
        && !SideEffects.in(statement, scope)
        && !mayFail(statement);
  }

  /**
   * Whether the statement may abend. Some programs force an abend on purpose, by dividing by zero
   * or by doing arithmetic on an item that redefines text.
   */
  private boolean mayFail(Statement statement) {
    if (statement.verb().equals("MOVE")
        || statement.verb().equals("SET")
        || initializes(statement)) {
      return false;
    }
    List<Token> words = scope.symbols().unit().tokens(statement.span());
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).is("**")
          || words.get(i).is("^")
          || words.get(i).is("FUNCTION")
          || words.get(i).is("PROHIBITED")
          || (words.get(i).is("/") && !isNonZero(words.get(i + 1)))) {
        return true;
      }
    }
    return !statement.verb().equals("STRING")
        && scope.uses(statement).stream().anyMatch(StoringStatements::isOnOverlay);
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
