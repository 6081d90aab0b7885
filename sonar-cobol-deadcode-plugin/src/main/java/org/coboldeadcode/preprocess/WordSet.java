package org.coboldeadcode.preprocess;

import java.util.HashSet;
import java.util.Set;

/**
 * A small set of upper-case words that is quick to test every token of a program against. One look
 * at the token's hash rules out nearly all that are not in it.
 */
public final class WordSet {
  private static final int SLOTS = 1024;

  private final Set<String> words;
  private final boolean[] hashes = new boolean[SLOTS];

  private WordSet(Set<String> words) {
    this.words = new HashSet<>(words);
    for (String word : words) {
      hashes[word.hashCode() & (SLOTS - 1)] = true;
    }
  }

  public static WordSet of(String... words) {
    return new WordSet(Set.of(words));
  }

  public static WordSet of(Set<String> words) {
    return new WordSet(words);
  }

  public WordSet with(Set<String> more) {
    Set<String> all = new HashSet<>(words);
    all.addAll(more);
    return new WordSet(all);
  }

  public boolean has(Token token) {
    return hashes[token.hash & (SLOTS - 1)] && words.contains(token.text());
  }
}
