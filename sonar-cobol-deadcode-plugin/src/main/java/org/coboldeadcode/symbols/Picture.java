package org.coboldeadcode.symbols;

import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a PICTURE character-string says.
 *
 * @param positions the characters that the item holds as USAGE DISPLAY, without a separate sign
 * @param scale the digits after the assumed decimal point
 */
public record Picture(Category category, long positions, long scale, boolean signed) {
  /** What kind of value the item holds. */
  public enum Category {
    ALPHANUMERIC,
    NUMERIC,
    /** Numeric, with P. */
    SCALED,
    EDITED,
    /** National, double-byte, UTF-8 or boolean: a position is not a byte. */
    WIDE
  }

  private static final String EDITING = "BZ0/,.+-*$CRDE";
  private static final String WIDE_SYMBOLS = "NGU1";

  /**
   * Reads a character-string, or gives null when it is not understood.
   *
   * @param repeats gives the count that stands in brackets, or a negative number
   * @param anyCurrency whether the program chose its own currency sign
   */
  static @Nullable Picture parse(String text, ToLongFunction<String> repeats, boolean anyCurrency) {
    Category category = Category.NUMERIC;
    long positions = 0;
    long point = -1;
    boolean signed = false;
    int at = 0;
    while (at < text.length()) {
      char symbol = text.charAt(at++);
      long count = 1;
      if (at < text.length() && text.charAt(at) == '(') {
        int close = text.indexOf(')', at);
        count = close < 0 ? -1 : repeats.applyAsLong(text.substring(at + 1, close));
        at = close + 1;
      }
      Category own = categoryOf(symbol, anyCurrency);
      if (count <= 0 || own == null) {
        return null;
      }
      category = combine(category, own);
      if (symbol == 'S') {
        signed = true;
      } else if (symbol == 'V') {
        point = positions;
      } else if (symbol != 'P') {
        positions += count;
      }
    }
    return positions == 0
        ? null
        : new Picture(category, positions, point < 0 ? 0 : positions - point, signed);
  }

  private static @Nullable Category categoryOf(char symbol, boolean anyCurrency) {
    if (WIDE_SYMBOLS.indexOf(symbol) >= 0) {
      return Category.WIDE;
    }
    if ("9SV".indexOf(symbol) >= 0) {
      return Category.NUMERIC;
    }
    if (symbol == 'X' || symbol == 'A') {
      return Category.ALPHANUMERIC;
    }
    if (symbol == 'P') {
      return Category.SCALED;
    }
    boolean currency =
        anyCurrency
            ? symbol != '(' && symbol != ')'
            : Character.getType(symbol) == Character.CURRENCY_SYMBOL;
    return currency || EDITING.indexOf(symbol) >= 0 ? Category.EDITED : null;
  }

  /**
   * The category of a PICTURE that has symbols of both categories. The symbol 9 may occur in any;
   * otherwise the later constant of {@link Category} wins.
   */
  private static Category combine(Category a, Category b) {
    if (a == Category.NUMERIC || b == Category.NUMERIC) {
      return a == Category.NUMERIC ? b : a;
    }
    return a.compareTo(b) > 0 ? a : b;
  }
}
