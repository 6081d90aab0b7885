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
                WHEN 1 *> Noncompliant {{repeats an earlier one}}
                    DISPLAY 'B'
                WHEN 2 DISPLAY 'C' *> Noncompliant
            END-EVALUATE.
        """);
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
