package org.coboldeadcode.symbols;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.coboldeadcode.ast.ArithmeticStatement;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Formula;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.SetStatement;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.VisibleValues.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value that a subscript has when control first comes to it. Most counters start at zero
 * and are raised before they are used, so a value below 1 counts only if nothing on the way from
 * its VALUE or store may change or test the counter.
 */
final class FirstSubscripts {
  private static final int LONGEST_CHAIN = 16;
  private static final int MOST_PERFORMS = 32;
  private static final Set<String> LEAVING = Set.of("GO", "GOBACK", "EXIT", "NEXT", "STOP");

  private record Arm(Statement owner, Branch branch) {}

  private record Change(DataItem item, Statement statement) {}

  private final Scope scope;
  private final VisibleValues values;
  private final SubscriptValues items;
  private final Map<Storage, List<Change>> changes = new HashMap<>();
  private final Map<DataItem, NavigableMap<Integer, Statement>> storesByItem = new HashMap<>();
  private final NavigableMap<Integer, Statement> performs = new TreeMap<>();

  /** The branch that directly holds each nested statement, by the statement's first token. */
  private final Map<Integer, Arm> arms = new HashMap<>();

  /** By item and token index. An entry is null while it is being worked out. */
  private final Map<Long, @Nullable Long> known = new HashMap<>();

  private int chain;

  FirstSubscripts(Scope scope, VisibleValues values, SubscriptValues items) {
    this.scope = scope;
    this.values = values;
    this.items = items;
    for (Statement statement : scope.statements()) {
      if (statement instanceof Statement.Perform) {
        performs.put(startOf(statement), statement);
      }
      for (Branch branch : statement.branches()) {
        Arm arm = new Arm(statement, branch);
        branch.statements().forEach(inner -> arms.put(startOf(inner), arm));
      }
      for (Use use : scope.uses(statement)) {
        DataItem item = use.holder();
        if (item != null && use.mayChange()) {
          changes
              .computeIfAbsent(item.storage, key -> new ArrayList<>())
              .add(new Change(item, statement));
        }
      }
    }
  }

  /** The operand's first value in the statement; null when the text does not show it. */
  @Nullable Long of(@Nullable Expression operand, Statement place) {
    return operand == null ? null : resultOf(Formula.of(operand), place);
  }

  private @Nullable Long resultOf(@Nullable Formula formula, Statement place) {
    if (formula instanceof Formula.Term term) {
      if (!values.isVariable(term.expression())) {
        return leastOf(values.of(term.expression(), null));
      }
      DataItem item = values.itemIn(term.expression());
      return item == null ? null : before(place, item);
    }
    if (formula instanceof Formula.Negation negation) {
      Long value = resultOf(negation.operand(), place);
      return value == null ? null : -value;
    }
    if (!(formula instanceof Formula.Binary binary)) {
      return null;
    }
    Long left = resultOf(binary.left(), place);
    Long right = resultOf(binary.right(), place);
    if (left == null || right == null) {
      return null;
    }
    return leastOf(
        switch (binary.operator()) {
          case PLUS -> Interval.of(left + right);
          case MINUS -> Interval.of(left - right);
          case TIMES -> Interval.of(left * right);
          case DIVIDED_BY -> right == 0 ? null : Interval.of(left / right);
          default -> null;
        });
  }

  private @Nullable Long before(Statement place, DataItem item) {
    long key = (long) item.declaration().index() << Integer.SIZE | startOf(place);
    if (!known.containsKey(key) && chain < LONGEST_CHAIN) {
      known.put(key, null);
      chain++;
      known.put(key, lookBack(place, item));
      chain--;
    }
    return known.get(key);
  }

  private @Nullable Long lookBack(Statement place, DataItem item) {
    NavigableMap<Integer, Statement> stores = storesByItem.computeIfAbsent(item, this::storesInto);
    int top = items.performed().startOfRoutineAt(startOf(place));
    Map.Entry<Integer, Statement> nearest = stores.lowerEntry(startOf(place));
    while (nearest != null && nearest.getKey() >= top && bypasses(nearest.getValue(), place)) {
      nearest = stores.lowerEntry(nearest.getKey());
    }
    Statement store = nearest != null && nearest.getKey() >= top ? nearest.getValue() : null;
    int from = store != null ? startOf(store) : top;
    if (isGuarded(item, from, place)) {
      return null;
    }
    if (stores.isEmpty()) {
      return initialValueOf(item);
    }
    int searched = 0;
    for (Statement perform :
        performs.subMap(from, true, startOf(place), false).descendingMap().values()) {
      List<Statement> under = searched++ < MOST_PERFORMS ? storesUnder(perform, stores) : null;
      if (under == null || under.size() > 1 || stores.containsKey(startOf(perform))) {
        return null;
      } else if (!under.isEmpty()) {
        Statement only = under.get(0);
        return only.loop().variations().isEmpty() && !items.counts(only, item)
            ? storedBy(only, item)
            : null;
      }
    }
    if (store != null) {
      boolean loopIsOver = !store.loop().variations().isEmpty() && !encloses(store, place);
      return loopIsOver ? null : storedBy(store, item);
    }
    Long least = top == 0 ? initialValueOf(item) : null;
    for (Statement perform : items.performed().performsOf(top)) {
      Long value =
          stores.containsKey(startOf(perform)) ? storedBy(perform, item) : before(perform, item);
      if (value != null && (least == null || value < least)) {
        least = value;
      }
    }
    return least;
  }

  /** The statements that may change the item's bytes, under any name. */
  private NavigableMap<Integer, Statement> storesInto(DataItem item) {
    NavigableMap<Integer, Statement> stores = new TreeMap<>();
    for (Change change : changes.getOrDefault(item.storage, List.of())) {
      DataItem other = change.item;
      if (other == item
          || (other.offset < item.offset + item.size
              && item.offset < other.offset + other.size * other.occurs)) {
        stores.put(startOf(change.statement), change.statement);
      }
    }
    return stores;
  }

  /** Whether the store lies in a branch from which control does not go on to the place. */
  private boolean bypasses(Statement store, Statement place) {
    for (Arm arm = arms.get(startOf(store));
        arm != null && !arm.branch.span().contains(place.span());
        arm = arms.get(startOf(arm.owner))) {
      List<Statement> body = arm.branch.statements();
      if (encloses(arm.owner, place)
          || LEAVING.contains(body.get(body.size() - 1).span().first().text())) {
        return true;
      }
    }
    return false;
  }

  /** The item's VALUE, or the zero that a group around it is filled with. */
  private @Nullable Long initialValueOf(DataItem item) {
    for (DataItem group = item.parent(); group != null; group = group.parent()) {
      if (group.values().size() == 1) {
        Long filler = leastOf(values.of(group.values().get(0), null));
        return filler != null && filler == 0 ? filler : null;
      }
    }
    return leastOf(items.firstValueOf(item));
  }

  /** The stores in all that the PERFORM runs; null if that is too much to search. */
  private @Nullable List<Statement> storesUnder(
      Statement perform, NavigableMap<Integer, Statement> stores) {
    List<Statement> found = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    Deque<Statement> waiting = new ArrayDeque<>(List.of(perform));
    for (int searched = 0; !waiting.isEmpty() && found.size() < 2; searched++) {
      if (searched == MOST_PERFORMS) {
        return null;
      }
      Span body = items.performed().bodyOf(waiting.remove());
      int first = body.first().index();
      int last = body.last().index();
      if (seen.add((long) first << Integer.SIZE | last)) {
        found.addAll(stores.subMap(first, true, last, true).values());
        waiting.addAll(performs.subMap(first, true, last, true).values());
      }
    }
    return found;
  }

  /** Whether a test of the item, below that token, may keep control from the place. */
  private boolean isGuarded(DataItem item, int from, Statement place) {
    List<Statement> statements = items.statementsWith(item);
    for (int i = SubscriptValues.firstBelow(place, statements) - 1;
        i >= 0 && startOf(statements.get(i)) >= from;
        i--) {
      Statement test = statements.get(i);
      if ((test.verb().equals("IF") || test.verb().equals("EVALUATE"))
          && test.operands().stream().anyMatch(operand -> tests(operand.expression(), item))
          && (encloses(test, place) || mayLeave(test))
          && !admitsOnlyZero(test, item, place)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the place lies in the THEN branch of a test such as {@code IF I = 0}. */
  private boolean admitsOnlyZero(Statement test, DataItem item, Statement place) {
    if (!test.verb().equals("IF")
        || test.branches().isEmpty()
        || !test.branches().get(0).span().contains(place.span())
        || !(test.operands().get(0).expression() instanceof Expression.Operation relation)
        || relation.operands().size() != 2
        || values.itemIn(relation.operands().get(0)) != item
        || values.isVariable(relation.operands().get(1))) {
      return false;
    }
    Long limit = leastOf(values.of(relation.operands().get(1), null));
    return limit != null
        && switch (relation.operator()) {
          case EQUAL, LESS_OR_EQUAL -> limit == 0;
          case LESS -> limit == 1;
          default -> false;
        };
  }

  private boolean mayLeave(Statement test) {
    return scope.symbols().unit().tokens(test.span()).stream()
        .anyMatch(token -> LEAVING.contains(token.text()));
  }

  private boolean tests(Expression condition, DataItem item) {
    if (condition instanceof Reference name) {
      DataItem named = scope.item(name);
      return named != null && named.holder() == item;
    }
    return condition.children().stream().anyMatch(part -> tests(part, item));
  }

  private @Nullable Long storedBy(Statement store, DataItem item) {
    for (Loop.Variation variation : store.loop().variations()) {
      if (values.itemIn(variation.counter()) == item) {
        return of(variation.from(), store);
      }
    }
    if (store.verb().equals("INITIALIZE")) {
      return 0L;
    }
    if (!items.changes(store, item)) {
      Long filler = of(SubscriptValues.valueStoredBy(store), store);
      return filler != null && filler == 0 ? filler : null;
    }
    SetStatement set = SetStatement.of(store);
    if (set != null && items.counts(store, item)) {
      return stepped(store, item, set.value(), set.form() == SetStatement.Form.DOWN_BY);
    }
    ArithmeticStatement sum = ArithmeticStatement.of(store);
    if (sum == null || sum.verb() == ArithmeticStatement.Verb.COMPUTE) {
      return of(SubscriptValues.valueStoredBy(store), store);
    }
    return items.counts(store, item) && sum.sources().size() == 1
        ? stepped(
            store, item, sum.sources().get(0), sum.verb() == ArithmeticStatement.Verb.SUBTRACT)
        : leastOf(values.givenBy(store));
  }

  private @Nullable Long stepped(
      Statement store, DataItem item, @Nullable Expression amount, boolean down) {
    Long old = before(store, item);
    Long step = of(amount, store);
    return old == null || step == null ? null : leastOf(Interval.of(old + (down ? -step : step)));
  }

  private static boolean encloses(Statement outer, Statement inner) {
    return outer.span().contains(inner.span());
  }

  private static @Nullable Long leastOf(@Nullable Interval values) {
    return values == null ? null : values.least();
  }

  private static int startOf(Statement statement) {
    return statement.span().first().index();
  }
}
