package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Storage;
import org.coboldeadcode.symbols.Use;

/**
 * Finds the statements that store a value which is overwritten before anything reads it, as the
 * first of these does.
 *
 * <p>An item is <em>live</em> at a point if its value may still be read. All items are live where
 * the program ends, and at a CALL, an EXEC block, or a RELEASE or RETURN that may end a sort:
 * storage outlives the call, and the callee may fail and leave it unchanged. Items do not depend on
 * each other, so they are solved 64 at a time, one to each bit of a {@code long}.
 *
 * <pre>
 * MOVE 0 TO TOTAL
 * MOVE AMOUNT TO TOTAL
 * </pre>
 */
final class DeadStoreFinder {
  /** What the statement at a point does to one item. */
  private record Effect(int point, int item, Kind kind) {}

  private enum Kind {
    READS,
    OVERWRITES,
    /** The statement does nothing but store, and this item is one of its targets. */
    STORES
  }

  private final Scope scope;
  private final Flow flow;
  private final StoringStatements stores;
  private final List<DataItem> items;
  private final Map<DataItem, Integer> numbers = new HashMap<>();
  private final Map<Storage, List<DataItem>> byStorage = new HashMap<>();
  private final Map<DataItem, int[]> overlapping = new HashMap<>();
  private final List<List<Effect>> effectsByGroup = new ArrayList<>();
  private final BitSet callsOut = new BitSet();

  private final LivenessSolver solver;

  /** The numbers of the items that are dead after a store, by its point. */
  private final Map<Integer, BitSet> dead = new HashMap<>();

  DeadStoreFinder(Scope scope, Flow flow, StoringStatements stores, Set<DataItem> items) {
    this.scope = scope;
    this.flow = flow;
    this.stores = stores;
    this.items = new ArrayList<>(items);
    for (DataItem item : items) {
      if (numbers.size() % Long.SIZE == 0) {
        effectsByGroup.add(new ArrayList<>());
      }
      numbers.put(item, numbers.size());
      byStorage.computeIfAbsent(item.storage(), key -> new ArrayList<>()).add(item);
    }
    for (int point = 0; point < flow.size(); point++) {
      Statement statement =
          flow.isReached(point) ? ConstantPropagation.statementEvaluatedAt(flow, point) : null;
      if (statement != null) {
        noteEffects(statement, point);
      }
    }
    solver = new LivenessSolver(flow);
    effectsByGroup.forEach(this::solve);
  }

  /** Whether the value that the statement stores into the item may be read later. */
  boolean isLiveAfter(Statement store, DataItem item) {
    BitSet deadItems = dead.get(flow.pointOf(store));
    Integer number = deadItems == null ? null : numbers.get(item);
    return deadItems == null || number == null || !deadItems.get(number);
  }

  private void noteEffects(Statement statement, int point) {
    if (statement instanceof Statement.Call
        || statement.span().first().kind() == Token.Kind.EXEC
        || !flow.sortsStoppedAt(point).isEmpty()) {
      callsOut.set(point);
      return;
    }
    List<Use> uses = scope.uses(statement);
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      DataItem touched = use.holder();
      if (touched != null) {
        boolean reads = StoringStatements.reads(statement, use);
        for (int number : overlapping(touched)) {
          if (reads || stores.overwrites(statement, use, items.get(number))) {
            note(point, number, reads ? Kind.READS : Kind.OVERWRITES);
          }
        }
      }
    }
    List<DataItem> targets = stores.targetsOf(statement);
    for (int i = 0; i < targets.size(); i++) {
      Integer number = numbers.get(targets.get(i));
      if (number != null) {
        note(point, number, Kind.STORES);
      }
    }
  }

  /** The numbers of the items that share a byte with this one. */
  private int[] overlapping(DataItem touched) {
    int[] found = overlapping.get(touched);
    if (found == null) {
      List<DataItem> neighbours = byStorage.getOrDefault(touched.storage(), List.of());
      found = new int[neighbours.size()];
      int count = 0;
      for (DataItem item : neighbours) {
        if (item.overlaps(touched)) {
          found[count++] = Objects.requireNonNull(numbers.get(item));
        }
      }
      found = Arrays.copyOf(found, count);
      overlapping.put(touched, found);
    }
    return found;
  }

  private void note(int point, int number, Kind kind) {
    effectsByGroup.get(number / Long.SIZE).add(new Effect(point, number, kind));
  }

  private void solve(List<Effect> effects) {
    long[] read = new long[flow.size()];
    long[] overwritten = new long[flow.size()];
    for (int point = callsOut.nextSetBit(0); point >= 0; point = callsOut.nextSetBit(point + 1)) {
      read[point] = LivenessSolver.ALL;
    }
    for (Effect effect : effects) {
      if (effect.kind != Kind.STORES) {
        (effect.kind == Kind.READS ? read : overwritten)[effect.point] |= 1L << effect.item;
      }
    }
    long[] liveAfter = solver.liveAfter(read, overwritten);
    // The label of a CICS HANDLE ABEND can get control at any moment, so what it reads is live
    // everywhere.
    int anyTime = flow.asynchronousPoints().get(0);
    long always = flow.targetsOf(anyTime).length == 0 ? 0 : liveAfter[anyTime];
    for (Effect effect : effects) {
      if (effect.kind == Kind.STORES
          && ((liveAfter[effect.point] | always) & 1L << effect.item) == 0) {
        dead.computeIfAbsent(effect.point, point -> new BitSet()).set(effect.item);
      }
    }
  }
}
