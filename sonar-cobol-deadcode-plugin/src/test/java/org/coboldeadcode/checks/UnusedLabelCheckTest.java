package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedLabelCheckTest {
  @TempDir Path folder;

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "UnusedLabel");
  }

  @Test
  void reportsHeadersThatAreOnlyFallenInto() {
    verifier()
        .verifyProcedures(
            """
        M SECTION.
        A.  DISPLAY 'A'.
        B.  DISPLAY 'B'. *> Noncompliant {{paragraph header B}}
        S SECTION. *> Noncompliant {{section header S}}
        C.  GOBACK.
        """);
  }

  @Test
  void allowsHeadersThatAreNamedOrDead() {
    verifier()
        .verifyProcedures(
            """
        A.  IF K = 1 GO TO B.
        B.  DISPLAY 'B'.
        C.  GOBACK.
        E.  GO TO C.
        """);
  }

  @Test
  void allowsHeadersThatEndSomething() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A ALTER G TO PROCEED TO A.
        A.  DISPLAY 'A'.
        B.  IF K = 1 EXIT PARAGRAPH END-IF DISPLAY 'B'.
        C.  DISPLAY 'C'.
        C-EXIT. EXIT.
        E.  DISPLAY 'E'.
        G.  GO TO.
        H.  GOBACK.
        """);
  }

  @Test
  void allowsSectionsThatScopeNamesOrExits() {
    verifier()
        .verifyProcedures(
            """
        M SECTION.
        A.  DISPLAY 'A'.
        S SECTION.
        A.  IF K = 1 EXIT SECTION END-IF DISPLAY 'B'.
        T SECTION.
        C.  DISPLAY 'C'.
        U SECTION 50.
        E.  GOBACK.
        """);
  }
}
