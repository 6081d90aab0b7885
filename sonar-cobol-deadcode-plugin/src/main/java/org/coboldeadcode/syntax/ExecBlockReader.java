package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/** Reads an EXEC block for its command, its labels and its data. */
final class ExecBlockReader {
  private ExecBlockReader() {}

  static Statement.Exec read(Token block, GrammarRunner grammar) {
    List<Token> parts = block.parts();
    String language = parts.get(0).text();
    List<Token> words = new ArrayList<>(parts.subList(1, parts.size()));
    words.removeIf(word -> word.kind() == Token.Kind.HINT);
    Span span = Span.of(block);
    for (Token word : words) {
      if (word.kind() == Token.Kind.OPEN_LITERAL && language.equals("CICS")) {
        throw new SyntaxException(
            word, "The literal has no closing quote, and no continuation line follows.");
      }
    }
    return switch (language) {
      case "CICS" -> CicsReader.read(words, span, grammar);
      case "SQL", "SQLIMS" -> SqlReader.read(language, words, span);
      case "DLI" -> new Statement.OtherExec(language, true, names(words, 1), span);
      default ->
          new Statement.OtherExec(language, !language.equals("ORACLE"), names(words, 0), span);
    };
  }

  /** Every word that stands in at least {@code minDepth} brackets. */
  static List<Operand> names(List<Token> words, int minDepth) {
    List<Operand> names = new ArrayList<>();
    int depth = 0;
    for (Token word : words) {
      depth += word.is("(") ? 1 : word.is(")") ? -1 : 0;
      if (depth >= minDepth && word.isWord()) {
        names.add(new Operand(ExpressionBuilder.name(word), Access.EXPOSE));
      }
    }
    return names;
  }

  /** A label as HANDLE and WHENEVER give it: a name, perhaps with its section. */
  static ProcedureName label(List<Token> words, Token block) {
    boolean qualified = words.size() == 3 && (words.get(1).is("OF") || words.get(1).is("IN"));
    if (words.size() != 1 && !qualified) {
      throw new SyntaxException(
          block, "Syntax error: expected the name of a paragraph or section in this EXEC block.");
    }
    return new ProcedureName(words.get(0), qualified ? words.get(2) : null);
  }
}
