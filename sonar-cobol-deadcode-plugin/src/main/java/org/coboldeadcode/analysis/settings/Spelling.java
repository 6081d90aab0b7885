package org.coboldeadcode.analysis.settings;

import com.github.difflib.DiffUtils;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The candidate that takes the fewest edits, whatever the letter case; the word if none. */
  public static String nearest(String word, Collection<String> candidates) {
    String nearest = word;
    int fewest = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int edits = edits(word, candidate);
      if (edits < fewest) {
        nearest = candidate;
        fewest = edits;
      }
    }
    return nearest;
  }

  /** How many letters must be taken out and put in to turn one word into the other. */
  public static int edits(String one, String other) {
    return DiffUtils.diff(letters(one), letters(other)).getDeltas().stream()
        .mapToInt(delta -> delta.getSource().size() + delta.getTarget().size())
        .sum();
  }

  private static List<Integer> letters(String word) {
    return word.toLowerCase(Locale.ROOT).chars().boxed().toList();
  }
}
