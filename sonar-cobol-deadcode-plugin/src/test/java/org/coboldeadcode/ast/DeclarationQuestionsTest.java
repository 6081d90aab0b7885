package org.coboldeadcode.ast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationQuestionsTest extends ParsedTrees {
  /** Each clause as its kind and its number of words. */
  private static String shape(List<FileClause> clauses) {
    return clauses.stream()
        .map(
            each ->
                each.kind() + " " + (each.span().last().index() - each.span().first().index() + 1))
        .collect(Collectors.joining(", "));
  }

  private Entry.FileControl select(String clauses) throws IOException {
    return (Entry.FileControl)
        program("ENVIRONMENT DIVISION. FILE-CONTROL. SELECT OPTIONAL F\n" + clauses + ".")
            .entries()
            .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ASSIGN TO EXTERNAL DD1 FILE STATUS IS S | ASSIGN 4, FILE_STATUS 4
          ASSIGN D ORGANIZATION IS LINE SEQUENTIAL STATUS S | ASSIGN 2, ORGANIZATION 4, FILE_STATUS 2
          RECORD BINARY SEQUENTIAL ACCESS MODE IS SEQUENTIAL | ORGANIZATION 3, ACCESS_MODE 4
          INDEXED RECORD K ALTERNATE RECORD KEY L WITH DUPLICATES | ORGANIZATION 1, RECORD_KEY 2, ALTERNATE_KEY 6
          RELATIVE ACCESS RANDOM RELATIVE K | ORGANIZATION 1, ACCESS_MODE 2, RELATIVE_KEY 2
          ACCESS SEQUENTIAL RELATIVE KEY K ORGANIZATION RELATIVE | ACCESS_MODE 2, RELATIVE_KEY 3, ORGANIZATION 2
          RESERVE 2 ALTERNATE AREAS RECORD DELIMITER STANDARD-1 | RESERVE 4, OTHER 3
          LOCK MANUAL WITH LOCK ON RECORD SHARING ALL | LOCK_MODE 6, SHARING 2
          """)
  void selectIsSplitIntoClauses(String text, String expected) throws IOException {
    assertThat(shape(select(text).clauses())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FD F IS EXTERNAL GLOBAL | EXTERNAL 2, GLOBAL 1
          FD F BLOCK CONTAINS 0 RECORDS RECORD VARYING DEPENDING N | BLOCK_CONTAINS 4, RECORD 4
          FD F LABEL RECORD IS STANDARD DATA RECORD R | LABEL_RECORDS 4, DATA_RECORDS 3
          FD F RECORDING MODE F VALUE OF ID IS N CODE-SET A | RECORDING_MODE 3, VALUE_OF 5, CODE_SET 2
          FD F LINAGE 60 WITH FOOTING 55 REPORTS ARE R S | LINAGE 5, REPORT 4
          RD R IS GLOBAL | GLOBAL 2
          CD C FOR INPUT | OTHER 2
          """)
  void aFileDescriptionIsSplitIntoClauses(String text, String expected) throws IOException {
    Entry.FileDescription file =
        (Entry.FileDescription)
            program("DATA DIVISION. FILE SECTION.\n" + text + ".").entries().get(0);
    assertThat(shape(file.clauses())).isEqualTo(expected);
  }

  @Test
  void aClauseHasItsOwnNames() throws IOException {
    Entry.FileControl select = select("ASSIGN D RECORD KEY K OF R FILE STATUS S1 S2");
    assertThat(show(select.clause(FileClause.Kind.RECORD_KEY).references())).isEqualTo("K");
    assertThat(show(select.clause(FileClause.Kind.FILE_STATUS).references())).isEqualTo("S1 S2");
    assertThat(select.clause(FileClause.Kind.RELATIVE_KEY)).isNull();
  }

  @Test
  void eachProgramHasItsOwnAttributesAndSections() throws IOException {
    List<Program> programs =
        unit("""
            PROGRAM-ID. OUTER RECURSIVE.
            DATA DIVISION. LOCAL-STORAGE SECTION.
            PROCEDURE DIVISION. GOBACK.
            PROGRAM-ID. INNER AS 'RECURSIVE' IS COMMON INITIAL PROGRAM.
            PROCEDURE DIVISION. GOBACK.
            END PROGRAM INNER.
            END PROGRAM OUTER.
            """)
            .allPrograms();
    assertThat(programs)
        .map(each -> each.is(Program.Attribute.RECURSIVE))
        .containsExactly(true, false);
    assertThat(programs)
        .map(each -> each.is(Program.Attribute.INITIAL))
        .containsExactly(false, true);
    assertThat(programs)
        .map(each -> each.is(Program.Attribute.COMMON))
        .containsExactly(false, true);
    assertThat(programs)
        .map(each -> each.hasSection(Entry.Area.LOCAL_STORAGE))
        .containsExactly(true, false);
  }
}
