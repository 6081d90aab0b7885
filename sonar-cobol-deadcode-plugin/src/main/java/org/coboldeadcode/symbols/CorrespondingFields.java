package org.coboldeadcode.symbols;

import java.util.function.BiConsumer;
import org.coboldeadcode.ast.Clause;

/** Pairs the fields that MOVE, ADD or SUBTRACT CORRESPONDING works on. */
final class CorrespondingFields {
  private final boolean numericOnly;
  private final BiConsumer<DataItem, DataItem> action;

  /** {@code action} is given each sending field with its receiving one. */
  CorrespondingFields(boolean numericOnly, BiConsumer<DataItem, DataItem> action) {
    this.numericOnly = numericOnly;
    this.action = action;
  }

  void pair(DataItem from, DataItem to) {
    for (DataItem sending : from.children) {
      for (DataItem receiving : to.children) {
        if (sending.name().equals(receiving.name()) && takesPart(sending) && takesPart(receiving)) {
          match(sending, receiving);
        }
      }
    }
  }

  private void match(DataItem sending, DataItem receiving) {
    if (sending.isGroup() && receiving.isGroup()) {
      pair(sending, receiving);
    } else if (!numericOnly || (isNumeric(sending) && isNumeric(receiving))) {
      action.accept(sending, receiving);
    }
  }

  private static boolean takesPart(DataItem field) {
    return field.kind() == DataItem.Kind.DATA
        && !field.isFiller()
        && field.redefined == null
        && !field.has(Clause.Kind.OCCURS);
  }

  private static boolean isNumeric(DataItem field) {
    Picture picture = field.picture;
    return picture == null
        ? !field.isGroup()
        : picture.category() == Picture.Category.NUMERIC
            || picture.category() == Picture.Category.SCALED;
  }
}
