package org.coboldeadcode.preprocess;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map from upper-case words to values that is quick to look tokens up in. It compares hashes
 * first, so the text of a token that is not in it is seldom read.
 */
public final class WordTable<V> {
  private record Slot<V>(String word, V value) {}

  private final int[] hashes;
  private final @Nullable Slot<V>[] slots;

  @SuppressWarnings({"unchecked", "rawtypes"})
  public WordTable(Map<String, V> words) {
    hashes = new int[Integer.highestOneBit(words.size() + 1) * 8];
    slots = new Slot[hashes.length];
    words.forEach(
        (word, value) -> {
          int at = home(word.hashCode());
          while (slots[at] != null) {
            at = (at + 1) & (slots.length - 1);
          }
          hashes[at] = word.hashCode();
          slots[at] = new Slot<>(word, value);
        });
  }

  private int home(int hash) {
    return (hash ^ hash >>> 13) & (hashes.length - 1);
  }

  public @Nullable V get(Token token) {
    for (int at = home(token.hash); ; at = (at + 1) & (slots.length - 1)) {
      Slot<V> slot = slots[at];
      if (slot == null) {
        return null;
      }
      if (hashes[at] == token.hash && slot.word.equals(token.text())) {
        return slot.value;
      }
    }
  }
}
