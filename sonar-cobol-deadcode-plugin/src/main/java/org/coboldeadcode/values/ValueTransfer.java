package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one statement stores in one tracked item: a constant, the value of another tracked item, or
 * an unknown value.
 */
final class ValueTransfer {
  final TrackedItem target;
  private final @Nullable ConstantValue value;
  private final @Nullable TrackedItem source;

  /**
   * For each value that the source may hold, the position of the target's bit for that value after
   * the MOVE.
   */
  private final ArrayList<Integer> places = new ArrayList<>(1);

  private ValueTransfer(
      TrackedItem target, @Nullable ConstantValue value, @Nullable TrackedItem source) {
    this.target = target;
    this.value = value;
    this.source = source;
    places.add(target.admit(value));
  }

  /**
   * The transfer of a constant. Null means that an unknown value may be stored, or that the old
   * value may survive.
   */
  static ValueTransfer of(TrackedItem target, @Nullable ConstantValue value) {
    return new ValueTransfer(target, ConstantResolver.storedIn(target.item, value), null);
  }

  static ValueTransfer copy(TrackedItem source, TrackedItem target) {
    return new ValueTransfer(target, null, source);
  }

  /**
   * Gives the target a bit for each constant that the source has gained since the last call.
   * Returns whether there were any.
   */
  boolean admitNewSourceValues() {
    int known = places.size();
    while (source != null && places.size() <= source.constants.size()) {
      places.add(
          target.admit(
              ConstantResolver.storedIn(target.item, source.constants.get(places.size() - 1))));
    }
    return places.size() > known;
  }

  List<ConstantValue> mayStoreOf(List<ConstantValue> wanted) {
    List<ConstantValue> stored = new ArrayList<>(0);
    for (ConstantValue constant : wanted) {
      if (places.contains(target.placeOf(constant))) {
        stored.add(constant);
      }
    }
    return stored;
  }

  /** The state after the store; with {@code keep}, the old values stay possible too. */
  ImmutableBitSet apply(ImmutableBitSet before, boolean keep) {
    if (source == null) {
      int bit = target.firstBit + places.get(0);
      return value == null || keep
          ? before.with(bit)
          : before.withOnly(bit, target.firstBit, target.endBit());
    }
    ImmutableBitSet state = keep ? before : before.without(target.firstBit, target.endBit());
    for (int i = 0; i < places.size(); i++) {
      if (before.get(source.firstBit + i)) {
        state = state.with(target.firstBit + places.get(i));
      }
    }
    return state;
  }
}
