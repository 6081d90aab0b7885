package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuplicateWhenCheckTest {
  @TempDir Path folder;

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "DuplicateWhen");
  }

  @Test
  void reportsShadowedWhens() {
    verifier()
        .verifyProcedures(
            """
            EVALUATE K
                WHEN 1 DISPLAY 'A'
                WHEN 2
                WHEN 1 *> Noncompliant {{an earlier one shadows}}
                    DISPLAY 'B'
                WHEN 2 DISPLAY 'C' *> Noncompliant
            END-EVALUATE.
        """);
  }

  @Test
  void reportsNumbersInsideAnEarlierRangeAndWhatAnyCovers() {
    verifier()
        .program(
            "SAMPLE",
            """
        DATA DIVISION. LINKAGE SECTION.
        01  N PIC 9.
        01  X PIC X.
        PROCEDURE DIVISION USING N X.
            EVALUATE N ALSO X
                WHEN 1 THRU 5 ALSO ANY DISPLAY 'A'
                WHEN 5 ALSO 'X' DISPLAY 'B' *> Noncompliant
                WHEN 2 THRU 3 ALSO 'Y' DISPLAY 'C' *> Noncompliant
                WHEN 4 THRU 6 ALSO 'X' DISPLAY 'D'
                WHEN 6 ALSO 'Y' DISPLAY 'E'
                WHEN NOT 3 ALSO 'Z' DISPLAY 'F'
            END-EVALUATE
            EVALUATE X
                WHEN 1 THRU 20 DISPLAY 'A'
                WHEN 3 DISPLAY 'B'
            END-EVALUATE.
        """)
        .verify();
  }

  @Test
  void reportsNeighboursWithEqualBodies() {
    verifier()
        .verifyProcedures(
            """
            EVALUATE K
                WHEN 1 DISPLAY 'A' *> Noncompliant +2 {{these 3 WHENs}}
                WHEN 2 DISPLAY 'A'
                WHEN 3 DISPLAY 'A'
                WHEN 4 DISPLAY 'B'
                WHEN 5 DISPLAY 'A'
                WHEN OTHER DISPLAY 'A'
            END-EVALUATE.
        """);
  }

  @Test
  void allowsTestsThatMayAnswerDifferentlyAndBodiesThatCount() {
    verifier()
        .verifyProcedures(
            """
            EVALUATE TRUE
                WHEN FUNCTION RANDOM > 0.5 DISPLAY 'A'
                WHEN FUNCTION RANDOM > 0.5 DISPLAY 'B'
                WHEN K = 1 EXHIBIT CHANGED NAMED K
                WHEN K = 2 EXHIBIT CHANGED NAMED K
            END-EVALUATE.
        """);
  }
}
