package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.jspecify.annotations.Nullable;

/**
 * An elementary item whose value is followed. A state has one bit for each constant that the item
 * may hold, after one that stands for any other value.
 */
final class TrackedItem {
  /** An item with more is a message or a work field, not a switch. Further values count as any. */
  private static final int MOST_CONSTANTS = 127;

  final DataItem item;
  final @Nullable ConstantValue initial;
  final ArrayList<ConstantValue> constants = new ArrayList<>();
  final List<Statement> writers = new ArrayList<>();
  private final Map<ConstantValue, Integer> places = new HashMap<>();
  int firstBit;

  TrackedItem(DataItem item, @Nullable ConstantValue initial) {
    this.item = item;
    this.initial = initial;
    admit(initial);
  }

  /** Makes room for a value, and gives the place of its bit among the cell's own. */
  int admit(@Nullable ConstantValue value) {
    int place = placeOf(value);
    if (place == 0 && value != null && constants.size() < MOST_CONSTANTS) {
      constants.add(value);
      places.put(value, constants.size());
      return constants.size();
    }
    return place;
  }

  /** The place of a value's bit among the cell's own: 0 for one that counts as any. */
  int placeOf(@Nullable ConstantValue value) {
    return value == null ? 0 : places.getOrDefault(value, 0);
  }

  int endBit() {
    return firstBit + 1 + constants.size();
  }

  /** The values that it may hold in the state, or null when they are not known. */
  @Nullable List<ConstantValue> valuesIn(ImmutableBitSet state) {
    if (state.get(firstBit)) {
      return null;
    }
    List<ConstantValue> values = new ArrayList<>(2);
    for (int i = 0; i < constants.size(); i++) {
      if (state.get(firstBit + 1 + i)) {
        values.add(constants.get(i));
      }
    }
    return values.isEmpty() ? null : values;
  }
}
