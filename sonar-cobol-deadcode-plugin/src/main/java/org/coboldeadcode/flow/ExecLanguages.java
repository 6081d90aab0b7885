package org.coboldeadcode.flow;

import java.util.List;
import java.util.Set;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * The languages of EXEC blocks whose precompilers we know. Any other may write code that jumps
 * anywhere, or that uses data which the source never names, as Db2's does with the SQLCA.
 */
public final class ExecLanguages {
  private static final Set<String> KNOWN = Set.of("CICS", "SQL", "SQLIMS", "DLI", "ORACLE");

  private ExecLanguages() {}

  /** The doubt, as a clause, that the first block of an unknown language casts; or null. */
  public static @Nullable String doubtIn(List<Token> tokens) {
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.EXEC && !KNOWN.contains(of(token))) {
        return "the effect of EXEC " + of(token) + " is not known";
      }
    }
    return null;
  }

  static String of(Token block) {
    return block.parts().isEmpty() ? "" : block.parts().get(0).text();
  }
}
