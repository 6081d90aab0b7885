package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedCopyCheckTest {
  @TempDir Path folder;

  @Test
  void judgesEachInclusionByWhatItYields() {
    verifier()
        .copybook(
            "PARTY",
            """
        01  :ROLE:-PARTY.
            05  :ROLE:-NO PIC 9.
        """)
        .copybook(
            "STAMP",
            """
            05  STAMP PIC X.
        *   Part of a record.
        """)
        .copybook(
            "RENAME",
            """
        REPLACE ==OLD-NAME== BY ==NOTICE==.
        01  UNRELATED PIC X.
        """)
        .program(
            "SAMPLE",
            """
        DATA DIVISION. WORKING-STORAGE SECTION.
            COPY PARTY REPLACING ==:ROLE:== BY ==PAYER==.
            COPY PARTY REPLACING ==:ROLE:== BY ==AGENT==. *> Noncompliant {{PARTY}}
            COPY RENAME.
        01  NOTICE.
            COPY STAMP.
        PROCEDURE DIVISION.
            DISPLAY PAYER-NO OLD-NAME.
        """)
        .verify();
  }

  @Test
  void keepsTheDeclarationOfATableThatIsQueried() {
    verifier()
        .copybook(
            "DCLTOOL",
            """
            EXEC SQL DECLARE SHOP.TOOLS TABLE (A CHAR(1)) END-EXEC.
        01  DCL-TOOL PIC X.
        """)
        .copybook(
            "DCLPART",
            """
            EXEC SQL DECLARE SHOP.PARTS TABLE (A CHAR(1)) END-EXEC.
        01  DCL-PART PIC X.
        """)
        .program(
            "SAMPLE",
            """
        DATA DIVISION. WORKING-STORAGE SECTION.
            EXEC SQL INCLUDE DCLTOOL END-EXEC.
            EXEC SQL INCLUDE DCLPART END-EXEC. *> Noncompliant
        PROCEDURE DIVISION.
            EXEC SQL DELETE FROM TOOLS END-EXEC.
        """)
        .verify();
  }

  @Test
  void reportsAFileThatTwoCopybooksDeclareOnce() {
    verifier()
        .copybook(
            "LOGSL",
            """
            SELECT LOG-FILE ASSIGN TO LOG1.
        *
        """)
        .copybook(
            "LOGFD",
            """
        FD  LOG-FILE.
        01  LOG-LINE PIC X.
        """)
        .program(
            "SAMPLE",
            """
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
            COPY LOGSL.
        DATA DIVISION. FILE SECTION.
            COPY LOGFD. *> Noncompliant
        PROCEDURE DIVISION.
            GOBACK.
        """)
        .verify();
  }

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "UnusedCopy");
  }
}
