package org.coboldeadcode.fix.plan;

import java.util.List;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.ProgramText;
import org.coboldeadcode.preprocess.Token;

/** Keeps the text whose removal would make a precompiler read its neighbours in another way. */
final class NeedsOfPrecompiler {
  private NeedsOfPrecompiler() {}

  static void keepNeeded(ProgramText text, TokenEdits edits, KeptTokens kept) {
    List<Token> tokens = text.tokens();
    for (int i = edits.removed.nextSetBit(0); i >= 0; i = edits.removed.nextSetBit(i + 1)) {
      Token token = tokens.get(i);
      if (token.isSplitOverMembers()) {
        kept.keep(Span.of(token), "The EXEC block ends in another member.");
      } else if (!token.followsEndExec() && keepsTextAfterEndExec(tokens, i + 1, edits)) {
        kept.keep(
            Span.of(token), "Without it, the Db2 precompiler would read the rest of its line.");
      }
    }
    for (Inclusion include : text.inclusions()) {
      if (include.lacksPeriod() && !include.isEmpty() && !edits.removed.get(include.lastIndex())) {
        keepFromPeriod(include, tokens, edits, kept);
      }
    }
  }

  private static boolean keepsTextAfterEndExec(List<Token> tokens, int from, TokenEdits edits) {
    for (int i = from; i < tokens.size() && tokens.get(i).followsEndExec(); i++) {
      if (!edits.removed.get(i)) {
        return true;
      }
    }
    return false;
  }

  private static void keepFromPeriod(
      Inclusion include, List<Token> tokens, TokenEdits edits, KeptTokens kept) {
    int first = include.lastIndex() + 1;
    int next = edits.removed.nextClearBit(first);
    if (next > first
        && next < tokens.size()
        && tokens.get(next).kind() == Token.Kind.PERIOD
        && edits.leavesNothing(first, next - 1)) {
      kept.keep(
          Span.of(tokens.get(next - 1)),
          "Without it, the SQL INCLUDE above would take the period that ends the sentence.");
    }
  }
}
