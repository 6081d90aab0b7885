package org.coboldeadcode.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.estate.ProgramSummary.Trait;
import org.coboldeadcode.estate.Use;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummarizerTest {
  private static final String DATA =
      """
      DATA DIVISION. WORKING-STORAGE SECTION.
      01  TARGET PIC X(8).
      01  PRESET PIC X(8) VALUE 'FIRST'.
      01  CHOICE PIC X(8).
          88  USE-TAX VALUE 'TAX'.
      01  JOINED.
          05  STEM PIC X(3) VALUE 'PAY'.
          05  SUFFIX PIC X(5).
      01  NAMES.
          05  PIC X(8) VALUE 'ONE'.
          05  PIC X(8) VALUE 'TWO'.
      01  REDEFINES NAMES.
          05  LISTED PIC X(8) OCCURS 2.
      PROCEDURE DIVISION.
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CALL 'tax'                                   | PROGRAM TAX CERTAIN
          CALL 'lib/tax'                               | PROGRAM TAX CERTAIN
          GOBACK CALL 'TAX'                            | PROGRAM TAX DEAD
          CALL PRESET                                  | PROGRAM FIRST CERTAIN
          MOVE PRESET TO TARGET CALL TARGET            | PROGRAM FIRST CERTAIN
          CALL PRESET GOBACK MOVE 'TAX' TO PRESET      | PROGRAM FIRST CERTAIN
          SET USE-TAX TO TRUE CALL CHOICE              | PROGRAM TAX CERTAIN
          CALL LISTED (RETURN-CODE)                    | PROGRAM ONE CERTAIN, PROGRAM TWO CERTAIN
          MOVE '01' TO SUFFIX CALL JOINED              | PROGRAM PAY01 POSSIBLE
          ACCEPT PRESET CALL PRESET                    | PROGRAM FIRST CERTAIN, PROGRAM PRESET UNRESOLVED
          EXEC CICS LINK PROGRAM('TAX') END-EXEC       | PROGRAM TAX CERTAIN
          EXEC CICS RETURN TRANSID('TX01') END-EXEC    | TRANSACTION TX01 CERTAIN
          EXEC CICS INQUIRE PROGRAM('TAX') END-EXEC    | ""
          EXEC SQL CALL PAYROLL.TAX (:TARGET) END-EXEC | ROUTINE TAX CERTAIN, PROGRAM TAX POSSIBLE
          """)
  void findsWhatAStatementStarts(String code, String expected) throws IOException {
    List<String> uses =
        summarize(DATA + "    " + code + ".").component().uses().stream()
            .filter(use -> use.strength() != Use.Strength.MENTION)
            .map(use -> use.kind() + " " + use.name() + " " + use.strength())
            .toList();

    assertThat(String.join(", ", uses)).isEqualTo(expected);
  }

  @Test
  void aMapBelongsToItsMapset() throws IOException {
    ProgramSummary summary =
        summarize("PROCEDURE DIVISION.\n    EXEC CICS SEND MAP('M1') MAPSET('S1') END-EXEC.");

    assertThat(summary.component().uses())
        .map(use -> use.mapset() + "." + use.name())
        .containsExactly("S1.M1");
    assertThat(summary.traits()).containsExactly(Trait.USES_CICS);
  }

  @Test
  void aProgramAnswersToItsFileNameAndHasItsEntries() throws IOException {
    ProgramSummary summary =
        summarize(
            """
            DATA DIVISION. LINKAGE SECTION.
            01  AMOUNT PIC 9.
            PROCEDURE DIVISION USING AMOUNT.
                GOBACK.
                ENTRY 'second'.
                GOBACK.
            """);

    assertThat(summary.component().names()).containsExactly("WAGES", "MEMBER");
    assertThat(summary.entries()).map(Component::name).containsExactly("SECOND");
    assertThat(summary.traits()).containsExactly(Trait.TAKES_PARAMETERS);
  }

  @Test
  void aCopybookInADeadParagraphIsADeadUse() throws IOException {
    Estates.write(folder, "LIVE.cpy", Estates.fixed("    DISPLAY 1."));
    Estates.write(folder, "OLD.cpy", Estates.fixed("    DISPLAY 2."));

    ProgramSummary summary =
        summarize("PROCEDURE DIVISION.\n    COPY LIVE.\n    GOBACK.\nGONE.\n    COPY OLD.");

    assertThat(summary.component().uses())
        .map(use -> use.name() + " " + use.strength())
        .containsExactly("LIVE.CPY FOUND", "OLD.CPY DEAD");
  }

  @Test
  void missingCodeMayCallAnything() throws IOException {
    assertThat(summarize("PROCEDURE DIVISION.\n    COPY NOWHERE.\n    GOBACK.").component().uses())
        .anyMatch(use -> use.strength() == Use.Strength.UNRESOLVED);
  }

  private ProgramSummary summarize(String code) throws IOException {
    Path file = Estates.write(folder, "MEMBER.cbl", Estates.program("WAGES", code));
    Analyzer analyzer = new Analyzer(Settings.defaults(folder));
    analyzer.discover(List.of(folder));
    var facts = analyzer.analyze(file).programs().get(0);
    return Summarizer.summarize(facts.scope(), facts.flow());
  }
}
