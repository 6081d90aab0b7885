package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small program in the states that the tests of {@code scan} need. */
final class Payroll {
  /** OLD-RATE, at line 9, is dead. */
  static final String PROGRAM =
      """
             IDENTIFICATION DIVISION.
             PROGRAM-ID. PAY01.
             PROCEDURE DIVISION.
             MAIN-LINE.
                 PERFORM BONUS.
                 GOBACK.
             BONUS.
                 DISPLAY 'BONUS'.
             OLD-RATE.
                 DISPLAY 'OLD'.
                 DISPLAY 'RATE'.
      """;

  static final String CLEAN = PROGRAM.substring(0, PROGRAM.indexOf("       OLD-RATE."));
  static final String WITHOUT_PERFORM = PROGRAM.replace("PERFORM BONUS", "DISPLAY 'NONE'");
  static final String BROKEN = PROGRAM.replace("PERFORM BONUS", "PERFORM NOWHERE");

  private Payroll() {}

  static void write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
