package org.coboldeadcode.its.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Writes many batch programs of differing sizes, which share copybooks and call one another. */
final class LargeEstate {
  private static final int COPYBOOKS = 200;
  private static final int COPIES_PER_PROGRAM = 5;
  private static final int FIELD_GROUPS = 20;
  private static final int MOST_SECTIONS = 150;
  private static final int CALLEES = 20;
  private static final int UNPERFORMED_PERCENT = 8;

  private final SplittableRandom random = new SplittableRandom(0);

  void write(Path folder, int lines) throws IOException {
    for (int i = 0; i < COPYBOOKS; i++) {
      copybook(i).write(folder.resolve("copy"), "REC" + i + ".cpy");
    }
    int written = 0;
    for (int i = 0; written < lines; i++) {
      Source program = program(i);
      program.write(folder.resolve("app" + i / 100), "PGM" + i + ".cbl");
      written += program.lines();
    }
  }

  private static Source copybook(int number) {
    Source source = new Source();
    source.add("01  R{0}-RECORD.", number);
    for (int i = 0; i < FIELD_GROUPS; i++) {
      source.add(
          """
              05  R{0}-KEY-{1}         PIC X(10).
              05  R{0}-STATE-{1}       PIC X.
                  88  R{0}-OPEN-{1}    VALUE 'O' 'R'.
              05  R{0}-AMOUNT-{1}      PIC S9(9)V99 COMP-3.
          """,
          number, i);
    }
    return source;
  }

  private Source program(int number) {
    int sections = 1 + random.nextInt(1 + random.nextInt(MOST_SECTIONS));
    int firstRecord = random.nextInt(COPYBOOKS - COPIES_PER_PROGRAM);
    Source source = new Source();
    source.add("IDENTIFICATION DIVISION.\nPROGRAM-ID. PGM{0}.", number);
    source.add("DATA DIVISION.\nWORKING-STORAGE SECTION.");
    for (int i = 0; i < COPIES_PER_PROGRAM; i++) {
      source.add("    COPY REC{0}.", firstRecord + i);
    }
    for (int i = 0; i < sections; i++) {
      workFields(source, i);
    }
    source.add("PROCEDURE DIVISION.\nMAIN-LINE SECTION.");
    for (int i = 0; i < sections; i++) {
      source.add(
          random.nextInt(100) < UNPERFORMED_PERCENT
              ? "*    PERFORM S{0}-POST"
              : "    PERFORM S{0}-POST",
          i);
    }
    source.add("    GOBACK.");
    for (int i = 0; i < sections; i++) {
      section(
          source,
          i,
          firstRecord + random.nextInt(COPIES_PER_PROGRAM),
          number + 1 + random.nextInt(CALLEES));
    }
    return source;
  }

  private static void workFields(Source source, int section) {
    source.add(
        """
        01  W{0}-FIELDS.
            05  W{0}-SWITCH          PIC X VALUE 'N'.
                88  W{0}-DONE        VALUE 'Y'.
            05  W{0}-INDEX           PIC S9(4) COMP.
            05  W{0}-TOTAL           PIC S9(11)V99 COMP-3 VALUE ZERO.
            05  W{0}-RATE            PIC 9V9(4) OCCURS 12.
            05  W{0}-LINE            PIC X(80).
        """,
        section);
  }

  private void section(Source source, int section, int record, int callee) {
    source.add(
        """
        *--------------------------------------------------------------
        * POST THE AMOUNTS OF ONE KEY
        *--------------------------------------------------------------
        S{0}-POST SECTION.
        S{0}-START.
            CALL 'PGM{3}' USING R{1}-RECORD
            IF NOT R{1}-OPEN-{2} OR R{1}-AMOUNT-{2} = ZERO
                GO TO S{0}-EXIT
            END-IF
            PERFORM VARYING W{0}-INDEX FROM 1 BY 1
                    UNTIL W{0}-INDEX > 12 OR W{0}-DONE
                COMPUTE W{0}-TOTAL ROUNDED = W{0}-TOTAL
                    + R{1}-AMOUNT-{2} * (1 + W{0}-RATE (W{0}-INDEX))
                    ON SIZE ERROR SET W{0}-DONE TO TRUE
                END-COMPUTE
            END-PERFORM.
        S{0}-REPORT.
            EVALUATE TRUE
                WHEN W{0}-TOTAL > 10000
                    STRING 'LARGE ' R{1}-KEY-{2} (1:4)
                        DELIMITED BY SIZE INTO W{0}-LINE
                WHEN OTHER
                    MOVE R{1}-KEY-{2} TO W{0}-LINE
            END-EVALUATE
            DISPLAY W{0}-LINE.
        S{0}-EXIT.
            EXIT.
        """,
        section, record, random.nextInt(FIELD_GROUPS), callee);
  }
}
