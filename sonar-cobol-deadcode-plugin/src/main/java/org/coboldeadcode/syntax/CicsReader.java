package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/** Reads an EXEC CICS block: keywords, each perhaps with an argument in brackets. */
final class CicsReader {
  /** The options that every command takes, HANDLE included. Their arguments are data. */
  private static final Set<String> COMMON_OPTIONS = Set.of("RESP", "RESP2");

  private CicsReader() {}

  static Statement.Cics read(List<Token> words, Span span, GrammarRunner grammar) {
    List<ExecOption> options = new ArrayList<>();
    List<Operand> operands = new ArrayList<>();
    List<ProcedureName> labels = new ArrayList<>();
    int at = 0;
    while (at < words.size()) {
      Token keyword = words.get(at++);
      if (keyword.is(",") || keyword.is(".")) {
        continue;
      }
      if (!keyword.isWord()) {
        throw new SyntaxException(
            keyword,
            "Syntax error: expected a CICS option, but found "
                + GrammarRunner.shown(keyword)
                + ".");
      }
      int end = at < words.size() && words.get(at).is("(") ? closingBracket(words, at) + 1 : at;
      List<Token> argument =
          end > at
              ? words.subList(at + 1, end - 1).stream().filter(word -> !word.is(",")).toList()
              : List.of();
      Span optionSpan = new Span(keyword, words.get(end - 1));
      if (argument.isEmpty()) {
        options.add(new ExecOption(keyword.text(), null, null, optionSpan));
      } else if (takesLabel(options, keyword.text())) {
        labels.add(ExecBlockReader.label(argument, keyword));
        options.add(
            new ExecOption(keyword.text(), null, labels.get(labels.size() - 1), optionSpan));
      } else {
        List<Operand> data = data(argument, grammar);
        operands.addAll(data);
        options.add(
            new ExecOption(
                keyword.text(),
                data.size() == 1 ? data.get(0).expression() : unknown(data, optionSpan),
                null,
                optionSpan));
      }
      at = end;
    }
    return new Statement.Cics(options, operands, labels, span);
  }

  private static boolean takesLabel(List<ExecOption> before, String keyword) {
    if (before.size() < 2
        || !before.get(0).keyword().equals("HANDLE")
        || COMMON_OPTIONS.contains(keyword)) {
      return false;
    }
    return !before.get(1).keyword().equals("ABEND") || keyword.equals("LABEL");
  }

  /**
   * The CICS translator hands an argument to the compiler without reading it. So an argument that
   * does not parse as an operand is not an error here.
   */
  private static List<Operand> data(List<Token> argument, GrammarRunner grammar) {
    try {
      return OperandCollector.of("EXEC", grammar.argument(argument));
    } catch (SyntaxException notAnOperand) {
      return ExecBlockReader.names(argument, 0);
    }
  }

  private static Expression unknown(List<Operand> data, Span span) {
    return ExpressionBuilder.operation(
        Operator.UNKNOWN, data.stream().map(Operand::expression).toList(), span);
  }

  private static int closingBracket(List<Token> words, int open) {
    int depth = 0;
    for (int at = open; at < words.size(); at++) {
      depth += words.get(at).is("(") ? 1 : words.get(at).is(")") ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    throw new SyntaxException(
        words.get(open), "Syntax error: this bracket is not closed before END-EXEC.");
  }
}
