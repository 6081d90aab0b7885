package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedundantContinueCheckTest {
  @TempDir Path folder;

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "RedundantContinue");
  }

  @Test
  void reportsThoseBesideOtherStatements() {
    verifier()
        .verifyProcedures(
            """
        A.  CONTINUE *> Noncompliant
            IF K = 1
                CONTINUE
                CONTINUE *> Noncompliant
            ELSE
                DISPLAY 'A'
                NEXT SENTENCE. *> Noncompliant {{NEXT SENTENCE}}
            GOBACK.
        """);
  }

  @Test
  void allowsThoseThatFillABranchOrCloseAParagraph() {
    verifier()
        .verifyProcedures(
            """
        A.  IF K = 1 NEXT SENTENCE ELSE CONTINUE.
            IF K = 2
        D       DISPLAY 'TRACE'
                CONTINUE
            END-IF
            CONTINUE.
        B.  CONTINUE.
        """);
  }

  @Test
  void allowsANextSentenceThatSkipsSomething() {
    verifier()
        .verifyProcedures(
            """
        A.  IF K = 1 DISPLAY 'A' NEXT SENTENCE END-IF DISPLAY 'B'.
            PERFORM 2 TIMES
                IF K = 2 DISPLAY 'C' NEXT SENTENCE END-IF
            END-PERFORM.
        """);
  }

  @Test
  void allowsThoseThatKeepAStatementFromWhatFollows() {
    verifier()
        .verifyProcedures(
            """
        A.  CALL 'SUB' ON EXCEPTION DISPLAY 'NO' CONTINUE
                NOT ON EXCEPTION DISPLAY 'YES'
            END-CALL
            EVALUATE K
                WHEN 1 GO TO A DEPENDING ON J CONTINUE
                WHEN 2 DISPLAY '2'
            END-EVALUATE.
        """);
  }
}
