package org.coboldeadcode.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitParserTest {
  @TempDir Path folder;

  private CompilationUnit parse(String text) throws IOException {
    Analyzer analyzer = new Analyzer(Settings.defaults(folder));
    return analyzer.parse(
        analyzer.read(Estates.write(folder, "A.cbl", "PROGRAM-ID. A.\n>>SOURCE FREE\n" + text)));
  }

  /** Parses one sentence, and demands that the fast prediction mode was enough. */
  private List<Statement> statements(String sentence) throws IOException {
    CompilationUnit unit = parse("PROCEDURE DIVISION. " + sentence + ".");
    UnitParser again = new UnitParser(unit.text());
    assertThat(again.unit().diagnostics()).isEmpty();
    assertThat(again.retries()).isZero();
    return unit.programs().get(0).procedures().opening().get(0).statements();
  }

  private static String shape(List<Statement> statements) {
    return statements.stream()
        .map(
            statement ->
                statement.verb()
                    + statement.branches().stream()
                        .map(branch -> " " + branch.kind() + "[" + shape(branch.statements()) + "]")
                        .collect(Collectors.joining()))
        .collect(Collectors.joining(", "));
  }

  private static String show(Expression expression) {
    if (expression instanceof Expression.Operation operation) {
      return operation.operator()
          + operation.name()
          + operation.operands().stream().map(UnitParserTest::show).toList();
    }
    return expression.span().first().text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "IF A IF B GOBACK ELSE EXIT ELSE CONTINUE | IF THEN[IF THEN[GOBACK] ELSE[EXIT]] ELSE[CONTINUE]",
        "IF A THEN READ F END EXIT END-IF GOBACK | IF THEN[READ AT_END[EXIT]], GOBACK",
        "READ F NEXT INVALID WRITE R NOT INVALID EXIT | READ INVALID_KEY[WRITE NOT_INVALID_KEY[EXIT]]",
        "READ F END MOVE 1 TO A NOT END EXIT END-READ | READ AT_END[MOVE] NOT_AT_END[EXIT]",
        "EVALUATE A WHEN 1 WHEN 2 THRU 3 EXIT WHEN OTHER GOBACK | EVALUATE WHEN[EXIT] WHEN[GOBACK]",
        "EVALUATE A WHEN 1 SEARCH ALL T WHEN B EXIT WHEN 2 EXIT | EVALUATE WHEN[SEARCH WHEN[EXIT]] WHEN[EXIT]",
        "PERFORM A (1) TIMES PERFORM P 2 TIMES END-PERFORM | PERFORM BODY[PERFORM]",
        "PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2 EXIT PERFORM CYCLE END-PERFORM | PERFORM BODY[EXIT]",
        "ACCEPT A FROM EXCEPTION STATUS DISPLAY A WITH NO ADVANCING | ACCEPT, DISPLAY",
        "JSON GENERATE A FROM B SUPPRESS C WHEN ZERO ON EXCEPTION EXIT END-JSON | JSON EXCEPTION[EXIT]",
        "SET P TO ENTRY 'X' ALLOCATE 4 CHARACTERS RETURNING P FREE P | SET, ALLOCATE, FREE",
        "EXAMINE A TALLYING UNTIL FIRST 'X' THEN READY TRACE | EXAMINE, READY",
        "RECEIVE Q MESSAGE INTO A NO DATA EXIT WITH DATA GOBACK | RECEIVE NO_DATA[EXIT] WITH_DATA[GOBACK]",
      })
  void nests(String sentence, String expected) throws IOException {
    assertThat(shape(statements(sentence))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A = 1 OR 2 AND B > 3 | OR[EQUAL[A, 1], AND[EQUAL[A, 2], GREATER[B, 3]]]",
        "A NOT = 1 AND 2 | AND[NOT[EQUAL[A, 1]], NOT[EQUAL[A, 2]]]",
        "NOT A = 1 OR 2 | OR[NOT[EQUAL[A, 1]], EQUAL[A, 2]]",
        "A = 1 OR NOT < 2 OR 3 | OR[EQUAL[A, 1], NOT[LESS[A, 2]], NOT[LESS[A, 3]]]",
        "A = 1 OR B | OR[EQUAL[A, 1], CONDITION_OR_OBJECT[B, EQUAL[A, B]]]",
        "A = (1 OR 2) | OR[EQUAL[A, 1], EQUAL[A, 2]]",
        "(A + 1) GREATER THAN OR EQUAL TO B | GREATER_OR_EQUAL[ARITHMETIC[A, 1], B]",
        "A <> 1 AND B IS NOT NUMERIC | AND[NOT[EQUAL[A, 1]], NOT[TESTNUMERIC[B]]]",
      })
  void writesOutConditions(String condition, String expected) throws IOException {
    assertThat(show(((Statement.If) statements("IF " + condition + " EXIT").get(0)).condition()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "MOVE A TO B C | A:READ B:WRITE C:WRITE",
        "ADD A TO B | A:READ B:UPDATE",
        "DIVIDE A INTO B GIVING C ROUNDED REMAINDER D | A:READ B:READ C:WRITE D:WRITE",
        "COMPUTE A = B ON SIZE ERROR EXIT | A:UPDATE B:READ",
        "CALL P USING A BY CONTENT B BY REFERENCE C RETURNING D | P:READ A:EXPOSE B:READ C:EXPOSE D:UPDATE",
        "INSPECT A TALLYING N FOR LEADING B | A:READ N:UPDATE B:READ",
        "INSPECT A REPLACING FIRST B BY C | A:UPDATE B:READ C:READ",
        "UNSTRING A DELIMITED BY B INTO C COUNT IN D | A:READ B:READ C:UPDATE D:UPDATE",
        "SET I UP BY N | I:UPDATE N:READ",
        "DISPLAY A AT 0101 WITH FOREGROUND-COLOR N | A:READ 0101:READ N:READ",
        "EXEC SQL SELECT X INTO :G.A:I FROM T END-EXEC | G:EXPOSE I:EXPOSE",
        "EXEC CICS READ FILE('F') INTO(A OF G) GTEQ END-EXEC | 'F':READ A:EXPOSE",
      })
  void knowsWhatAStatementDoesWithItsOperands(String sentence, String expected) throws IOException {
    assertThat(
            statements(sentence).get(0).operands().stream()
                .map(operand -> show(operand.expression()) + ":" + operand.access()))
        .containsExactly(expected.split(" "));
  }

  @Test
  void keywordsOfOtherDialectsCanBeNames() throws IOException {
    CompilationUnit unit =
        parse(
            """
        DATA DIVISION. WORKING-STORAGE SECTION.
        01 JSON PIC X. 01 FREE PIC X.
        PROCEDURE DIVISION. MOVE JSON TO FREE PERFORM COMMIT.
        COMMIT. EXIT.
        """);

    assertThat(unit.diagnostics()).isEmpty();
    assertThat(unit.programs().get(0).procedures().all())
        .map(procedure -> procedure.name().text())
        .containsExactly("COMMIT");
  }

  @Test
  void readsTheClausesOfADataDescription() throws IOException {
    Entry entry =
        parse(
                """
        DATA DIVISION. WORKING-STORAGE SECTION.
        05 T REDEFINES U PIC S9(4) USAGE IS COMP-3 SIGN LEADING SEPARATE
           OCCURS 1 TO 9 TIMES DEPENDING ON N INDEXED BY I VALUE 0.
        """)
            .programs()
            .get(0)
            .entries()
            .get(0);

    assertThat(((Entry.DataDescription) entry).clauses())
        .map(clause -> clause.kind() + clause.text() + clause.operands().size())
        .containsExactly(
            "REDEFINES1",
            "PICTURES9(4)0",
            "USAGECOMP-30",
            "SIGNSEPARATE0",
            "OCCURS2",
            "DEPENDING_ON1",
            "INDEXED_BY1",
            "VALUE1");
    assertThat(entry.references())
        .map(reference -> reference.name().text())
        .containsExactly("U", "N");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "MOVE TO A. | TO cannot follow MOVE",
        "MOVE A. | incomplete after A",
        "FROBNICATE A. | FROBNICATE does not start a statement",
        "END-IF. | no open statement takes this END-IF",
        "DISPLAY 'OPEN. | no closing quote",
        "EXEC CICS RETURN. | no END-EXEC",
        "PERFORM NOWHERE. | no paragraph or section NOWHERE",
        "ACCEPT A ON F1 GOBACK. | ON cannot follow A",
      })
  void namesTheLineAndCauseOfAnError(String sentence, String cause) throws IOException {
    assertThat(
            parse("PROCEDURE DIVISION.\nMAIN. EXIT.\n" + sentence + "\nEXIT.\nLAST-ONE. EXIT.")
                .diagnostics())
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.line() + " " + error.message()).startsWith("5 ").contains(cause));
  }
}
