package org.coboldeadcode.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.preprocess.Token.Kind;

/** Turns replaced text-words into the parser's tokens: one per PICTURE, number and EXEC block. */
final class Assembler {
  private static final Set<String> CLAUSES_AFTER_PICTURE =
      Set.of("VALUE", "VALUES", "USAGE", "OCCURS", "BINARY");

  private final List<Token> words;
  private final List<Token> tokens;
  private int at;
  private boolean decimalComma;

  private Assembler(List<Token> words) {
    this.words = words;
    tokens = new ArrayList<>(words.size());
  }

  static List<Token> assemble(List<Token> words) {
    Assembler assembler = new Assembler(words);
    while (assembler.at < words.size()) {
      assembler.take(words.get(assembler.at++));
    }
    return assembler.tokens;
  }

  private void take(Token word) {
    switch (word.text()) {
      case "PIC", "PICTURE" -> picture(word);
      case "EXEC" -> exec(word);
      case "EXECUTE" -> {
        if (sees("CICS") || sees("SQL") || sees("DLI")) {
          exec(word);
        } else {
          add(word);
        }
      }
      case "DECIMAL-POINT" -> {
        decimalComma = true;
        add(word);
      }
      case "," -> comma(word);
      case "." -> add(word.kind() == Kind.PERIOD ? word : word.through(word, Kind.PERIOD, "."));
      default -> add(word);
    }
  }

  private boolean sees(String word) {
    return at < words.size() && words.get(at).is(word);
  }

  private void picture(Token keyword) {
    add(keyword);
    if (sees("IS")) {
      add(words.get(at++));
    }
    if (at == words.size()
        || sees("SYMBOL")
        || words.get(at).kind() == Kind.PERIOD
        || words.get(at).kind() == Kind.MISSING_COPY) {
      return;
    }
    Token first = words.get(at++);
    Token last = first;
    StringBuilder picture = new StringBuilder(first.text());
    while (at < words.size() && continuesPicture(last, words.get(at))) {
      last = words.get(at++);
      picture.append(last.text());
    }
    add(first.through(last, Kind.PICTURE, picture.toString()));
  }

  private boolean continuesPicture(Token last, Token next) {
    if (next.kind() == Kind.PERIOD) {
      return false;
    }
    if (next.isSpaced()) {
      // Compilers overlook a space before and inside the brackets of a repetition.
      return next.is("(") || next.is(")") || last.is("(");
    }
    return last.is("(")
        || !(CLAUSES_AFTER_PICTURE.contains(next.text()) || next.text().startsWith("COMP"));
  }

  /** A block with no END-EXEC has no parts, and reaches to the next period. */
  private void exec(Token exec) {
    int end = at;
    while (end < words.size() && !words.get(end).is("END-EXEC") && !startsBlock(end)) {
      end++;
    }
    if (end == words.size() || !words.get(end).is("END-EXEC")) {
      while (at < end && words.get(at).kind() != Kind.PERIOD) {
        at++;
      }
      add(exec.through(words.get(at - 1), Kind.EXEC, "EXEC"));
      return;
    }
    Token block = exec.through(words.get(end), Kind.EXEC, "EXEC");
    block.parts = List.copyOf(words.subList(at, end));
    for (Token part : block.parts) {
      part.index = tokens.size();
    }
    at = end + 1;
    add(block);
  }

  private boolean startsBlock(int i) {
    return words.get(i).is("EXEC") && words.get(i).isSpaced();
  }

  /** A comma is a separator, unless it is the decimal point of a number. */
  private void comma(Token comma) {
    if (!decimalComma || at == words.size()) {
      return;
    }
    Token fraction = words.get(at);
    if (fraction.kind() != Kind.NUMBER
        || fraction.isSpaced()
        || !Words.isDigit(fraction.text().charAt(0))) {
      return;
    }
    Token before = tokens.get(tokens.size() - 1);
    boolean joined =
        !comma.isSpaced() && (before.kind() == Kind.NUMBER || before.is("-") || before.is("+"));
    if (joined) {
      tokens.remove(tokens.size() - 1);
    }
    at++;
    add(
        (joined ? before : comma)
            .through(fraction, Kind.NUMBER, (joined ? before.text() : "") + "." + fraction.text()));
  }

  private void add(Token token) {
    token.index = tokens.size();
    tokens.add(token);
    for (Inclusion inclusion = token.inclusion; inclusion != null; inclusion = inclusion.parent()) {
      inclusion.firstIndex = Math.min(inclusion.firstIndex, token.index);
      inclusion.lastIndex = token.index;
    }
  }
}
