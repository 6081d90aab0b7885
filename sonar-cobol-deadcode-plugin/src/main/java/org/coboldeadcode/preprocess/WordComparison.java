package org.coboldeadcode.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Tells whether two pieces of program text consist of the same words, those inside EXEC blocks
 * included. Layout, comments and the case of words do not count; the case of literals does.
 */
public final class WordComparison {
  private WordComparison() {}

  public static boolean areSame(List<Token> these, List<Token> those) {
    boolean same = these.size() == those.size();
    for (int i = 0; same && i < these.size(); i++) {
      Token one = these.get(i);
      Token other = those.get(i);
      same = one.identity().equals(other.identity()) && areSame(one.parts(), other.parts());
    }
    return same;
  }

  /** A new list that is equal for texts with the same words, for use as the key of a map. */
  public static List<String> keyOf(List<Token> tokens) {
    return keyOf(tokens, Token::identity);
  }

  /** As {@link #keyOf(List)}, with each token outside EXEC blocks standing for its meaning. */
  public static List<String> keyOf(List<Token> tokens, Function<Token, String> meaning) {
    List<String> words = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      words.add(meaning.apply(token));
      for (Token part : token.parts()) {
        words.add(part.identity());
      }
    }
    return words;
  }
}
