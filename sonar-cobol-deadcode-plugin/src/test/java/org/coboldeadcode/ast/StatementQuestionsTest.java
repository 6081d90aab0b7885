package org.coboldeadcode.ast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementQuestionsTest extends ParsedTrees {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MOVE 1 TO A B (I) C OF D | 1 | A B C | false
          MOVE CORR A TO B | A | B | true
          """)
  void moveHasASourceAndTargets(String text, String source, String targets, boolean corresponding)
      throws IOException {
    MoveStatement move = MoveStatement.of(statement(text));
    assertThat(show(move.source())).isEqualTo(source);
    assertThat(show(move.targets())).isEqualTo(targets);
    assertThat(move.isCorresponding()).isEqualTo(corresponding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SET A B TO TRUE | TO_TRUE | A B | TRUE
          SET A TO FALSE | TO_FALSE | A | FALSE
          SET I TO J | TO_VALUE | I | J
          SET P TO ADDRESS OF A | TO_VALUE | P | ADDRESS
          SET I J UP BY 2 | UP_BY | I J | 2
          SET I DOWN BY N | DOWN_BY | I | N
          SET A TO TRUE B TO FALSE | OTHER | A | FALSE
          SET SW TO ON | OTHER | SW | -
          SET P TO ENTRY N | OTHER | P | N
          SET ENVIRONMENT A TO B | OTHER | - | B
          """)
  void setHasAFormTargetsAndAValue(
      String text, SetStatement.Form form, String targets, String value) throws IOException {
    SetStatement set = SetStatement.of(statement(text));
    assertThat(set.form()).isEqualTo(form);
    assertThat(show(set.targets())).isEqualTo(targets);
    assertThat(show(set.value())).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          INITIALIZE A B (I) | A B | true
          INITIALISE A | A | true
          INITIALIZE A REPLACING NUMERIC BY B | A | false
          INITIALIZE A WITH FILLER | A | false
          """)
  void initializeHasTargetsAndMayBePlain(String text, String targets, boolean plain)
      throws IOException {
    InitializeStatement initialize = InitializeStatement.of(statement(text));
    assertThat(show(initialize.targets())).isEqualTo(targets);
    assertThat(initialize.isPlain()).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ADD A B TO C D ROUNDED | C = (C + (A + B)), D ~ (D + (A + B)) | -
          ADD A TO B GIVING C | C = (B + A) | -
          ADD A B GIVING C ROUNDED MODE IS TRUNCATION D | C ~~ (A + B), D = (A + B) | -
          ADD A GIVING C ROUNDED ON SIZE ERROR CONTINUE | C ~ A | -
          ADD CORRESPONDING A TO B | B = - | -
          SUBTRACT A B FROM C | C = (C - (A + B)) | -
          SUBTRACT A FROM 9 GIVING C | C = (9 - A) | -
          MULTIPLY A BY B ROUNDED | B ~ (A * B) | -
          MULTIPLY A BY 2 GIVING C | C = (A * 2) | -
          MULTIPLY A GIVING C | C = - | -
          DIVIDE A INTO B | B = (B / A) | -
          DIVIDE A INTO B GIVING C | C = (B / A) | -
          DIVIDE A BY B GIVING C ROUNDED REMAINDER R | C ~ (A / B) | R
          COMPUTE A ROUNDED B = C + D * 2 | A ~ (C + (D * 2)), B = (C + (D * 2)) | -
          """)
  void arithmeticTellsWhatEachReceiverGets(String text, String results, String remainder)
      throws IOException {
    ArithmeticStatement arithmetic = ArithmeticStatement.of(statement(text));
    assertThat(
            arithmetic.receivers().stream()
                .map(
                    each ->
                        show(each.item())
                            + sign(each.rounding())
                            + bracketed(arithmetic.resultFor(each))))
        .containsExactly(results.split(", "));
    assertThat(show(arithmetic.remainder())).isEqualTo(remainder);
    assertThat(arithmetic.hasGiving()).isEqualTo(text.contains("GIVING"));
    assertThat(text).startsWith(arithmetic.verb().name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OPEN INPUT F G OUTPUT H | F G H | -
          CLOSE F WITH LOCK G | F G | -
          READ F NEXT RECORD INTO A | F | -
          START F KEY IS GREATER THAN K | F | -
          DELETE F RECORD | F | -
          RETURN F INTO A AT END CONTINUE | F | -
          WRITE R FROM A AFTER ADVANCING N LINES | - | R
          REWRITE R | - | R
          RELEASE R FROM A | - | R
          WRITE FILE F FROM A | F | -
          """)
  void inputAndOutputNameFilesOrARecord(String text, String files, String record)
      throws IOException {
    FileStatement io = FileStatement.of(statement(text));
    assertThat(show(io.files())).isEqualTo(files);
    assertThat(show(io.record())).isEqualTo(record);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PERFORM P | - | - | []
          MOVE A TO B | - | - | []
          PERFORM P N TIMES | N | - | []
          PERFORM WITH TEST AFTER UNTIL DONE CONTINUE END-PERFORM | - | DONE | []
          PERFORM P VARYING I FROM 1 BY 2 UNTIL X AFTER J FROM I BY 3 UNTIL Y | - | - | [I 1 2 X, J I 3 Y]
          PERFORM P VARYING I BY 2 UNTIL X AFTER J FROM 5 UNTIL Y | - | - | [I - 2 X, J 5 - Y]
          """)
  void loopsTellHowOftenTheyRun(String text, String times, String until, String variations)
      throws IOException {
    Loop loop = statement(text).loop();
    assertThat(show(loop.times())).isEqualTo(times);
    assertThat(show(loop.until())).isEqualTo(until);
    assertThat(
            loop.variations().stream()
                .map(
                    each ->
                        String.join(
                            " ",
                            show(each.counter()),
                            show(each.from()),
                            show(each.by()),
                            show(each.until())))
                .toList())
        .hasToString(variations);
  }

  private static String sign(Operand.Rounding rounding) {
    return switch (rounding) {
      case NONE -> " = ";
      case DEFAULT_MODE -> " ~ ";
      case NAMED_MODE -> " ~~ ";
    };
  }

  @Test
  void alterHasPairs() throws IOException {
    Statement.Alter alter = (Statement.Alter) statement("ALTER A TO B B OF S TO PROCEED TO A");
    assertThat(alter.pairs())
        .map(pair -> pair.altered().name().text() + ">" + pair.target().name().text())
        .containsExactly("A>B", "B>A");
    assertThat(alter.procedureNames()).map(alter::alters).containsExactly(true, false, true, false);
  }

  @Test
  void useTellsWhetherItIsForDebugging() throws IOException {
    assertThat(((Statement.Use) statement("USE FOR DEBUGGING ON ALL PROCEDURES")).forDebugging())
        .isTrue();
    assertThat(((Statement.Use) statement("USE AFTER ERROR PROCEDURE ON F")).forDebugging())
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"DISPLAY A", "MOVE NAME TO A", "ADD 1 CURSOR TO A", "GO TO P"})
  void otherVerbsAndUndeclaredDialectWordsGetNoAnswers(String text) throws IOException {
    Statement statement = statement(text);
    assertThat(MoveStatement.of(statement)).isNull();
    assertThat(SetStatement.of(statement)).isNull();
    assertThat(InitializeStatement.of(statement)).isNull();
    assertThat(ArithmeticStatement.of(statement)).isNull();
    assertThat(FileStatement.of(statement)).isNull();
  }
}
