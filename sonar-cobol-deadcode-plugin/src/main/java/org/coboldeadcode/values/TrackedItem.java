package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.jspecify.annotations.Nullable;

/**
 * An elementary item whose value is tracked, called a <em>cell</em> for short. A state of the
 * analysis has a run of bits for each cell: the first says that it may hold an unknown value, and
 * each other that it may hold one particular constant.
 */
final class TrackedItem {
  /**
   * An item that is given more constants than this is a message or a work field, not a switch.
   * Further constants count as unknown values.
   */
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

  /**
   * Gives the value a bit if it has none and there is room, and returns {@link #placeOf} the value.
   */
  int admit(@Nullable ConstantValue value) {
    int place = placeOf(value);
    if (place == 0 && value != null && constants.size() < MOST_CONSTANTS) {
      constants.add(value);
      places.put(value, constants.size());
      return constants.size();
    }
    return place;
  }

  /**
   * The position of a value's bit among the item's own bits. It is 0 for a value that counts as
   * unknown.
   */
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
