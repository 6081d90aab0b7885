package org.coboldeadcode.summary;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.symbols.DataItem;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a data item that a reference covers, such as {@code WS-NAME(3:5)}. Subscripts are
 * not evaluated, so under OCCURS it stands for those bytes in every occurrence.
 */
record ItemSlice(DataItem item, long shift, long size) {
  private static final int MAX_OCCURRENCES = 4096;

  static ItemSlice whole(DataItem item) {
    return new ItemSlice(item, 0, item.size());
  }

  /**
   * The bytes that the reference covers, or null if its reference modification starts at a computed
   * position, as in {@code WS-NAME(I:8)}.
   */
  static @Nullable ItemSlice of(DataItem item, Reference reference) {
    List<Expression> modifier = reference.modifier();
    if (modifier.isEmpty()) {
      return whole(item);
    }
    long start = number(modifier.get(0));
    long length = modifier.size() > 1 ? number(modifier.get(1)) : -1;
    return start < 1
        ? null
        : new ItemSlice(item, start - 1, length > 0 ? length : item.size() - start + 1);
  }

  private static long number(Expression expression) {
    return expression instanceof Expression.Literal literal && literal.value().matches("\\d{1,9}")
        ? Long.parseLong(literal.value())
        : -1;
  }

  /** Where each occurrence starts in the record. */
  List<Long> offsets() {
    List<Long> offsets = List.of(item.offset() + shift);
    for (DataItem table = item; table != null; table = table.parent()) {
      List<Long> repeated = new ArrayList<>();
      for (long n = 0; n < table.occurs() && repeated.size() < MAX_OCCURRENCES; n++) {
        for (long offset : offsets) {
          repeated.add(offset + n * table.size());
        }
      }
      offsets = repeated;
    }
    return offsets;
  }

  /** How far into this field the record's byte lies, in any occurrence; negative if outside. */
  long positionOf(long offset) {
    long position = inFirstOccurrence(item, offset) - item.offset() - shift;
    return position < size ? position : -1;
  }

  private static long inFirstOccurrence(@Nullable DataItem table, long offset) {
    if (table == null) {
      return offset;
    }
    long inside = inFirstOccurrence(table.parent(), offset) - table.offset();
    boolean within = inside >= 0 && inside < table.size() * table.occurs();
    return table.offset() + (within ? inside % table.size() : inside);
  }
}
