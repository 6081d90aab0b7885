package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedConditionNameCheckTest {
  @TempDir Path folder;

  @Test
  void reportsNamesOfItemsInUse() {
    verifier()
        .verifyStorage(
            """
        01  ACCOUNT.
            05  STATE PIC X.
                88  IS-OPEN VALUE 'O'.
                88  IS-FROZEN VALUE 'F' *> Noncompliant +1 {{IS-FROZEN}}
                    'G' THRU 'J'.
        01  FILLER PIC X.
            88  WANTED VALUE 'Y'.
            88  UNWANTED VALUE 'N'. *> Noncompliant
        PROCEDURE DIVISION.
            ACCEPT ACCOUNT
            IF IS-OPEN SET WANTED TO TRUE.
        """);
  }

  @Test
  void reportsInACopybookOnlyWhatNoIncluderUses() {
    verifier()
        .copybook(
            "STATE",
            """
        01  STATE PIC X.
            88  IS-OPEN VALUE 'O'.
            88  IS-SHUT VALUE 'S'.
            88  IS-LOST VALUE 'L'. *> Noncompliant review
        """)
        .program(
            "ONE",
            """
        DATA DIVISION. WORKING-STORAGE SECTION. COPY STATE.
        PROCEDURE DIVISION. SET IS-OPEN TO TRUE.
        """)
        .program(
            "TWO",
            """
        DATA DIVISION. WORKING-STORAGE SECTION. COPY STATE.
        PROCEDURE DIVISION. SET IS-SHUT TO TRUE.
        """)
        .verify();
  }

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "unused");
  }
}
