package org.coboldeadcode.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtfulTextTest {
  private static final String PROGRAM =
      """
             IDENTIFICATION DIVISION.
             PROGRAM-ID. WAGES.
             DATA DIVISION.
             WORKING-STORAGE SECTION.
             01 PAY PIC 99 VALUE 2.
             01 RATE PIC 99 VALUE 3.
             01 SPARE PIC X.
             PROCEDURE DIVISION.
                 COMPUTE PAY = PAY
      %s
                 DISPLAY PAY
                 GOBACK.
                 DISPLAY 'NEVER'.
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"* RATE", "/ rate", "- RATE", "** 2", "* (RATE + 1) *> gross"})
  void doubtsAnOperatorInColumnSeven(String line) {
    assertAll(Confidence.REVIEW, "      " + line);
  }

  @Test
  void doubtsAnOperatorInColumnSevenOfACopybook() {
    Estates.write(folder, "GROSS.cpy", "           COMPUTE PAY = PAY\n      * RATE\n");
    assertAll(Confidence.REVIEW, "           COPY GROSS.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"* RATE was dropped", "*", "* MOVE 1 TO PAY", "* RATE\n      *****"})
  void trustsAnOrdinaryComment(String line) {
    assertAll(Confidence.PROVEN, "      " + line);
  }

  @Test
  void trustsTheFormatThatIsGiven() {
    assertAll(Confidence.PROVEN, "      * RATE", Property.SOURCE_FORMAT.key(), "fixed");
  }

  @Test
  void doubtsALanguageThatOnlyStartsLikeSql() {
    Estates.write(folder, "WAGES.cbl", PROGRAM.formatted("           EXEC SQLX JUMP END-EXEC"));
    assertThat(Estates.scan(folder, "UnreachableStatement").findings())
        .extracting(Finding::confidence)
        .containsExactly(Confidence.REVIEW);
  }

  private void assertAll(Confidence confidence, String line, String... properties) {
    Estates.write(folder, "WAGES.cbl", PROGRAM.formatted(line));
    assertThat(Estates.scan(folder, "UnreachableStatement,UnusedDataItem", properties).findings())
        .extracting(Finding::confidence)
        .containsOnly(confidence);
  }
}
