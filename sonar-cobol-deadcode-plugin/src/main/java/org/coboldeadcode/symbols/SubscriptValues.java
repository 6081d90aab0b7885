package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.ast.ArithmeticStatement;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.MoveStatement;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.SetStatement;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.VisibleValues.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the values of a numeric item or an index at a statement, for {@link VisibleValues}.
 * Programs use one counter for tables of many sizes, so only the nearest statement that sets it
 * counts, with the additions and tests that follow. An item that few statements set is taken to
 * hold any of their values anywhere.
 */
final class SubscriptValues {
  private static final int FEW_STORES = 3;

  /** How many statements that name an item, and how many routines, are searched from one place. */
  private static final int NEAR = 64;

  /** Through how many other items a value is traced. */
  private static final int LONGEST_CHAIN = 8;

  /** The statements that bear on one item's value at one place. */
  private static final class Clues {
    @Nullable Interval stored;
    final List<Statement> steps = new ArrayList<>();
    final List<Statement> readers = new ArrayList<>();
    final Set<Integer> routinesSeen = new HashSet<>();
  }

  private final Scope scope;
  private final VisibleValues values;
  private final LoopBounds loops;
  private final Map<DataItem, List<Statement>> statementsByItem = new HashMap<>();

  /**
   * The results so far, by item and statement. An entry is null while it is being worked out, which
   * ends the recursion when items are computed from each other.
   */
  private final Map<Long, @Nullable Interval> known = new HashMap<>();

  private final Map<DataItem, Boolean> seldomSet = new HashMap<>();
  private @Nullable RoutineOutline performed;
  private int chain;

  SubscriptValues(Scope scope, VisibleValues values) {
    this.scope = scope;
    this.values = values;
    loops = new LoopBounds(scope, values, this);
  }

  /**
   * The item's values at the statement, or anywhere in the program if that is null. The result is
   * null when the text shows no value.
   */
  @Nullable Interval at(DataItem item, @Nullable Statement place) {
    long key =
        (long) item.declaration().index() << Integer.SIZE | (place == null ? 0 : startOf(place));
    if (!known.containsKey(key) && chain < LONGEST_CHAIN) {
      known.put(key, null);
      chain++;
      known.put(key, find(item, place));
      chain--;
    }
    return known.get(key);
  }

  RoutineOutline performed() {
    if (performed == null) {
      performed = new RoutineOutline(scope);
    }
    return performed;
  }

  /** The statements that name the item, in source order. */
  List<Statement> statementsWith(DataItem item) {
    if (statementsByItem.isEmpty()) {
      for (Statement statement : scope.statements()) {
        for (Use use : scope.uses(statement)) {
          DataItem named = use.holder();
          if (named != null && mayCount(named)) {
            List<Statement> list =
                statementsByItem.computeIfAbsent(named, key -> new ArrayList<>());
            if (list.isEmpty() || startOf(list.get(list.size() - 1)) != startOf(statement)) {
              list.add(statement);
            }
          }
        }
      }
    }
    return statementsByItem.getOrDefault(item, List.of());
  }

  /** Whether the statement works the item's new value out of its old one. */
  boolean counts(Statement statement, DataItem item) {
    boolean arithmetic =
        switch (statement.verb()) {
          case "ADD", "SUBTRACT", "SET", "COMPUTE" -> true;
          default -> false;
        };
    return arithmetic
        && changes(statement, item)
        && scope.uses(statement).stream()
            .anyMatch(use -> use.symbol() == item && use.access() != Access.WRITE);
  }

  /**
   * The constant that a statement which {@link #counts} adds to the item, or 0 if none is visible.
   */
  long stepOf(Statement counting) {
    Expression amount = amountAddedBy(counting);
    Interval step = amount == null || values.isVariable(amount) ? null : values.of(amount, null);
    return step == null ? 0 : Math.max(0, step.most());
  }

  private static @Nullable Expression amountAddedBy(Statement counting) {
    SetStatement set = SetStatement.of(counting);
    if (set != null) {
      return set.form() == SetStatement.Form.DOWN_BY ? null : set.value();
    }
    ArithmeticStatement sum = ArithmeticStatement.of(counting);
    return sum == null || sum.verb() == ArithmeticStatement.Verb.SUBTRACT
        ? null
        : sum.sources().get(0);
  }

  /** What a MOVE, SET or COMPUTE puts into its targets; null for any other statement. */
  static @Nullable Expression valueStoredBy(Statement statement) {
    MoveStatement move = MoveStatement.of(statement);
    if (move != null) {
      return move.source();
    }
    SetStatement set = SetStatement.of(statement);
    if (set != null) {
      return set.value();
    }
    ArithmeticStatement compute = ArithmeticStatement.of(statement);
    return compute != null && compute.verb() == ArithmeticStatement.Verb.COMPUTE
        ? compute.sources().get(0)
        : null;
  }

  private @Nullable Interval find(DataItem item, @Nullable Statement place) {
    Interval inLoop = place == null ? null : loops.around(place, item);
    if (inLoop != null) {
      return inLoop;
    }
    Clues clues = new Clues();
    Interval found = null;
    if (place == null) {
      clues.stored = Interval.spanning(firstValueOf(item), loops.anywhere(item));
      statementsWith(item).forEach(statement -> note(statement, item, clues));
    } else {
      lookBack(place, item, clues);
      lookAhead(place, item, clues);
      found = loops.countedAround(place, item);
      found =
          seldomSet.computeIfAbsent(item, this::hasFewStores)
              ? Interval.spanning(found, at(item, null))
              : found;
    }
    found = Interval.spanning(found, conclude(clues, item, place));
    // A counter often holds zero before its first use, so FirstSubscripts judges values below
    // 1.
    return found == null || found.most() < 1
        ? null
        : new Interval(Math.max(1, found.least()), found.most());
  }

  private boolean hasFewStores(DataItem item) {
    int stores = 0;
    List<Statement> statements = statementsWith(item);
    for (int i = 0; i < statements.size() && stores <= FEW_STORES; i++) {
      stores += changes(statements.get(i), item) && !counts(statements.get(i), item) ? 1 : 0;
    }
    return stores <= FEW_STORES;
  }

  /**
   * Searches upward for the nearest statement that sets the item: in the same routine, or else
   * above each PERFORM of that routine.
   */
  private void lookBack(Statement place, DataItem item, Clues clues) {
    int top = performed().startOfRoutineAt(startOf(place));
    List<Statement> statements = statementsWith(item);
    int below = firstBelow(place, statements);
    for (int i = below - 1; i >= 0 && startOf(statements.get(i)) >= top; i--) {
      // A statement reads its subscripts before it stores, so its own store does not count.
      boolean own = startOf(statements.get(i)) == startOf(place) && changes(place, item);
      if (i < below - NEAR || (!own && note(statements.get(i), item, clues))) {
        return;
      }
    }
    List<Statement> performs = performed().performsOf(top);
    if (performs.isEmpty()) {
      clues.stored = Interval.spanning(clues.stored, top == 0 ? firstValueOf(item) : null);
    }
    boolean fresh = clues.routinesSeen.size() < NEAR && clues.routinesSeen.add(top);
    for (Statement perform : fresh ? performs : List.<Statement>of()) {
      Interval inLoop = loops.around(perform, item);
      clues.stored = Interval.spanning(clues.stored, inLoop);
      if (inLoop == null) {
        lookBack(perform, item, clues);
      }
    }
  }

  /**
   * Searches downward for additions and tests, since a loop that is built with GO TO has them below
   * the statement that uses the counter.
   */
  private void lookAhead(Statement place, DataItem item, Clues clues) {
    int top = performed().startOfRoutineAt(startOf(place));
    List<Statement> statements = statementsWith(item);
    int below = firstBelow(place, statements);
    for (Statement statement :
        statements.subList(below, Math.min(statements.size(), below + NEAR))) {
      if (performed().startOfRoutineAt(startOf(statement)) != top
          || (changes(statement, item) && !counts(statement, item))) {
        return;
      }
      note(statement, item, clues);
    }
  }

  static int firstBelow(Statement place, List<Statement> statements) {
    int found =
        Collections.binarySearch(
            statements, place, Comparator.comparingInt(SubscriptValues::startOf));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /**
   * Files the statement among the clues, and returns whether it sets the item regardless of its old
   * value.
   */
  private boolean note(Statement statement, DataItem item, Clues clues) {
    if (counts(statement, item)) {
      clues.steps.add(statement);
      return false;
    }
    if (!changes(statement, item)) {
      clues.readers.add(statement);
      return false;
    }
    Expression value = valueStoredBy(statement);
    Interval stored = value == null ? null : values.of(value, statement);
    switch (statement.verb()) {
      case "ADD", "SUBTRACT", "MULTIPLY" -> stored = values.givenBy(statement);
      case "SET" -> {
        for (Operand operand : statement.operands()) {
          stored = Interval.spanning(stored, values.firstValueNamedBy(operand.expression(), item));
        }
      }
      default -> {}
    }
    clues.stored = Interval.spanning(clues.stored, stored);
    return true;
  }

  private @Nullable Interval conclude(Clues clues, DataItem item, @Nullable Statement place) {
    Interval limit = null;
    long step = 0;
    for (Statement counting : clues.steps) {
      boolean before = place == null || startOf(counting) < startOf(place);
      step = Math.max(step, before ? stepOf(counting) : 0);
    }
    for (Statement test : clues.steps.isEmpty() ? List.<Statement>of() : clues.readers) {
      boolean usedFirst =
          place != null
              && clues.steps.stream().allMatch(counting -> isUsedUntested(counting, place, test));
      for (Operand operand : test.operands()) {
        limit =
            Interval.spanning(limit, loops.limitIn(operand.expression(), item, test, usedFirst));
      }
    }
    // When no test limits the counter, it is assumed to be added to just once.
    return limit == null && clues.stored != null
        ? new Interval(clues.stored.least(), clues.stored.most() + step)
        : Interval.spanning(clues.stored, limit);
  }

  /**
   * Whether, in a loop, the counter is used after it is added to and before it is tested. It then
   * goes one past the limit of the test.
   */
  private boolean isUsedUntested(Statement counting, Statement use, Statement test) {
    int step = startOf(counting);
    int used = startOf(use);
    boolean together =
        performed().startOfRoutineAt(startOf(test)) == performed().startOfRoutineAt(used);
    int tested = together ? startOf(test) : 0;
    return (step < used && used < tested)
        || (used < tested && tested < step)
        || (tested < step && step < used);
  }

  @Nullable Interval firstValueOf(DataItem item) {
    DataItem filled = item.values().isEmpty() ? overlaidBy(item) : item;
    return filled.kind() != DataItem.Kind.INDEX && filled.values().size() == 1
        ? values.of(filled.values().get(0), null)
        : null;
  }

  /** The item of the same place and size that this one redefines; else the item itself. */
  private static DataItem overlaidBy(DataItem item) {
    DataItem under = item.redefined();
    while (under != null && under.values().isEmpty() && under.children().size() == 1) {
      under = under.children().get(0);
    }
    return under != null && under.size == item.size && under.usage().equals(item.usage())
        ? under
        : item;
  }

  boolean changes(Statement statement, DataItem item) {
    for (Use use : scope.uses(statement)) {
      if (use.holder() == item && use.mayChange()) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayCount(DataItem item) {
    return item.picture == null
        ? !item.isGroup()
        : item.picture.category() == Picture.Category.NUMERIC;
  }

  private static int startOf(Statement statement) {
    return statement.span().first().index();
  }
}
