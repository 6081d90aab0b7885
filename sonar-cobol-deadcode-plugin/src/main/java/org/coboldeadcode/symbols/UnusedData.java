package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Gap;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Inclusion;
import org.jspecify.annotations.Nullable;

/**
 * Groups the entries that a program does not need into the largest runs that can be removed
 * together.
 */
public final class UnusedData {
  private static final String SHARED = "a program that was not scanned may copy this member";
  private static final String EYECATCHER = "its text may be an eyecatcher, to be found in a dump";

  /** The entries from {@code first} to {@code last}, by their places in the program. */
  private record Run(int first, int last) {}

  private final Scope scope;
  private final List<Entry> entries;
  private final NeededDeclarationFinder finder;
  private final NeededDeclarations needs;

  private final Map<Inclusion, Run> copies = new LinkedHashMap<>();
  private final List<Unused> found = new ArrayList<>();
  private final @Nullable String doubt;

  /**
   * For each entry, the position of the last entry that depends on it: a field, a condition name or
   * a redefinition.
   */
  private final int[] reach;

  /** For each entry, the index of its first token. */
  private final int[] starts;

  private UnusedData(Scope scope, Predicate<Statement> stays) {
    this.scope = scope;
    entries = scope.program().entries();
    finder = new NeededDeclarationFinder(scope, stays);
    needs = finder.needs();
    reach = new int[entries.size()];
    starts = new int[reach.length];
    List<Gap> gaps = scope.symbols().gapsOver(scope);
    String ofText = gaps.isEmpty() ? scope.problems().doubt() : gaps.get(0).cause();
    doubt = ofText != null ? ofText : scope.symbols().features().doubt();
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
    List<Run> ignoringCopies = settle(false);
    for (Run run : copies.values()) {
      reach[run.first] = Math.max(reach[run.first], run.last);
    }
    List<Run> runs = settle(true);
    for (Run run : runs) {
      report(run, doubt);
    }
    for (Run run : ignoringCopies) {
      Inclusion member = entries.get(run.first).span().first().inclusion();
      if (member != null
          && member == entries.get(run.last).span().last().inclusion()
          && entries.get(run.first) instanceof Entry.DataDescription
          && needs.has(entries.get(run.first))) {
        report(run, SHARED);
      }
    }
    for (Statement.Sql cursor : finder.unusedCursors()) {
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
    int[] places = new int[scope.items().size()];
    for (int i = 0; i < reach.length; i++) {
      Entry entry = entries.get(i);
      starts[i] = entry.span().first().index();
      reach[i] = i;
      if (entry instanceof Entry.DataDescription description) {
        DataItem item = scope.itemOf(description);
        places[item.number] = i;
        extend(item.redefined, i, places);
        extend(item.owner(), i, places);
      }
    }
  }

  /**
   * Notes that the entry at position {@code dependent} cannot stay without the symbol's entry.
   * {@code places} holds the positions of the items so far, by their numbers.
   */
  private void extend(@Nullable Symbol symbol, int dependent, int[] places) {
    int place = -1;
    if (symbol instanceof DataItem item) {
      place = item.model == null ? places[item.number] : placeOf(item.entry(), dependent);
    } else if (symbol instanceof DataFile file && file.description != null) {
      place = placeOf(file.description, dependent);
    }
    if (place >= 0) {
      reach[place] = dependent;
    }
  }

  /**
   * The position of an entry among the first {@code count} entries of the program; negative if it
   * is not one of them.
   */
  private int placeOf(Entry entry, int count) {
    return Arrays.binarySearch(starts, 0, count, entry.span().first().index());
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

  /**
   * Returns the runs that can be removed. A run that holds a needed entry must stay, which may make
   * further entries needed, so this repeats until nothing changes.
   */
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

  /**
   * Keeps every entry of a COPY unless the whole COPY statement can be removed, since the copybook
   * itself is not edited.
   */
  private void keepUnlessRemovable(Inclusion copy, Run run) {
    boolean stays =
        copy.hasDirectives()
            || startOf(run.first) > copy.firstIndex()
            || endOf(run.last) < copy.lastIndex();
    for (int i = run.first; i <= run.last && !stays; i++) {
      Entry entry = entries.get(i);
      stays =
          isNeeded(i)
              || (i > run.first && startOf(i) != endOf(i - 1) + 1)
              || (entry instanceof Entry.FileControl && run.last > run.first);
    }
    for (int i = run.first; stays && i <= run.last; i++) {
      if (!isNeeded(i)) {
        needs.add(entries.get(i));
      }
    }
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int first = 0; first < reach.length; first++) {
      if (!isNeeded(first)) {
        int last = first;
        boolean broken = false;
        for (int i = first; i <= last; i++) {
          last = Math.max(last, reach[i]);
          broken |= isNeeded(i);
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
        int select = placeOf(file.select, starts.length);
        nodes.add(file.select);
        members.addAll(copiesIn(new Run(select, select)));
      }
      Span mention = finder.deadMention(entry);
      if (mention != null) {
        mentions.add(mention);
      }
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

  /**
   * Whether the run is a single FILLER among used fields. It may be there to absorb an overrun, and
   * is not worth reporting.
   */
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

  private boolean isNeeded(int place) {
    return needs.hasEntryAt(starts[place]);
  }

  private List<Entry> entriesOf(Run run) {
    return entries.subList(run.first, run.last + 1);
  }

  private int startOf(int place) {
    return starts[place];
  }

  private int endOf(int place) {
    return entries.get(place).span().last().index();
  }
}
