package org.coboldeadcode.symbols;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.VisibleValues.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Finds the subscripts, reference modifications, OCCURS DEPENDING ON counts and CICS lengths that
 * visibly run out of their item. Old programs do that on purpose, as in {@code OCCURS 1} with the
 * rest of the table in the fields or records after it. Whatever such a reference reaches counts as
 * used, and may hold any value.
 */
final class OverrunFinder {
  private static final long ENDLESS = Long.MAX_VALUE;
  private static final long DOUBLEWORD = 8;
  private static final Set<String> CICS_AREAS = Set.of("FROM", "INTO", "COMMAREA");
  private static final Set<String> CICS_LENGTHS = Set.of("LENGTH", "FLENGTH");

  private final Scope scope;
  private final VisibleValues values;
  private final Set<DataItem> reached;

  private OverrunFinder(Scope scope, Set<DataItem> reached) {
    this.scope = scope;
    this.reached = reached;
    values = new VisibleValues(scope);
  }

  static Set<DataItem> recordsReachedIn(Symbols symbols) {
    Set<DataItem> reached = new HashSet<>();
    for (Scope scope : symbols.scopes()) {
      new OverrunFinder(scope, reached).find();
    }
    return reached;
  }

  private void find() {
    for (Statement statement : scope.statements()) {
      List<Use> uses = scope.uses(statement);
      for (int i = 0; i < uses.size(); i++) {
        Reference reference = uses.get(i).reference();
        DataItem item = uses.get(i).holder();
        if (reference != null && !reference.children().isEmpty() && item != null && isOwn(item)) {
          checkSubscripts(item, reference.subscripts(), statement);
          checkSlice(item, reference.modifier(), statement);
        }
      }
      if (statement instanceof Statement.Cics command) {
        checkLength(command);
      }
    }
    for (DataItem item : scope.items()) {
      Clause count = item.clause(Clause.Kind.DEPENDING_ON);
      if (count != null && !count.operands().isEmpty() && isOwn(item)) {
        Interval counts = values.of(count.operands().get(0), null);
        if (counts != null && counts.most() > item.occurs) {
          reach(item, 0, counts.most() * item.size);
        } else if (counts == null && item.occurs == 1) {
          reachOnward(item, null);
        }
      }
    }
  }

  /**
   * Whether the item lies in WORKING-STORAGE or LOCAL-STORAGE. In other sections no field is
   * removed and no value is tracked, so an overrun changes nothing.
   */
  private static boolean isOwn(DataItem item) {
    Entry.Area area = item.entry().area();
    return area == Entry.Area.WORKING_STORAGE || area == Entry.Area.LOCAL_STORAGE;
  }

  private void checkSubscripts(DataItem item, List<Expression> subscripts, Statement statement) {
    int place = subscripts.size();
    for (DataItem table = item; table != null && place > 0; table = table.parent()) {
      if (table.has(Clause.Kind.OCCURS)) {
        Expression subscript = subscripts.get(--place);
        Interval range = values.ofPosition(subscript, statement);
        if (range != null && (range.most() > table.occurs || range.least() < 1)) {
          reach(table, (range.least() - 1) * table.size, range.most() * table.size);
        }
        if (table.occurs == 1 && values.isVariable(subscript)) {
          reachOnward(table, range);
        }
      }
    }
  }

  private void checkSlice(DataItem item, List<Expression> modifier, Statement statement) {
    if (modifier.isEmpty() || item.has(Clause.Kind.OTHER)) {
      return;
    }
    Interval start = values.ofPosition(modifier.get(0), statement);
    Interval length = modifier.size() > 1 ? values.of(modifier.get(1), statement) : null;
    Interval from = start != null ? start : Interval.of(1);
    Interval count = length != null ? length : Interval.of(1);
    // In ITEM(start:length), the greatest start seldom comes with the greatest length. So each is
    // paired with the least value of the other.
    long last =
        Math.max(from.most() + Math.max(1, count.least()), Math.max(1, from.least()) + count.most())
            - 1;
    Picture picture = item.picture;
    long characters = Math.max(1, picture != null ? picture.positions() : item.size);
    long bytesEach = Math.max(1, item.size / characters);
    if (last > characters || from.least() < 1) {
      reach(item, (from.least() - 1) * bytesEach, last * bytesEach);
    }
    if (characters == 1 && modifier.stream().anyMatch(values::isVariable)) {
      reachOnward(item, last > 1 ? Interval.of(last) : null);
    }
  }

  private void checkLength(Statement.Cics command) {
    for (ExecOption area : command.options()) {
      DataItem item =
          CICS_AREAS.contains(area.keyword()) && area.argument() instanceof Reference name
              ? scope.item(name)
              : null;
      for (ExecOption option : item != null ? command.options() : List.<ExecOption>of()) {
        Expression argument = CICS_LENGTHS.contains(option.keyword()) ? option.argument() : null;
        Interval length = argument == null ? null : values.of(argument, command);
        if (item != null && isOwn(item) && length != null && length.most() > item.size) {
          reach(item, 0, length.most());
        }
      }
    }
  }

  /**
   * Handles a variable subscript of an OCCURS 1 table, or a variable position in a one-character
   * item, which is meant to run past it. With no visible limit, it reaches the rest of its record,
   * or if the item ends the record, all the records after it.
   */
  private void reachOnward(DataItem item, @Nullable Interval range) {
    boolean bounded = range != null && range.most() > 1;
    boolean endsStorage = item.offset + item.size >= sizeOf(item.storage);
    reach(item, 0, !bounded && endsStorage ? ENDLESS : 0);
  }

  /** Notes the records that hold these bytes, which are counted from the start of the item. */
  private void reach(DataItem item, long from, long to) {
    DataItem record = item.record();
    reached.add(record);
    // In the last element of an outer table, the item lies that much further on.
    long further = 0;
    for (DataItem outer = item.parent(); outer != null; outer = outer.parent()) {
      further += (outer.occurs - 1) * outer.size;
    }
    long beyond = to == ENDLESS ? ENDLESS : item.offset + further + to - sizeOf(item.storage);
    reachNeighbours(record, 1, beyond);
    reachNeighbours(record, -1, -(item.offset + from));
  }

  /**
   * Notes the records that lie within this many bytes of the record: after it for a step of 1, and
   * before it for -1.
   */
  private void reachNeighbours(DataItem record, int step, long bytes) {
    List<DataItem> records = bytes > 0 ? recordsAround(record) : List.of();
    Set<Storage> passed = new HashSet<>(Set.of(record.storage));
    long left = bytes;
    long padding = 0;
    for (int i = records.indexOf(record) + step; i >= 0 && i < records.size(); i += step) {
      DataItem next = records.get(i);
      if (next.kind() != DataItem.Kind.DATA
          || next.entry().area() != record.entry().area()
          || !passed.add(next.storage)) {
        continue;
      }
      // A level 01 record starts on a doubleword, and a level 77 item need not.
      boolean aligned = next.entry().level() == 1;
      left -= aligned ? padding : 0;
      if (left <= 0) {
        return;
      }
      reached.add(next);
      long size = takesRoom(next) ? sizeOf(next.storage) : 0;
      left -= size;
      padding = aligned ? Math.floorMod(-size, DOUBLEWORD) : 0;
    }
  }

  /**
   * The records of the program that declares this one. For a GLOBAL record that may be a containing
   * program.
   */
  private List<DataItem> recordsAround(DataItem record) {
    return scope.symbols().scopes().stream()
        .filter(owner -> owner.owns(record))
        .flatMap(owner -> owner.records().stream())
        .toList();
  }

  private static boolean takesRoom(DataItem record) {
    return !record.has(Clause.Kind.EXTERNAL)
        && !record.has(Clause.Kind.BASED)
        && !record.has(Clause.Kind.TYPEDEF);
  }

  private static long sizeOf(Storage storage) {
    long size = 0;
    for (DataItem record : storage.records) {
      size = Math.max(size, record.size * record.occurs);
    }
    return size;
  }
}
