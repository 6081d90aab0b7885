package org.coboldeadcode.ast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Settings;
import org.junit.jupiter.api.io.TempDir;

/** Parses pieces of COBOL for the tests of the tree, and prints what they ask for. */
abstract class ParsedTrees {
  @TempDir Path folder;

  CompilationUnit unit(String text) throws IOException {
    Analyzer analyzer = new Analyzer(Settings.defaults(folder));
    CompilationUnit unit =
        analyzer.parse(
            analyzer.read(Estates.write(folder, "A.cbl", "       >>SOURCE FREE\n" + text)));
    assertThat(unit.diagnostics()).isEmpty();
    return unit;
  }

  Program program(String divisions) throws IOException {
    return unit("PROGRAM-ID. MAIN.\n" + divisions).programs().get(0);
  }

  Statement statement(String text) throws IOException {
    return program(
            "PROCEDURE DIVISION.\n" + text + ".\nS SECTION. A. GO TO P. B. GO TO P. P. EXIT.")
        .procedures()
        .opening()
        .get(0)
        .statements()
        .get(0);
  }

  /** The first word of an expression, or a dash for none. */
  static String show(Expression expression) {
    return expression == null ? "-" : expression.span().first().text();
  }

  static String show(List<? extends Expression> expressions) {
    return expressions.isEmpty()
        ? "-"
        : expressions.stream().map(ParsedTrees::show).collect(Collectors.joining(" "));
  }

  /** A formula with brackets around each operation, or a dash for none. */
  static String bracketed(Formula formula) {
    if (formula instanceof Formula.Binary binary) {
      String symbol =
          switch (binary.operator()) {
            case PLUS -> "+";
            case MINUS -> "-";
            case TIMES -> "*";
            case DIVIDED_BY -> "/";
            case POWER -> "**";
            case OTHER -> "?";
          };
      return "(" + bracketed(binary.left()) + " " + symbol + " " + bracketed(binary.right()) + ")";
    }
    if (formula instanceof Formula.Negation negation) {
      return "-" + bracketed(negation.operand());
    }
    return formula instanceof Formula.Term term ? show(term.expression()) : "-";
  }
}
