package org.coboldeadcode.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.checks.CheckVerifier;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssumptionsTest {
  @TempDir Path folder;

  @Test
  void retiresASwitchAndSaysSoInEachFinding() {
    verifier()
        .verifyStorage(
            """
        01  OLD-RATE PIC 9. *> Noncompliant {{rests on the assumption NEW-RATES=Y}}
        LINKAGE SECTION.
        01  NEW-RATES PIC X.
        PROCEDURE DIVISION USING NEW-RATES.
            IF NEW-RATES = 'N'
                PERFORM OLD *> Noncompliant {{NEW-RATES is assumed to be 'Y'}}
            END-IF
            IF NEW-RATES = 'Y' *> Noncompliant {{retired switch}}
                DISPLAY 'NEW'
            END-IF
            GOBACK.
        OLD. *> Noncompliant +1 {{rests on the assumption NEW-RATES=Y}}
            DISPLAY OLD-RATE.
        """,
            Property.ASSUME.key(),
            "new-rates=Y");
  }

  @Test
  void saysNothingOfAssumptionsInOtherFindings() {
    ScanResult result =
        verifier()
            .verifyStorage(
                """
        01  SPARE PIC 9. *> Noncompliant
        01  RATES PIC X.
            88  NEW-RATES VALUE 'N'.
            88  OLD-RATES VALUE 'O'.
        PROCEDURE DIVISION.
            ACCEPT RATES
            IF OLD-RATES OR NOT NEW-RATES DISPLAY 'OLD'. *> Noncompliant
        """,
                Property.ASSUME.key(),
                "NEW-RATES=TRUE");

    assertThat(result.findings())
        .map(finding -> finding.hint().contains("assumption"))
        .containsExactly(false, true);
  }

  @Test
  void warnsOfAssumptionsThatFitNothing() {
    ScanResult result =
        verifier()
            .verifyStorage(
                """
        01  SW PIC X.
            88  SW-ON VALUE 'Y'.
        01  LEVEL-NO PIC 9.
        PROCEDURE DIVISION.
            ACCEPT SW
            IF SW-ON OR LEVEL-NO = 1 DISPLAY 'A'.
        """,
                Property.ASSUME.key(),
                "SW=YES,SW-ON=Y,LEVEL-NO=12,TYPO=1");

    assertThat(result.diagnostics())
        .map(warning -> warning.line() + " " + warning.message())
        .containsExactly(
            "0 The assumption TYPO=1 is not used: no program that was analysed declares TYPO.",
            "3 The assumption SW=YES is not used here: the value does not fit the item's PICTURE.",
            "4 The assumption SW-ON=Y is not used here: a condition name is TRUE or FALSE.",
            "5 The assumption LEVEL-NO=12 is not used here: the value does not fit the item's PICTURE.");
  }

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "unreachable,unused");
  }
}
