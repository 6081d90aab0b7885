package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Gap;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Inclusion;
import org.jspecify.annotations.Nullable;

/** Gathers the entries that a program does not need into the largest runs that can go. */
public final class UnusedData {
  private static final String SHARED = "a program that was not scanned may copy this member";
  private static final String EYECATCHER = "its text may be an eyecatcher, to be found in a dump";

  /** The entries from {@code first} to {@code last}, by their places in the program. */
  private record Run(int first, int last) {}

  private final Scope scope;
  private final List<Entry> entries;
  private final Roots roots;
  private final Needs needs;
  private final IdentityHashMap<Entry, Integer> places = new IdentityHashMap<>();
  private final Map<Inclusion, Run> copies = new LinkedHashMap<>();
  private final List<Unused> found = new ArrayList<>();
  private final @Nullable String doubt;

  /** For each entry, the last one that cannot stay without it. */
  private final int[] reach;

  private UnusedData(Scope scope, Predicate<Statement> stays) {
    this.scope = scope;
    entries = scope.program().entries();
    roots = new Roots(scope, stays);
    needs = roots.needs();
    reach = new int[entries.size()];
    List<Gap> gaps = scope.symbols().gapsOver(scope);
    doubt = gaps.isEmpty() ? scope.problems().doubt() : gaps.get(0).cause();
  }

  /**
   * Finds what is unused. Where procedures are missing, that is nothing: they may name any item.
   *
   * @param stays tells the statements that will still be there once dead code is removed
   */
  public static List<Unused> of(Scope scope, Predicate<Statement> stays) {
    boolean unknown =
        !scope.symbols().unit().text().doubts().isEmpty()
            || scope.symbols().gapsOver(scope).stream().anyMatch(Gap::inProcedures);
    return unknown ? List.of() : new UnusedData(scope, stays).find();
  }

  private List<Unused> find() {
    findDependents();
    findCopies();
    List<Run> spare = settle(false);
    for (Run run : copies.values()) {
      reach[run.first] = Math.max(reach[run.first], run.last);
    }
    List<Run> runs = settle(true);
    for (Run run : runs) {
      report(run, doubt);
    }
    for (Run run : spare) {
      Inclusion member = entries.get(run.first).span().first().inclusion();
      if (member != null
          && member == entries.get(run.last).span().last().inclusion()
          && entries.get(run.first) instanceof Entry.DataDescription
          && needs.has(entries.get(run.first))) {
        report(run, SHARED);
      }
    }
    for (Statement.Sql cursor : roots.unusedCursors()) {
      found.add(
          new Unused(
              Unused.Kind.CURSOR,
              String.valueOf(cursor.cursor()),
              cursor.span(),
              List.of(cursor),
              List.of(),
              List.of(),
              doubt));
    }
    return found;
  }

  private void findDependents() {
    for (int i = 0; i < reach.length; i++) {
      places.put(entries.get(i), i);
      reach[i] = i;
      if (entries.get(i) instanceof Entry.DataDescription description) {
        DataItem item = scope.itemOf(description);
        extend(item.redefined, i);
        extend(item.owner(), i);
      }
    }
  }

  private void extend(@Nullable Symbol symbol, int dependent) {
    Entry entry =
        symbol instanceof DataItem item
            ? item.entry()
            : symbol instanceof DataFile file ? file.description : null;
    Integer place = places.get(entry);
    if (place != null) {
      reach[place] = dependent;
    }
  }

  /** Finds the entries that each COPY of the program's own text yields, wholly or in part. */
  private void findCopies() {
    int first = 0;
    for (Inclusion copy : scope.symbols().unit().text().inclusions()) {
      if (copy.parent() == null && !copy.isEmpty()) {
        while (first < entries.size() && endOf(first) < copy.firstIndex()) {
          first++;
        }
        int next = first;
        while (next < entries.size() && startOf(next) <= copy.lastIndex()) {
          next++;
        }
        if (next > first) {
          copies.put(copy, new Run(first, next - 1));
        }
      }
    }
  }

  /** Keeps what cannot go after all, until every remaining run can. */
  private List<Run> settle(boolean withCopies) {
    List<Run> runs;
    int before;
    do {
      before = needs.size();
      if (withCopies) {
        copies.forEach(this::keepUnlessRemovable);
      }
      runs = runs();
      needs.close();
    } while (needs.size() != before);
    return runs;
  }

  /** While a copybook is included, all that it declares stays, and so must all that it names. */
  private void keepUnlessRemovable(Inclusion copy, Run run) {
    boolean stays =
        copy.hasDirectives()
            || startOf(run.first) > copy.firstIndex()
            || endOf(run.last) < copy.lastIndex();
    for (int i = run.first; i <= run.last; i++) {
      Entry entry = entries.get(i);
      stays |=
          needs.has(entry)
              || (i > run.first && startOf(i) != endOf(i - 1) + 1)
              || (entry instanceof Entry.FileControl && run.last > run.first);
    }
    if (stays) {
      entriesOf(run).forEach(needs::add);
    }
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int first = 0; first < reach.length; first++) {
      if (!needs.has(entries.get(first))) {
        int last = first;
        boolean broken = false;
        for (int i = first; i <= last; i++) {
          last = Math.max(last, reach[i]);
          broken |= needs.has(entries.get(i));
        }
        if (broken) {
          needs.add(entries.get(first));
        } else {
          runs.add(new Run(first, last));
          first = last;
        }
      }
    }
    return runs;
  }

  private void report(Run run, @Nullable String why) {
    Entry first = entries.get(run.first);
    if (first instanceof Entry.FileControl || isPadding(run)) {
      return;
    }
    List<Entry> nodes = new ArrayList<>(entriesOf(run));
    List<Inclusion> members = copiesIn(run);
    List<Span> mentions = new ArrayList<>();
    for (Entry entry : entriesOf(run)) {
      DataFile file = scope.fileOf(entry);
      if (file != null && file.select != null) {
        int select = Objects.requireNonNull(places.get(file.select));
        nodes.add(file.select);
        members.addAll(copiesIn(new Run(select, select)));
      }
      Optional.ofNullable(roots.deadMention(entry)).ifPresent(mentions::add);
    }
    Span span = first.span().through(entries.get(run.last).span());
    boolean copied = !members.isEmpty() && members.get(0).firstIndex() == startOf(run.first);
    if (copied && members.get(0).lastIndex() == endOf(run.last)) {
      span = Span.of(members.get(0).statement());
    }
    Unused.Kind kind = copied ? Unused.Kind.COPY : kindOf(first);
    String name = copied ? members.get(0).member() : nameOf(first);
    found.add(
        new Unused(
            kind,
            name,
            span,
            nodes,
            members,
            mentions,
            why == null && holdsEyecatcher(run) ? EYECATCHER : why));
  }

  private List<Inclusion> copiesIn(Run run) {
    List<Inclusion> inside = new ArrayList<>();
    copies.forEach(
        (copy, part) -> {
          if (part.first >= run.first
              && part.last <= run.last
              && !needs.has(entries.get(part.first))) {
            inside.add(copy);
          }
        });
    return inside;
  }

  /** A lone FILLER among used fields may be there to catch an overrun, and is not worth a word. */
  private boolean isPadding(Run run) {
    return run.first == run.last
        && entries.get(run.first) instanceof Entry.DataDescription entry
        && entry.name() == null
        && scope.itemOf(entry).parent() != null;
  }

  private boolean holdsEyecatcher(Run run) {
    for (Entry entry : entriesOf(run)) {
      if (entry instanceof Entry.DataDescription description
          && Eyecatchers.isLikely(scope.itemOf(description), scope)) {
        return true;
      }
    }
    return false;
  }

  private Unused.Kind kindOf(Entry entry) {
    if (entry instanceof Entry.DataDescription description) {
      boolean condition = scope.itemOf(description).kind() == DataItem.Kind.CONDITION;
      return condition ? Unused.Kind.CONDITION_NAME : Unused.Kind.DATA_ITEM;
    }
    return entry instanceof Entry.Embedded ? Unused.Kind.CURSOR : Unused.Kind.FILE;
  }

  private String nameOf(Entry entry) {
    if (entry instanceof Entry.Embedded embedded && embedded.block() instanceof Statement.Sql sql) {
      return String.valueOf(sql.cursor());
    }
    return entry instanceof Entry.DataDescription description
        ? scope.itemOf(description).name()
        : String.valueOf(scope.fileOf(entry));
  }

  private List<Entry> entriesOf(Run run) {
    return entries.subList(run.first, run.last + 1);
  }

  private int startOf(int place) {
    return entries.get(place).span().first().index();
  }

  private int endOf(int place) {
    return entries.get(place).span().last().index();
  }
}
