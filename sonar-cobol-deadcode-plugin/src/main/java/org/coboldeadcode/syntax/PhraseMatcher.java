package org.coboldeadcode.syntax;

import java.util.List;
import org.coboldeadcode.ast.Branch.Kind;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** How each conditional phrase is spelled. */
final class PhraseMatcher {
  record Match(Kind kind, int length) {}

  private PhraseMatcher() {}

  /** The phrase that starts at this token, or null. */
  static @Nullable Match at(List<Token> tokens, int start) {
    int at = start;
    boolean not = text(tokens, at).equals("NOT");
    at += not ? 1 : 0;
    at += text(tokens, at).equals("ON") || text(tokens, at).equals("AT") ? 1 : 0;
    String next = text(tokens, at + 1);
    int length = at - start + 1;
    return switch (text(tokens, at)) {
      case "END" -> new Match(not ? Kind.NOT_AT_END : Kind.AT_END, length);
      case "INVALID" ->
          new Match(
              not ? Kind.NOT_INVALID_KEY : Kind.INVALID_KEY,
              next.equals("KEY") ? length + 1 : length);
      case "END-OF-PAGE", "EOP" -> new Match(not ? Kind.NOT_END_OF_PAGE : Kind.END_OF_PAGE, length);
      case "OVERFLOW" -> new Match(not ? Kind.NOT_OVERFLOW : Kind.OVERFLOW, length);
      case "EXCEPTION", "ESCAPE" -> new Match(not ? Kind.NOT_EXCEPTION : Kind.EXCEPTION, length);

      case "SIZE" ->
          next.equals("ERROR")
              ? new Match(not ? Kind.NOT_SIZE_ERROR : Kind.SIZE_ERROR, length + 1)
              : null;
      case "NO" -> next.equals("DATA") ? new Match(Kind.NO_DATA, length + 1) : null;
      case "WITH" -> next.equals("DATA") ? new Match(Kind.WITH_DATA, length + 1) : null;
      default -> null;
    };
  }

  private static String text(List<Token> tokens, int index) {
    return index < tokens.size() ? tokens.get(index).text() : "";
  }
}
