package org.coboldeadcode.summary;

import java.util.Locale;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.preprocess.Token;

/** The characters of literals, in upper case. */
final class LiteralText {
  private LiteralText() {}

  /** Empty for a figurative constant or hexadecimal digits, which spell no name. */
  static String text(Expression.Literal literal) {
    return switch (literal.type()) {
      case ALPHANUMERIC, NUMERIC -> literal.value().toUpperCase(Locale.ROOT);
      case OTHER -> text(literal.span().first());
      default -> "";
    };
  }

  static String text(Token literal) {
    String text = literal.text();
    if (literal.kind() != Token.Kind.LITERAL) {
      return "";
    }
    int open = text.indexOf(text.charAt(text.length() - 1));
    boolean plain = open == 0 || (open == 1 && Character.toUpperCase(text.charAt(0)) == 'Z');
    return plain && open < text.length() - 1
        ? text.substring(open + 1, text.length() - 1).toUpperCase(Locale.ROOT)
        : "";
  }
}
