package org.coboldeadcode.preprocess;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.preprocess.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Collects the words that REPLACING or REPLACE leaves. Replaced text that touches a word becomes
 * part of that word, so {@code ==:P:== BY ==WS==} turns {@code :P:-TOTAL} into the one word {@code
 * WS-TOTAL}.
 */
final class ReplacedTextBuilder {
  private final List<Token> words = new ArrayList<>();
  private @Nullable Token erased;

  List<Token> words() {
    return words;
  }

  /** Puts {@code replacement} where the words from {@code first} to {@code last} stood. */
  void replace(Token first, Token last, List<Token> replacement) {
    if (replacement.isEmpty() && erased == null) {
      erased = first;
    }
    for (int i = 0; i < replacement.size(); i++) {
      Token model = replacement.get(i);
      Token token = first.through(last, model.kind(), model.text());
      token.flags |= Token.REPLACED;
      if (i > 0) {
        token.flags =
            (token.flags & (Token.REPLACED | Token.DEBUGGING)) | (model.flags & Token.SPACED);
      }
      add(token);
    }
  }

  void add(Token next) {
    Token token = next;
    if (erased != null && !token.isSpaced()) {
      token = erased.through(token, token.kind(), token.text());
      token.flags |= Token.REPLACED;
    }
    erased = null;
    int last = words.size() - 1;
    if (last >= 0 && touches(words.get(last), token)) {
      words.set(last, word(words.get(last), token, words.get(last).text() + token.text()));
    } else if (last < Limits.EXPANDED_WORDS) {
      words.add(token);
    } else {
      throw RefusedException.tooLarge(token);
    }
  }

  private static boolean touches(Token left, Token right) {
    return !right.isSpaced()
        && (left.isReplaced() || right.isReplaced())
        && isWordPart(left)
        && isWordPart(right);
  }

  private static boolean isWordPart(Token token) {
    return token.isWord() || token.kind() == Kind.NUMBER || token.is("-");
  }

  static Token word(Token first, Token last, String text) {
    if (text.length() > Limits.WORD_LENGTH) {
      throw RefusedException.tooLong(first);
    }
    boolean number =
        WordCharacters.isDigit(text.charAt(text.length() - 1)) && text.matches("[+-]?\\d*\\.?\\d+");
    return first.through(last, number ? Kind.NUMBER : Kind.WORD, text);
  }
}
