package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one statement puts into one cell: a constant, the contents of another cell, or anything. */
final class ValueTransfer {
  final TrackedItem target;
  private final @Nullable ConstantValue value;
  private final @Nullable TrackedItem source;

  /** For each bit of the source, the place of the target's bit that it becomes. */
  private final ArrayList<Integer> places = new ArrayList<>(1);

  private ValueTransfer(
      TrackedItem target, @Nullable ConstantValue value, @Nullable TrackedItem source) {
    this.target = target;
    this.value = value;
    this.source = source;
    places.add(target.admit(value));
  }

  /** A null value stands for any, or for none at all: the old value may survive. */
  static ValueTransfer of(TrackedItem target, @Nullable ConstantValue value) {
    return new ValueTransfer(target, ConstantResolver.storedIn(target.item, value), null);
  }

  static ValueTransfer copy(TrackedItem source, TrackedItem target) {
    return new ValueTransfer(target, null, source);
  }

  /** Makes room in the target for the source's constants. Tells whether there were new ones. */
  boolean catchUp() {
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
