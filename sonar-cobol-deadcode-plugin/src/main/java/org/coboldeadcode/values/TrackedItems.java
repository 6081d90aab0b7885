package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Storage;
import org.coboldeadcode.symbols.Use;
import org.jspecify.annotations.Nullable;

/**
 * The items of a program whose values are tracked, and what each statement stores in them. They are
 * the items that a condition, a CALL or a CICS command reads, and those that are moved to such an
 * item.
 */
final class TrackedItems {
  /** A use that may change storage, with its statement. */
  private record Change(Statement statement, Use use, DataItem item) {}

  private static final ValueTransfer[] NO_STORES = {};

  private final Scope scope;
  private final ConstantResolver constants;
  private final StoredValueReader storedValues;
  private final SharedStorage sharing;
  private final Map<DataItem, TrackedItem> cells = new HashMap<>();
  private final List<TrackedItem> inOrder = new ArrayList<>();
  private final Map<Storage, List<Change>> changes = new HashMap<>();

  /** What each statement stores, by its point in the flow. */
  private final ValueTransfer[][] stores;

  private final Flow flow;
  private final List<ValueTransfer> allStores = new ArrayList<>();
  private final int size;

  /** {@code statements} are those that can run. */
  TrackedItems(
      Scope scope,
      Flow flow,
      List<Statement> statements,
      Assumptions assumptions,
      ConstantResolver constants) {
    this.flow = flow;
    stores = new ValueTransfer[flow.size()][];
    Arrays.fill(stores, NO_STORES);
    this.scope = scope;
    this.constants = constants;
    storedValues = new StoredValueReader(scope, constants, assumptions);
    sharing = new SharedStorage(scope, statements);
    statements.forEach(this::note);
    // The list grows during this loop, since the source of a MOVE to a tracked item is tracked too.
    for (int i = 0; i < inOrder.size(); i++) {
      findStores(inOrder.get(i));
    }
    boolean grew = true;
    while (grew) {
      grew = false;
      for (ValueTransfer store : allStores) {
        grew |= store.admitNewSourceValues();
      }
    }
    int bit = 0;
    for (TrackedItem cell : inOrder) {
      cell.firstBit = bit;
      bit = cell.endBit();
    }
    size = bit;
  }

  List<TrackedItem> all() {
    return inOrder;
  }

  @Nullable TrackedItem of(DataItem item) {
    return cells.get(item);
  }

  /**
   * What the statement stores. Transfers into the same item are in the order in which the statement
   * makes them.
   */
  ValueTransfer[] storesOf(Statement statement) {
    return stores[flow.pointOf(statement)];
  }

  /** What the statement at a point stores. At the test of a loop, it is what the PERFORM stores. */
  ValueTransfer[] storesAt(int point) {
    return flow.roleOf(point) == Flow.Role.LOOP_TEST
        ? storesOf((Statement) Objects.requireNonNull(flow.nodeAt(point)))
        : stores[point];
  }

  /** All that the item may hold in the state, or null when that is not known. */
  @Nullable List<ConstantValue> valuesOf(DataItem item, ImmutableBitSet state) {
    TrackedItem cell = cells.get(item);
    return cell == null ? null : cell.valuesIn(state);
  }

  /** A set of all the bits that belong to these items. */
  ImmutableBitSet bitsOf(List<TrackedItem> some) {
    BitSet bits = new BitSet(size);
    some.forEach(cell -> bits.set(cell.firstBit, cell.endBit()));
    return ImmutableBitSet.of(bits, size);
  }

  /** A set of all the bits that belong to the items which these transfers change. */
  ImmutableBitSet targetsOf(ValueTransfer[] some) {
    BitSet bits = new BitSet(size);
    for (ValueTransfer store : some) {
      bits.set(store.target.firstBit, store.target.endBit());
    }
    return ImmutableBitSet.of(bits, size);
  }

  /** The state before any statement has run. */
  ImmutableBitSet initialState() {
    BitSet bits = new BitSet(size);
    inOrder.forEach(cell -> bits.set(cell.firstBit + cell.admit(cell.initial)));
    return ImmutableBitSet.of(bits, size);
  }

  /** Every value that the items can hold if the statements run in any order. */
  ImmutableBitSet anyState() {
    ImmutableBitSet state = initialState();
    for (ImmutableBitSet before = null; state != before; ) {
      before = state;
      for (ValueTransfer store : allStores) {
        state = store.apply(state, true);
      }
    }
    return state;
  }

  private void note(Statement statement) {
    // The estate's call graph asks which programs a CALL, LINK or XCTL can name.
    boolean looks =
        BranchDecision.isTest(statement)
            || statement instanceof Statement.Call
            || statement instanceof Statement.Cics;
    List<Use> uses = scope.uses(statement);
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      DataItem item = use.holder();
      if (item != null && use.mayChange()) {
        changes
            .computeIfAbsent(item.storage(), key -> new ArrayList<>())
            .add(new Change(statement, use, item));
      } else if (item != null && looks) {
        follow(item);
      }
    }
  }

  /** Gives null for an item whose value cannot be followed. */
  private @Nullable TrackedItem follow(DataItem item) {
    TrackedItem cell = cells.get(item);
    if (cell == null
        && constants.canHold(item)
        && !item.isUnder(Clause.Kind.OCCURS)
        && !sharing.isShared(item)) {
      cell = new TrackedItem(item, constants.initial(item));
      cells.put(item, cell);
      inOrder.add(cell);
    }
    return cell;
  }

  private void findStores(TrackedItem cell) {
    for (Change change : changes.getOrDefault(cell.item.storage(), List.of())) {
      if (change.item.overlaps(cell.item)) {
        ValueTransfer store = storeOf(change, cell);
        int point = flow.pointOf(change.statement);
        ValueTransfer[] earlier = stores[point];
        stores[point] = new ValueTransfer[earlier.length + 1];
        System.arraycopy(earlier, 0, stores[point], 0, earlier.length);
        stores[point][earlier.length] = store;
        allStores.add(store);
        cell.writers.add(change.statement);
      }
    }
  }

  private ValueTransfer storeOf(Change change, TrackedItem target) {
    ConstantValue value = storedValues.constant(change.statement, change.use, target.item);
    DataItem item =
        value == null ? storedValues.source(change.statement, change.use, target.item) : null;
    TrackedItem source = item == null || isChangedBy(change.statement, item) ? null : follow(item);
    return source == null ? ValueTransfer.of(target, value) : ValueTransfer.copy(source, target);
  }

  /**
   * Whether the MOVE overwrites its own source. The result of such a MOVE differs between
   * compilers.
   */
  private boolean isChangedBy(Statement move, DataItem source) {
    for (Use use : scope.uses(move)) {
      if (use.mayChange() && use.symbol() instanceof DataItem target && target.overlaps(source)) {
        return true;
      }
    }
    return false;
  }
}
