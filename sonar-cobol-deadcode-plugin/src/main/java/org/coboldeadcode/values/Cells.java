package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Storage;
import org.coboldeadcode.symbols.Use;
import org.jspecify.annotations.Nullable;

/** The items of a program whose values are followed, and what each statement stores in them. */
final class Cells {
  /**
   * A value that a statement puts into a cell.
   *
   * @param place that of the value's bit among the cell's own
   * @param certain whether the old value is surely gone afterwards
   */
  record Store(Cell cell, int place, boolean certain) {
    int bit() {
      return cell.firstBit + place;
    }
  }

  private final Scope scope;
  private final Assumptions assumptions;
  private final Constants constants;
  private final Sharing sharing;
  private final int size;
  private final Map<DataItem, Cell> cells = new LinkedHashMap<>();
  private final Map<Storage, List<Cell>> byStorage = new HashMap<>();
  private final Map<Storage, Set<DataItem>> changed = new HashMap<>();
  private final IdentityHashMap<Statement, List<Store>> stores = new IdentityHashMap<>();

  /** {@code statements} are those that can run. */
  Cells(Scope scope, List<Statement> statements, Assumptions assumptions, Constants constants) {
    this.scope = scope;
    this.assumptions = assumptions;
    this.constants = constants;
    sharing = new Sharing(scope, statements);
    for (Statement statement : statements) {
      boolean tests = Decision.isTest(statement) || namesProgram(statement);
      for (Use use : scope.uses(statement)) {
        DataItem item = use.holder();
        if (item != null && use.mayChange()) {
          changed.computeIfAbsent(item.storage(), key -> new HashSet<>()).add(item);
        } else if (item != null && tests && !cells.containsKey(item) && canFollow(item)) {
          add(new Cell(item, constants.initial(item)));
        }
      }
    }
    if (!cells.isEmpty()) {
      statements.forEach(this::findStores);
    }
    int bit = 0;
    for (Cell cell : cells.values()) {
      cell.firstBit = bit;
      bit = cell.endBit();
    }
    size = bit;
  }

  Collection<Cell> all() {
    return cells.values();
  }

  @Nullable Cell of(DataItem item) {
    return cells.get(item);
  }

  List<Store> storesOf(Statement statement) {
    return stores.getOrDefault(statement, List.of());
  }

  /** All that the item may hold in the state, or null when that is not known. */
  @Nullable List<Constant> valuesOf(DataItem item, Bits state) {
    Cell cell = cells.get(item);
    return cell == null ? null : cell.valuesIn(state);
  }

  /** Every bit of these cells. */
  Bits bitsOf(Collection<Cell> some) {
    BitSet bits = new BitSet(size);
    some.forEach(cell -> bits.set(cell.firstBit, cell.endBit()));
    return Bits.of(bits, size);
  }

  /** The state before any statement has run; {@code withStores} adds all that any could store. */
  Bits initialState(boolean withStores) {
    BitSet bits = new BitSet(size);
    for (Cell cell : cells.values()) {
      bits.set(cell.firstBit + cell.admit(cell.initial));
    }
    if (withStores) {
      stores.values().forEach(own -> own.forEach(store -> bits.set(store.bit())));
    }
    return Bits.of(bits, size);
  }

  /** The estate's call graph asks which programs these can name. */
  private static boolean namesProgram(Statement statement) {
    return statement instanceof Statement.Call || statement instanceof Statement.Cics;
  }

  private boolean canFollow(DataItem item) {
    return constants.canHold(item) && !item.isUnder(Clause.Kind.OCCURS) && !sharing.isShared(item);
  }

  private void add(Cell cell) {
    cells.put(cell.item, cell);
    byStorage.computeIfAbsent(cell.item.storage(), key -> new ArrayList<>()).add(cell);
  }

  private void findStores(Statement statement) {
    for (Use use : scope.uses(statement)) {
      DataItem target = use.holder();
      if (target != null && use.mayChange()) {
        for (Cell cell : byStorage.getOrDefault(target.storage(), List.of())) {
          if (cell.item.overlaps(target)) {
            Constant value = valueStored(statement, use, cell.item);
            cell.writers.add(statement);
            stores
                .computeIfAbsent(statement, key -> new ArrayList<>(2))
                .add(new Store(cell, cell.admit(value), value != null));
          }
        }
      }
    }
  }

  private @Nullable Constant valueStored(Statement statement, Use use, DataItem item) {
    if (!(statement instanceof Statement.Action action)
        || !use.isWhole()
        || !(use.symbol() instanceof DataItem target)
        || scope.symbols().isConditional(statement.span())) {
      return null;
    }
    return switch (statement.verb()) {
      case "MOVE" ->
          target == item && use.access() == Access.WRITE
              ? Constants.storedIn(item, sourceOf(action.operands().get(0).expression(), item))
              : null;
      case "SET" ->
          target != item && target.holder() == item
              ? Constants.storedIn(item, valueSet(action, target))
              : null;
      case "INITIALIZE", "INITIALISE" ->
          Initialize.clears(action, target, item)
              ? Constants.storedIn(item, Constants.isText(item) ? Constant.SPACES : Constant.ZERO)
              : null;
      default -> null;
    };
  }

  /** A literal, or an item of the target's class that holds one value all along. */
  private @Nullable Constant sourceOf(Expression source, DataItem target) {
    DataItem item =
        source instanceof Reference reference && reference.children().isEmpty()
            ? scope.item(reference)
            : null;
    if (item == null || item.kind() != DataItem.Kind.DATA) {
      return constants.of(source);
    }
    if (Constants.isText(item) != Constants.isText(target)) {
      return null;
    }
    Constant assumed = assumptions.valueOf(item);
    if (assumed != null || !canFollow(item)) {
      return assumed;
    }
    for (DataItem other : changed.getOrDefault(item.storage(), Set.of())) {
      if (other.overlaps(item)) {
        return null;
      }
    }
    return constants.initial(item);
  }

  /** SET a TO TRUE stores the first value of a. Some dialects allow several TO phrases. */
  private @Nullable Constant valueSet(Statement.Action set, DataItem condition) {
    List<Operand> operands = set.operands();
    for (Operand operand : operands.subList(0, operands.size() - 1)) {
      if (!(operand.expression() instanceof Reference)) {
        return null;
      }
    }
    Clause clause =
        switch (set.span().last().text()) {
          case "TRUE" -> condition.entry().clause(Clause.Kind.VALUE);
          case "FALSE" -> condition.entry().clause(Clause.Kind.FALSE_VALUE);
          default -> null;
        };
    if (clause == null || clause.operands().isEmpty()) {
      return null;
    }
    Expression first = clause.operands().get(0);
    return constants.of(first instanceof Expression.Range range ? range.from() : first);
  }
}
