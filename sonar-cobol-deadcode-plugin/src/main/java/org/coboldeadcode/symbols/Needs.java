package org.coboldeadcode.symbols;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Operand.Access;

/**
 * The declarations of one program that must stay. An item is <em>kept</em> when its entry is
 * needed, and <em>whole</em> when all its fields are too, since something sees its layout.
 */
final class Needs {
  private final Scope scope;
  private final Set<Symbol> own = new HashSet<>();
  private final Set<Symbol> kept = new HashSet<>();
  private final Set<DataItem> whole = new HashSet<>();
  private final Set<Entry> entries = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Entry> unread = new ArrayDeque<>();

  Needs(Scope scope) {
    this.scope = scope;
    own.addAll(scope.items());
    own.addAll(scope.files());
  }

  boolean has(Entry entry) {
    return entries.contains(entry);
  }

  int size() {
    return entries.size();
  }

  void add(List<Use> uses) {
    for (Use use : uses) {
      use(use.symbol(), use.access());
    }
  }

  /** Keeps an entry that nothing uses, with all that it needs in order to compile. */
  void add(Entry entry) {
    if (entry instanceof Entry.DataDescription description) {
      keep(scope.itemOf(description));
    } else {
      DataFile file = scope.fileOf(entry);
      if (file != null) {
        keep(file);
      }
      note(entry);
    }
  }

  void addWhole(DataItem item) {
    keep(item);
    if (whole.add(item)) {
      for (DataItem field : item.children) {
        if (field.kind() == DataItem.Kind.DATA) {
          addWhole(field);
        }
      }
    }
  }

  /** Follows what the needed entries name, and leaves no group without a field. */
  void close() {
    do {
      while (!unread.isEmpty()) {
        add(scope.uses(unread.pop()));
      }
      for (DataItem item : scope.items()) {
        if (item.isGroup() && kept.contains(item) && !keepsField(item)) {
          addWhole(item);
        }
      }
    } while (!unread.isEmpty());
  }

  private boolean keepsField(DataItem group) {
    for (DataItem field : group.children) {
      if (field.kind() == DataItem.Kind.DATA && kept.contains(field)) {
        return true;
      }
    }
    return false;
  }

  private void use(Symbol symbol, Access access) {
    if (symbol instanceof DataItem item && item.model != null) {
      use(item.model, access);
    }
    if (!own.contains(symbol)) {
      return;
    }
    if (symbol instanceof DataItem item) {
      addWhole(item);
      DataItem parent = item.parent();
      if (parent != null
          && item.kind() != DataItem.Kind.DATA
          && item.kind() != DataItem.Kind.RENAMES) {
        addWhole(parent);
      }
      if (access == Access.EXPOSE) {
        addStorageOf(item);
      }
    } else {
      keep((DataFile) symbol);
    }
  }

  private void keep(DataFile file) {
    if (kept.add(file)) {
      file.entries().forEach(this::note);
      file.records.forEach(this::addWhole);
    }
  }

  private void keep(DataItem item) {
    if (!kept.add(item)) {
      return;
    }
    if (item.model == null) {
      note(item.entry());
    }
    if (item.owner() instanceof DataItem parent) {
      keep(parent);
    } else if (item.file != null) {
      keep(item.file);
    }
    if (item.kind() == DataItem.Kind.DATA) {
      keepLayoutAround(item);
    } else if (item.kind() == DataItem.Kind.RENAMES) {
      item.record().forEach(field -> keepIfRenamed(field, item));
    }
  }

  private void keepLayoutAround(DataItem item) {
    DataItem parent = item.parent();
    // Slack bytes depend on all that comes earlier in the record.
    if (item.has(Clause.Kind.SYNCHRONIZED) || (parent == null && !isLoose(item))) {
      addStorageOf(item);
    } else if (parent != null && item.isOverlaid()) {
      DataItem base = item.redefined != null ? item.redefined : item;
      for (DataItem sibling : parent.children) {
        if (sibling == base || sibling.redefined == base) {
          addWhole(sibling);
        }
      }
    }
    if (item.has(Clause.Kind.VALUE) || item.has(Clause.Kind.OTHER)) {
      addWhole(item);
    }
  }

  /** Whether nothing but this file's own references depends on where the record's fields lie. */
  private static boolean isLoose(DataItem record) {
    Entry.Area area = record.entry().area();
    return (area == Entry.Area.WORKING_STORAGE || area == Entry.Area.LOCAL_STORAGE)
        && !record.isOverlaid()
        && !record.has(Clause.Kind.BASED)
        && !record.has(Clause.Kind.TYPEDEF);
  }

  private void keepIfRenamed(DataItem field, DataItem renaming) {
    if (field.kind() == DataItem.Kind.DATA
        && field.from >= renaming.from
        && field.to <= renaming.to) {
      addWhole(field);
    }
  }

  private void addStorageOf(DataItem item) {
    item.storage.records.forEach(this::addWhole);
  }

  private void note(Entry entry) {
    if (entries.add(entry)) {
      unread.push(entry);
    }
  }
}
