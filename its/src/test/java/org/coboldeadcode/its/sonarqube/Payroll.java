package org.coboldeadcode.its.sonarqube;

/** A program for tests that count: of its 18 lines, the 6 of the three OLD paragraphs are dead. */
final class Payroll {
  static final String CODE =
      """
      IDENTIFICATION DIVISION.
      PROGRAM-ID. PAYROLL.
      PROCEDURE DIVISION.
      MAIN-LINE.
          DISPLAY 'START'
          PERFORM PAY-WAGES
          PERFORM PAY-BONUS
          GOBACK.
      OLD-RATE.
          DISPLAY 'RATE'.
      PAY-WAGES.
          DISPLAY 'WAGES'.
      OLD-TAX.
          DISPLAY 'TAX'.
      PAY-BONUS.
          DISPLAY 'BONUS'.
      OLD-LEVY.
          DISPLAY '<script>alert(1)</script>'.
      """;

  /** Rules that are added later must not change what the tests count. */
  static final String RULES = "sonar.coboldeadcode.rules=unreachable";

  private Payroll() {}
}
