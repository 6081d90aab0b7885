package org.coboldeadcode.preprocess;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.coboldeadcode.preprocess.Token.Kind;

/**
 * Decides whether the period after an EXEC SQL INCLUDE in the PROCEDURE DIVISION ends the sentence.
 * For Db2 it belongs to the INCLUDE, as the period of a COPY does. So here the DISPLAY is still
 * inside the IF:
 *
 * <pre>
 * IF FOUND EXEC SQL INCLUDE FETCHROW END-EXEC.
 *     DISPLAY 'DONE'.
 * </pre>
 */
final class SqlIncludePeriods {
  /** The words that can stand alone before a period or SECTION, and are no procedure's name. */
  private static final Pattern NO_NAME =
      Pattern.compile(
          "GOBACK|EXIT|CONTINUE|COMMIT|ROLLBACK|ELSE|END-(?:ACCEPT|ADD|CALL|COMPUTE|DELETE|DISPLAY"
              + "|DIVIDE|EVALUATE|IF|INVOKE|JSON|MULTIPLY|PERFORM|READ|RECEIVE|RETURN|REWRITE"
              + "|SEARCH|START|STRING|SUBTRACT|UNSTRING|WRITE|XML)");

  private final IdentityHashMap<Token, Inclusion> includesByPeriod = new IdentityHashMap<>();

  void add(Token period, Inclusion include) {
    includesByPeriod.put(period, include);
  }

  /**
   * Removes each such period from the words and makes it part of its INCLUDE, unless it is needed
   * to end the last sentence of a paragraph.
   */
  List<Token> settle(List<Token> words) {
    if (includesByPeriod.isEmpty()) {
      return words;
    }
    boolean oracle = isForOracle(words);
    List<Token> kept = new ArrayList<>(words.size());
    for (int at = 0; at < words.size(); at++) {
      Token word = words.get(at);
      Inclusion include = word.kind() == Kind.PERIOD ? includesByPeriod.get(word) : null;
      if (include == null || (isSentenceOpen(kept) && endsProcedure(words, at + 1))) {
        kept.add(word);
      } else if (oracle && isSentenceOpen(kept)) {
        word.variant |= Token.INCLUDE_PERIOD_VARIANT;
        kept.add(word);
      } else {
        include.takePeriod(word);
      }
    }
    return kept;
  }

  private static boolean isSentenceOpen(List<Token> before) {
    Kind last = before.get(before.size() - 1).kind();
    return last != Kind.PERIOD && last != Kind.MISSING_COPY;
  }

  /**
   * Whether the file is meant for Pro*COBOL. Oracle does not document what that does with the
   * period, so a finding must hold both with it and without it.
   */
  private static boolean isForOracle(List<Token> words) {
    for (int at = 0; at < words.size(); at++) {
      if (words.get(at).is("EXEC") && text(words, at + 1).equals("ORACLE")) {
        return true;
      }
    }
    return words.get(0).file().name().toLowerCase(Locale.ROOT).endsWith(".pco");
  }

  private static boolean endsProcedure(List<Token> words, int next) {
    return switch (text(words, next + 1)) {
      case "" -> next == words.size();
      case "DIVISION" -> true;
      case "PROGRAM", "FUNCTION", "DECLARATIVES" -> words.get(next).is("END");
      case ".", "SECTION" -> !NO_NAME.matcher(text(words, next)).matches();
      default -> false;
    };
  }

  private static String text(List<Token> words, int at) {
    return at < words.size() ? words.get(at).text() : "";
  }
}
