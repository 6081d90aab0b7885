package org.coboldeadcode.preprocess;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.coboldeadcode.preprocess.Token.Kind;

/**
 * Decides what the period after an EXEC SQL INCLUDE among statements belongs to. For Db2 it is part
 * of the INCLUDE, as that of a COPY is, and ends neither the sentence nor an open IF.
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

  /** Gives each period to its INCLUDE, unless the paragraph would be left without one. */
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

  /** Oracle does not say what Pro*COBOL does with the period, so both readings must hold. */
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
