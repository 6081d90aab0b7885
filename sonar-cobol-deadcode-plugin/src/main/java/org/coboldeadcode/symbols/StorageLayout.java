package org.coboldeadcode.symbols;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.jspecify.annotations.Nullable;

/**
 * Works out the offset and size of each item. Compilers differ on the sizes of binary items and
 * pointers, and on slack bytes. So each item also gets an <em>extent</em>, a span of bytes that
 * decides which items may overlap under any compiler. Where such a size lies under a REDEFINES,
 * every field there gets the extent of the whole redefined area.
 */
final class StorageLayout {
  /** The number of occurrences assumed for a table whose OCCURS clause gives no known maximum. */
  private static final long UNBOUNDED = 1 << 16;

  private final Scope scope;
  private final Set<DataItem> unportable = new HashSet<>();
  private final boolean ownWidths;
  private final boolean ownCurrency;
  private final boolean separateSigns;
  private boolean hasLongerRedefinition;
  private boolean afterVariableTable;

  StorageLayout(Scope scope) {
    this.scope = scope;
    ownWidths = scope.symbols().features().has(FeatureTrait.OWN_WIDTHS);
    ownCurrency = scope.isConfigured("CURRENCY");
    separateSigns = scope.isConfigured("SEPARATE");
  }

  void layOut() {
    for (DataItem record : scope.records()) {
      Storage storage = record.storage;
      if (!storage.records.isEmpty() && storage.records.get(0) == record) {
        layOut(storage);
      }
    }
  }

  private void layOut(Storage storage) {
    hasLongerRedefinition = false;
    boolean portable = true;
    for (DataItem record : storage.records) {
      afterVariableTable = false;
      portable &= place(record, 0);
    }
    // Where the layout is not exact, every item keeps its initial extent, which is the whole
    // storage.
    boolean exact =
        storage.known
            && !storage.hasVariablyLocatedField
            && !hasLongerRedefinition
            && (portable || storage.records.size() == 1);
    for (DataItem record : storage.records) {
      if (exact) {
        setExtents(record, null);
      }
      placeRenamings(record);
    }
  }

  /** Sets offsets and sizes, and tells whether all compilers agree on them. */
  private boolean place(DataItem item, long offset) {
    item.storage.hasVariablyLocatedField |= afterVariableTable;
    item.offset = offset;
    inheritUsage(item);
    boolean portable = item.isGroup() ? placeFields(item) : placeElementary(item);
    Clause occurs = item.clause(Clause.Kind.OCCURS);
    if (occurs != null) {
      List<Expression> counts = occurs.operands();
      long most = counts.isEmpty() ? -1 : scope.integer(counts.get(counts.size() - 1));
      item.occurs = most > 0 ? most : UNBOUNDED;
      portable &= most > 0;
      afterVariableTable |= item.has(Clause.Kind.DEPENDING_ON);
      padOccurrences(item);
    }
    if (!portable && item.isOverlaid()) {
      unportable.add(item.redefined != null ? item.redefined : item);
    }
    return portable;
  }

  private boolean placeFields(DataItem group) {
    boolean portable = true;
    long end = group.offset;
    for (DataItem field : group.children) {
      if (field.kind() == DataItem.Kind.DATA) {
        DataItem base = field.redefined;
        portable &= place(field, base != null ? base.offset : end);
        // Compilers disagree on what follows a redefinition that is longer than its base.
        hasLongerRedefinition |= base != null && endOf(field) > end;
        end = Math.max(end, endOf(field));
      }
    }
    group.size = end - group.offset;
    return portable;
  }

  private boolean placeElementary(DataItem item) {
    ElementarySize width = widthOf(item);
    item.size = width.bytes();
    if (item.isUnder(Clause.Kind.SYNCHRONIZED)) {
      item.offset = roundUp(item.offset, width.alignment());
      return false;
    }
    // A clause of a group, such as GROUP-USAGE NATIONAL, may size its fields.
    return width.portable()
        && !item.isUnder(Clause.Kind.OTHER)
        && !item.isUnder(Clause.Kind.TYPE)
        && !isSizedByConfiguration(item.picture);
  }

  /**
   * Whether a compiler option or SPECIAL-NAMES may change the size of an item with this PICTURE. A
   * currency sign may be several characters long, and NUMERIC SIGN IS TRAILING SEPARATE gives every
   * sign a byte of its own.
   */
  private boolean isSizedByConfiguration(@Nullable Picture picture) {
    if (picture != null && picture.category() == Picture.Category.ALPHANUMERIC) {
      return false;
    }
    return ownWidths
        || (picture != null
            && (picture.category() == Picture.Category.EDITED
                ? ownCurrency
                : separateSigns && picture.signed()));
  }

  private static ElementarySize widthOf(DataItem item) {
    ElementarySize width = ElementarySize.of(item.usage(), item.picture, hasSeparateSign(item));
    return width != null ? width : ElementarySize.UNKNOWN;
  }

  /**
   * Adds slack bytes to a table's element, so that the SYNCHRONIZED items of the next element lie
   * on their boundaries too.
   */
  private static void padOccurrences(DataItem table) {
    table.forEach(
        field -> {
          if (field.has(Clause.Kind.SYNCHRONIZED) && !field.isGroup()) {
            table.size = roundUp(table.size, widthOf(field).alignment());
          }
        });
  }

  static String usageOf(Clause usage) {
    return usage.text().replace("COMPUTATIONAL", "COMP");
  }

  private static void inheritUsage(DataItem item) {
    DataItem parent = item.parent();
    Clause usage = item.clause(Clause.Kind.USAGE);
    if (usage != null && !usage.text().isEmpty()) {
      item.usage = usageOf(usage);
    } else if (item.usage.isEmpty() && parent != null) {
      item.usage = parent.usage;
    }
  }

  private static boolean hasSeparateSign(@Nullable DataItem item) {
    if (item == null || !item.isUnder(Clause.Kind.SIGN)) {
      return false;
    }
    Clause sign = item.clause(Clause.Kind.SIGN);
    return sign != null ? sign.text().equals("SEPARATE") : hasSeparateSign(item.parent());
  }

  /**
   * Sets the extents of an item and its fields.
   *
   * @param enclosing an enclosing table, or redefinition of uncertain size, whose whole extent the
   *     item takes; or null
   */
  private void setExtents(DataItem item, @Nullable DataItem enclosing) {
    DataItem base = item.redefined != null ? item.redefined : item;
    boolean uncertain = item.isOverlaid() && unportable.contains(base);
    if (enclosing != null) {
      item.from = enclosing.from;
      item.to = enclosing.to;
    } else {
      item.from = uncertain ? base.offset : item.offset;
      item.to = uncertain ? Math.max(endOf(base), endOf(item)) : endOf(item);
    }
    for (int i = 0; i < item.children.size(); i++) {
      DataItem child = item.children.get(i);
      if (child.kind() == DataItem.Kind.DATA) {
        setExtents(child, enclosing != null || uncertain || item.occurs > 1 ? item : null);
      } else if (child.kind() == DataItem.Kind.CONDITION) {
        child.from = item.from;
        child.to = item.to;
      }
    }
  }

  private void placeRenamings(DataItem record) {
    for (DataItem renaming : record.children) {
      if (renaming.kind() == DataItem.Kind.RENAMES) {
        List<DataItem> ends = scope.renamedBy(renaming);
        if (!ends.isEmpty()) {
          DataItem first = ends.get(0);
          DataItem last = ends.get(ends.size() - 1);
          renaming.offset = first.offset;
          renaming.size = endOf(last) - first.offset;
          renaming.from = Math.min(first.from, last.from);
          renaming.to = Math.max(first.to, last.to);
        }
      }
    }
  }

  private static long endOf(DataItem item) {
    return item.offset + capped(capped(item.size) * capped(item.occurs));
  }

  private static long capped(long count) {
    return Math.min(count, Integer.MAX_VALUE);
  }

  private static long roundUp(long bytes, int boundary) {
    return (bytes + boundary - 1) / boundary * boundary;
  }
}
