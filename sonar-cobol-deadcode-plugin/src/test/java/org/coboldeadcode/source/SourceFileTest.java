package org.coboldeadcode.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
  private static SourceFile read(String text) {
    return new SourceFile(
        Path.of("A.cbl"), "A.cbl", text.getBytes(StandardCharsets.UTF_8), SourceOptions.AUTO);
  }

  private static String programText(SourceFile file, int line) {
    return file.line(line).substring(file.margins(line).start(), file.margins(line).end()).strip();
  }

  @Test
  void leavesOutBothMarginsOfACard() {
    SourceFile file = read("%-72sPAY00010".formatted("000100     STOP RUN."));

    assertThat(programText(file, 1)).isEqualTo("STOP RUN.");
  }

  @Test
  void seesFreeFormat() {
    assertThat(read("identification division.\n*> note\nprogram-id. a.\n").format())
        .isEqualTo(SourceFormat.FREE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "END-IF",
        "  else",
        "    .",
        "P2.",
        "GO P2.",
        "  ELSE STOP RUN",
        "   TAX",
        "      DISPLAY C"
      })
  void seesFreeFormatInCodeThatStartsLeftOfColumn8(String line) {
    assertThat(read("       IF A = B DISPLAY A\n" + line + "\n       DISPLAY B.\n").format())
        .isEqualTo(SourceFormat.FREE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CR1234",
        "ADD        DISPLAY C",
        "V1.2",
        "      DDISPLAY C",
        "  ELSE\n      *A COMMENT",
        "JR.\nCR1234"
      })
  void takesTagsInTheSequenceAreaForNoCode(String line) {
    assertThat(read("       IF A = B DISPLAY A\n" + line + "\n       DISPLAY B.\n").format())
        .isEqualTo(SourceFormat.FIXED);
  }

  @Test
  void seesVariableFormatInALiteralThatCrossesTheMargin() {
    assertThat(read("000100     DISPLAY '" + "X".repeat(70) + "'.\n").format())
        .isEqualTo(SourceFormat.VARIABLE);
  }

  @Test
  void followsSwitchesButNotOnesInLiteralsOrComments() {
    SourceFile file =
        read(
            "      $SET SOURCEFORMAT\"FREE\"\nmove ' >>SOURCE FIXED' to a\n*> >>SOURCE FIXED\n>>source format is fixed\n000100 A.\n");

    assertThat(IntStream.rangeClosed(2, 5).mapToObj(line -> file.margins(line).format()))
        .containsExactly(
            SourceFormat.FREE, SourceFormat.FREE, SourceFormat.FIXED, SourceFormat.FIXED);
  }

  @Test
  void expandsTabsToFindColumns() {
    SourceFile file = read("\tMAIN.\n000200\t\tGOBACK.\n");

    assertThat(programText(file, 2)).isEqualTo("GOBACK.");
    assertThat(file.columns().columnOf(file.line(2), 8)).isEqualTo(17);
  }

  @Test
  void countsBytesWhereTheCardsAreEightyBytesLong() {
    SourceFile file =
        read("%-72sPAY00010\n%-68sPAY00020\n".formatted("       A.", "           DISPLAY '番号'."));

    assertThat(programText(file, 2)).isEqualTo("DISPLAY '番号'.");
  }
}
