package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Storage;
import org.coboldeadcode.symbols.Use;
import org.jspecify.annotations.Nullable;

/**
 * For each point, the items whose present value may yet be read. All are live where the program
 * ends or calls out: storage outlives a CALL, and what is called may fail and leave it as it is.
 */
final class LiveItems {
  private final Scope scope;
  private final Flow flow;
  private final Stores stores;
  private final Map<DataItem, Integer> bits = new HashMap<>();
  private final Map<Storage, List<DataItem>> byStorage = new HashMap<>();
  private final Bits none;
  private final Bits all;
  private final @Nullable Bits[] read;
  private final @Nullable Bits[] overwritten;
  private final Worklist liveAfter;

  LiveItems(Scope scope, Flow flow, Stores stores, Set<DataItem> items) {
    this.scope = scope;
    this.flow = flow;
    this.stores = stores;
    for (DataItem item : items) {
      bits.put(item, bits.size());
      byStorage.computeIfAbsent(item.storage(), key -> new ArrayList<>()).add(item);
    }
    BitSet every = new BitSet();
    none = Bits.of(every, items.size());
    every.set(0, items.size());
    all = Bits.of(every, items.size());
    read = new Bits[flow.size()];
    overwritten = new Bits[flow.size()];
    liveAfter = new Worklist(flow.size());
    solve();
  }

  /** An abend label can start at any moment, so what it needs is always live. */
  boolean isLiveAfter(Statement statement, DataItem item) {
    Integer bit = bits.get(item);
    int anyTime = flow.asynchronousPoints().get(0);
    return bit == null
        || isLive(flow.pointOf(statement), bit)
        || (!flow.successors(anyTime).isEmpty() && isLive(anyTime, bit));
  }

  private boolean isLive(int point, int bit) {
    Bits state = liveAfter.stateAt(point);
    return state == null || state.get(bit);
  }

  private void solve() {
    List<List<Edge>> incoming = new ArrayList<>(Collections.nCopies(flow.size(), List.of()));
    for (int point = 0; point < flow.size(); point++) {
      if (flow.isReached(point)) {
        List<Edge> edges = flow.successors(point);
        for (Edge edge : edges) {
          if (incoming.get(edge.to()).isEmpty()) {
            incoming.set(edge.to(), new ArrayList<>(2));
          }
          incoming.get(edge.to()).add(edge);
        }
        liveAfter.join(point, edges.isEmpty() ? all : none);
        noteEffects(point);
      }
    }
    while (!liveAfter.isEmpty()) {
      int point = liveAfter.previous();
      Bits before = liveBefore(point);
      List<Edge> edges = incoming.get(point);
      for (int i = 0; i < edges.size(); i++) {
        liveAfter.join(edges.get(i).from(), before);
      }
    }
  }

  private Bits liveBefore(int point) {
    Bits state = Objects.requireNonNull(liveAfter.stateAt(point));
    Bits killed = overwritten[point];
    Bits needed = read[point];
    state = killed == null ? state : state.without(killed);
    return needed == null ? state : state.or(needed);
  }

  private void noteEffects(int point) {
    Statement statement = Propagation.actorAt(flow, point);
    if (statement == null) {
      return;
    }
    if (statement instanceof Statement.Call || statement instanceof Statement.Exec) {
      read[point] = all;
      return;
    }
    Bits reads = none;
    Bits kills = none;
    for (Use use : scope.uses(statement)) {
      DataItem touched = use.holder();
      if (touched == null) {
        continue;
      }
      boolean looks = Stores.reads(statement, use);
      for (DataItem item : byStorage.getOrDefault(touched.storage(), List.of())) {
        if (item.overlaps(touched) && (looks || stores.overwrites(statement, use, item))) {
          int bit = Objects.requireNonNull(bits.get(item));
          reads = looks ? reads.with(bit) : reads;
          kills = looks ? kills : kills.with(bit);
        }
      }
    }
    read[point] = reads == none ? null : reads;
    overwritten[point] = kills == none ? null : kills;
  }
}
