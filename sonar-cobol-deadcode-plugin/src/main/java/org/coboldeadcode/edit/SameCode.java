package org.coboldeadcode.edit;

import java.util.Arrays;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceOptions;

/**
 * Checks that two forms of a file differ only in comments. The format is guessed from the lines
 * that a file has, so it checks both with the format that the stored file was read in, and with
 * whatever the next scan will guess.
 */
public final class SameCode {
  private SameCode() {}

  /**
   * Demands that {@code edited} holds the code of {@code verified}.
   *
   * @param given what the user said about how source is stored
   */
  public static void demand(
      SourceFile stored, byte[] verified, byte[] edited, SourceOptions given) {
    SourceOptions asStored = optionsOf(stored);
    SourceFile guessed = new SourceFile(stored.path(), stored.name(), edited, given);
    SourceFile known = guessed.readAs(asStored);
    boolean same =
        (Arrays.equals(verified, edited)
                || haveSameWords(
                    new SourceFile(stored.path(), stored.name(), verified, asStored), known))
            && (guessed.format() == stored.format()
                || guessed.format() == stored.readAs(given).format()
                || haveSameWords(known, guessed));
    if (!same) {
      throw new UnsafeEditException(
          "The edited file would be read in another way than the stored one. Set its source format and encoding.");
    }
  }

  /** The options that give this reading of a file, with nothing left to guess. */
  static SourceOptions optionsOf(SourceFile file) {
    return new SourceOptions(file.format(), file.text().charset(), file.columns().tabWidth());
  }

  private static boolean haveSameWords(SourceFile one, SourceFile other) {
    return SourceTokens.of(one).hasSameCodeAs(SourceTokens.of(other));
  }
}
