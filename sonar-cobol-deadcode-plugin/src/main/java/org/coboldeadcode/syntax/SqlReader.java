package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.ast.Whenever;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** Reads an EXEC SQL block for its host variables, its cursor and its WHENEVER. */
final class SqlReader {
  private static final Set<String> DECLARED_THINGS =
      Set.of("CURSOR", "TABLE", "STATEMENT", "VARIABLE", "DATABASE");
  private static final Set<String> FETCH_WORDS =
      Set.of(
          "FROM",
          "NEXT",
          "PRIOR",
          "FIRST",
          "LAST",
          "CURRENT",
          "BEFORE",
          "AFTER",
          "ABSOLUTE",
          "RELATIVE",
          "ROWSET",
          "STARTING",
          "AT",
          "SENSITIVE",
          "INSENSITIVE",
          "WITH",
          "CONTINUE",
          "IN");

  private final List<Token> words;
  private final Span span;

  private SqlReader(List<Token> words, Span span) {
    this.words = words;
    this.span = span;
  }

  static Statement.Sql read(String language, List<Token> words, Span span) {
    SqlReader reader = new SqlReader(words, span);
    int start = reader.commandStart();
    String command = reader.text(start);
    if (command.equals("WHENEVER")) {
      return new Statement.Sql(
          language, command, null, reader.whenever(start + 1), false, reader.arguments(), span);
    }
    return new Statement.Sql(
        language,
        command,
        reader.cursor(start),
        null,
        reader.isExecutable(start),
        reader.hostVariables(command),
        span);
  }

  /** Oracle lets {@code AT database} and {@code FOR :count} stand before the command. */
  private int commandStart() {
    int at = 0;
    while (text(at).equals("AT") || text(at).equals("FOR")) {
      at += text(at + 1).equals(":") ? 3 : 2;
    }
    return at;
  }

  private boolean isExecutable(int start) {
    return switch (text(start)) {
      case "BEGIN", "END" -> !text(start + 1).equals("DECLARE");
      case "VAR", "TYPE", "INCLUDE" -> false;
      case "CONTEXT" -> !text(start + 1).equals("USE");
      case "SET" -> !text(start + 1).equals("OPTION");
      case "DECLARE" -> text(start + 1).equals("GLOBAL") || declared(start).isEmpty();
      default -> true;
    };
  }

  private String declared(int start) {
    for (int at = start + 1; at < words.size(); at++) {
      if (DECLARED_THINGS.contains(text(at))) {
        return text(at);
      }
    }
    return "";
  }

  private @Nullable Token cursor(int start) {
    switch (text(start)) {
      case "DECLARE" -> {
        return declared(start).equals("CURSOR") ? word(start + 1) : null;
      }
      case "OPEN", "CLOSE", "ALLOCATE" -> {
        return word(start + 1);
      }
      case "FETCH" -> {
        for (int at = start + 1; at < words.size(); at++) {
          if (words.get(at).isWord()
              && !FETCH_WORDS.contains(text(at))
              && !text(at - 1).equals(":")) {
            return words.get(at);
          }
        }
        return null;
      }
      default -> {
        for (int at = start; at < words.size(); at++) {
          if (text(at).equals("CURRENT") && text(at + 1).equals("OF")) {
            return word(at + 2);
          }
        }
        return null;
      }
    }
  }

  private List<Operand> hostVariables(String command) {
    List<Operand> operands = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      boolean named =
          text(at - 1).equals(":")
              || (at == 1 && command.equals("VAR"))
              || text(at - 1).equals("INDICATOR");
      if (named && words.get(at).isWord()) {
        Token first = words.get(at);
        List<Token> qualifiers = new ArrayList<>();
        while (text(at + 1).equals(".") && word(at + 2) != null && !words.get(at + 2).isSpaced()) {
          qualifiers.add(0, words.get(at));
          at += 2;
        }
        Reference reference =
            new Reference(
                words.get(at), qualifiers, List.of(), List.of(), new Span(first, words.get(at)));
        operands.add(new Operand(reference, Operand.Access.EXPOSE));
        operands.addAll(subscripts(at + 1));
      }
    }
    return operands;
  }

  /** Some precompilers let a host variable be subscripted; the names there have no colon. */
  private List<Operand> subscripts(int open) {
    int close = open;
    while (text(open).equals("(") && close < words.size() && !text(close).equals(")")) {
      close++;
    }
    return close > open ? ExecBlockReader.names(words.subList(open, close), 1) : List.of();
  }

  /** What Oracle's {@code WHENEVER ... DO CALL} passes. */
  private List<Operand> arguments() {
    for (int at = 0; at < words.size(); at++) {
      if (text(at).equals("CALL")) {
        return ExecBlockReader.names(words.subList(at + 1, words.size()), 0);
      }
    }
    return List.of();
  }

  private Whenever whenever(int start) {
    boolean notFound = text(start).equals("NOT");
    String condition = notFound || text(start).equals("NOTFOUND") ? "NOT FOUND" : text(start);
    int at = start + (notFound ? 2 : 1);
    at += text(at).equals("DO") ? 1 : 0;
    return switch (text(at)) {
      case "CONTINUE" -> new Whenever(condition, Whenever.Action.CONTINUE, null);
      case "STOP", "CALL" -> new Whenever(condition, Whenever.Action.OTHER, null);
      case "PERFORM" -> new Whenever(condition, Whenever.Action.PERFORM, label(at + 1));
      case "GO", "GOTO" ->
          new Whenever(
              condition, Whenever.Action.GO_TO, label(text(at + 1).equals("TO") ? at + 2 : at + 1));
      default ->
          throw new SyntaxException(
              span.first(), "Syntax error: the action of this WHENEVER is not known.");
    };
  }

  private ProcedureName label(int at) {
    int start = Math.min(words.size(), text(at).equals(":") ? at + 1 : at);
    return ExecBlockReader.label(words.subList(start, words.size()), span.first());
  }

  private @Nullable Token word(int at) {
    return at < words.size() && words.get(at).isWord() ? words.get(at) : null;
  }

  private String text(int at) {
    return at >= 0 && at < words.size() ? words.get(at).text() : "";
  }
}
