package org.coboldeadcode.verify;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Use;

/**
 * Checks what a certificate claims of one item: that the first value is within the first claim, and
 * that each statement, started within its claim, ends within the claim of whatever runs next. By
 * induction over the steps of a run, the claims then always hold.
 */
final class ClaimCheck extends Spread<Optional<Set<Datum>>> {
  private static final Optional<Set<Datum>> ANYTHING = Optional.empty();

  private final Reach reach;
  private final Claims claims;
  private final DataItem item;
  private final BitSet stores;
  private final Set<DataItem> sources = new LinkedHashSet<>();
  private boolean holds = true;

  private ClaimCheck(Reach reach, Claims claims, DataItem item, BitSet stores) {
    super(reach, stores, Optional.ofNullable(Assignment.initial(item, claims)));
    this.reach = reach;
    this.claims = claims;
    this.item = item;
    this.stores = stores;
  }

  /** The items among these, or among those moved to them, whose claims do not stand. */
  static Set<DataItem> refuted(Set<DataItem> items, Reach reach, Claims claims) {
    Set<DataItem> refuted = new HashSet<>();
    if (items.isEmpty()) {
      return refuted;
    }
    Exposure exposure = new Exposure(reach);
    boolean interruptible = Interruptions.arePossible(reach.graph());
    Set<DataItem> seen = new HashSet<>(items);
    Deque<DataItem> pending = new ArrayDeque<>(items);
    while (!pending.isEmpty()) {
      DataItem item = pending.remove();
      ClaimCheck check = new ClaimCheck(reach, claims, item, storesInto(item, reach));
      if (exposure.mayChangeUnseen(item)
          || item.isUnder(Clause.Kind.OCCURS)
          || !check.run(interruptible)) {
        refuted.add(item);
      }
      check.sources.stream().filter(seen::add).forEach(pending::add);
    }
    return refuted;
  }

  private static BitSet storesInto(DataItem item, Reach reach) {
    BitSet stores = new BitSet();
    for (Point point : reach.graph().points()) {
      Statement statement = reach.has(point) ? point.actor() : null;
      if (statement != null) {
        for (Use use : reach.graph().scope().uses(statement)) {
          if (use.mayChange() && Exposure.touches(use, item)) {
            stores.set(point.number);
          }
        }
      }
    }
    return stores;
  }

  /** WORKING-STORAGE keeps its values for the next CALL. */
  private boolean run(boolean interruptible) {
    Scope scope = claims.scope();
    List<Point> reached = reach.points();
    boolean lasts =
        item.entry().area() == Entry.Area.WORKING_STORAGE
            && !scope.program().is(Program.Attribute.INITIAL)
            && reached.stream().anyMatch(point -> point.leaves);
    List<Point> entries = reach.graph().entries();
    List<Point> restarts = interruptible ? reached : lasts ? entries : List.of();
    boolean grows = from(entries, ever());
    while (grows && holds) {
      grows = from(restarts, ever());
    }
    return holds;
  }

  @Override
  Optional<Set<Datum>> admit(Point point, Optional<Set<Datum>> arriving) {
    if (point.actor() == null) {
      return arriving;
    }
    Optional<Set<Datum>> claim = Optional.ofNullable(claims.at(point, item));
    holds &= join(claim, arriving).equals(claim);
    return claim;
  }

  @Override
  Optional<Set<Datum>> past(Point point, Optional<Set<Datum>> before) {
    Statement statement = point.actor();
    if (statement == null || !stores.get(point.number)) {
      return before;
    }
    Evaluation evaluation = new Evaluation(claims, point);
    Optional<Set<Datum>> after = before;
    for (Use use : claims.scope().uses(statement)) {
      if (use.mayChange() && Exposure.touches(use, item)) {
        after = Optional.ofNullable(Assignment.after(statement, use, item, claims, evaluation));
      }
    }
    sources.addAll(evaluation.consulted());
    return after;
  }

  @Override
  Optional<Set<Datum>> join(Optional<Set<Datum>> one, Optional<Set<Datum>> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return ANYTHING;
    }
    if (one.get().containsAll(other.get())) {
      return one;
    }
    Set<Datum> both = new HashSet<>(one.get());
    both.addAll(other.get());
    return Optional.of(both);
  }

  @Override
  Optional<Set<Datum>> kept(Optional<Set<Datum>> atPerform, Optional<Set<Datum>> atEnd) {
    return atPerform;
  }
}
