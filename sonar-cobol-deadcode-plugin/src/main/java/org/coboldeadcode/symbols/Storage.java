package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Entry;

/** The bytes of a record, which its redefinitions and the other records of its file share. */
public final class Storage {
  final List<DataItem> records = new ArrayList<>(1);
  boolean known = true;

  /** Whether a field lies behind a table with DEPENDING ON, and so moves with its count. */
  boolean hasVariablyLocatedField;

  Storage() {}

  /** The records that describe it, in source order. */
  public List<DataItem> records() {
    return records;
  }

  /** False when part of its description is missing, not understood, or not in every build. */
  public boolean isKnown() {
    return known;
  }

  /**
   * Whether only this program's statements can reach these bytes, unless they pass them on, and
   * each name always means the same bytes. That rules out EXTERNAL, GLOBAL and BASED records, and
   * fields after OCCURS DEPENDING ON.
   */
  public boolean isPrivate() {
    for (DataItem record : records) {
      Entry.Area area = record.entry().area();
      if ((area != Entry.Area.WORKING_STORAGE && area != Entry.Area.LOCAL_STORAGE)
          || record.has(Clause.Kind.EXTERNAL)
          || record.has(Clause.Kind.GLOBAL)
          || record.has(Clause.Kind.BASED)
          || record.has(Clause.Kind.TYPEDEF)) {
        return false;
      }
    }
    return known && !hasVariablyLocatedField && !records.isEmpty();
  }
}
