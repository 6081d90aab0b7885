package org.coboldeadcode.ast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest extends ParsedTrees {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A | A
          A + B * C | (A + (B * C))
          A * B + C | ((A * B) + C)
          A - B - C | ((A - B) - C)
          A / B * C | ((A / B) * C)
          A * (B + C) | (A * (B + C))
          (A + B) * C | ((A + B) * C)
          A - ((B - C)) | (A - (B - C))
          A + B * C ** D - E | ((A + (B * (C ** D))) - E)
          A ** B ^ C | ((A ** B) ** C)
          - A ** 2 | (-A ** 2)
          A * - B | (A * -B)
          + A - - (B + C) | (A - -(B + C))
          A B-AND B | -
          1 + (A B-OR B) | -
          * A | -
          """)
  void operatorsKeepTheirPrecedenceInStatementsAndInBrackets(String text, String expected)
      throws IOException {
    Expression computed = ArithmeticStatement.of(statement("COMPUTE X = " + text)).sources().get(0);
    assertThat(bracketed(Formula.of(computed))).isEqualTo(expected);
    Reference modified =
        (Reference) MoveStatement.of(statement("MOVE T (" + text + " : N - 1) TO X")).source();
    assertThat(modified.modifier())
        .map(part -> bracketed(Formula.of(part)))
        .containsExactly(expected, "(N - 1)");
  }

  @Test
  void eachSubscriptHasItsOwnOperators() throws IOException {
    Reference element =
        (Reference) MoveStatement.of(statement("MOVE T (I + 1 J K - 2) TO X")).source();
    assertThat(element.subscripts())
        .map(each -> bracketed(Formula.of(each)))
        .containsExactly("(I + 1)", "J", "(K - 2)");
  }

  @Test
  void operatorsAreKeptInsideAnExecBlock() throws IOException {
    Statement.Cics send = (Statement.Cics) statement("EXEC CICS SEND FROM(T(I - 1)) END-EXEC");
    Reference area = (Reference) send.option("FROM").argument();
    assertThat(bracketed(Formula.of(area.subscripts().get(0)))).isEqualTo("(I - 1)");
  }

  @Test
  void concatenationIsNoFormula() throws IOException {
    assertThat(Formula.of(MoveStatement.of(statement("MOVE 'A' & 'B' TO X")).source())).isNull();
  }

  @Test
  void aConstantKeepsItsOperatorsButHasNoPrecedence() throws IOException {
    Entry.DataDescription constant =
        (Entry.DataDescription)
            program("DATA DIVISION. WORKING-STORAGE SECTION. 78 N VALUE 1 + 2 * 3.")
                .entries()
                .get(0);
    Expression.Operation value =
        (Expression.Operation) constant.clause(Clause.Kind.VALUE).operands().get(0);
    assertThat(value.operators().before(0)).isNull();
    assertThat(value.operators().before(1)).isEqualTo(ArithmeticOperator.PLUS);
    assertThat(value.operators().before(2)).isEqualTo(ArithmeticOperator.TIMES);
    assertThat(Formula.of(value)).isNull();
  }
}
