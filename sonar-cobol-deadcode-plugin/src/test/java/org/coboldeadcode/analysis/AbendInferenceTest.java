package org.coboldeadcode.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbendInferenceTest {
  @TempDir Path folder;

  private void program(String file, String name, String code) {
    Estates.write(folder, file, Estates.program(name, "PROCEDURE DIVISION.\n" + code));
  }

  @BeforeEach
  void writeCaller() {
    program("MAIN.cbl", "MAIN", "CALL 'DIE'\nDISPLAY 'AFTER'.");
  }

  private List<Finding> deadIn(String path) {
    return Estates.scan(folder, "unreachable").findings().stream()
        .filter(finding -> finding.location().path().equals(path))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"STOP RUN.", "CALL 'CEE3ABD' GOBACK.", "EXEC CICS ABEND END-EXEC GOBACK."})
  void findsTheCodeAfterARoutineThatCannotReturn(String code) {
    program("lib/DIE.cbl", "DIE", code);
    assertThat(deadIn("MAIN.cbl"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.location().startLine()).isEqualTo(4);
              assertThat(finding.confidence()).isEqualTo(Confidence.PROVEN);
              assertThat(finding.hint()).contains("DIE, in lib/DIE.cbl");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IF RETURN-CODE = 0 GOBACK END-IF STOP RUN.",
        "EXIT PROGRAM. STOP RUN.",
        "DISPLAY 'RUNS OFF THE END'.",
        "COPY UNSEEN. STOP RUN.",
        "CONTINUE\nD    STOP RUN\n.",
        "PERFORM NOWHERE STOP RUN.",
        "EXEC CICS HANDLE ABEND LABEL(L) END-EXEC\nEXEC CICS ABEND END-EXEC.\nL. GOBACK."
      })
  void trustsNoRoutineThatMayReturn(String code) {
    program("DIE.cbl", "DIE", code);
    assertThat(deadIn("MAIN.cbl")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALL 'CEE3ABD'", "EXEC CICS ABEND END-EXEC"})
  void keepsWhatTheHandlerOfACallerMayResume(String abend) {
    program("TOP.cbl", "TOP", "CALL 'CEEHDLR'\nCALL 'MAIN'.");
    program("DIE.cbl", "DIE", abend + "\nDISPLAY 'RESUMED'\nGOBACK.");
    program("APART.cbl", "APART", abend + "\nDISPLAY 'NEVER'\nGOBACK.");
    assertThat(Estates.scan(folder, "unreachable").findings())
        .extracting(finding -> finding.location().path())
        .containsExactly("APART.cbl");
  }

  @ParameterizedTest
  @ValueSource(strings = {"program", "member", "entry", "assembler", "C", "alias"})
  void trustsNoNameThatSomethingElseHas(String rival) {
    program("ABEND.cbl", "DIE", "STOP RUN.");
    switch (rival) {
      case "program" -> program("test/STUB.cbl", "DIE", "GOBACK.");
      case "member" -> program("DIE.cbl", "OTHER", "GOBACK.");
      case "entry" -> program("LIB.cbl", "LIB", "ENTRY 'DIE'. GOBACK.");
      case "assembler" -> Estates.write(folder, "GLUE", "DIE      CSECT\n         BR    14");
      case "C" -> Estates.write(folder, "die.c", "void DIE(void) {}");
      default -> Estates.write(folder, "LINK", " ALIAS DIE\n NAME OTHER(R)");
    }
    assertThat(deadIn("MAIN.cbl")).isEmpty();
  }

  @Test
  void trustsALowerCaseNameOnlyInItsOwnFolder() {
    program("MAIN.cbl", "MAIN", "CALL 'sleep'\nDISPLAY 'AFTER'.");
    program("demo/NEAR.cbl", "NEAR", "CALL 'sleep'\nDISPLAY 'AFTER'.");
    program("demo/SLEEP.cbl", "SLEEP", "STOP RUN.");
    assertThat(deadIn("MAIN.cbl")).isEmpty();
    assertThat(deadIn("demo/NEAR.cbl")).hasSize(1);
  }

  @Test
  void followsRoutinesThroughEachOtherAndIntoCopybooks() {
    program("DIE.cbl", "DIE", "COPY FATAL.");
    program("ALSO.cbl", "ALSO", "COPY FATAL.");
    program("DUMP.cbl", "DUMP", "STOP RUN.");
    Estates.write(folder, "FATAL.cpy", Estates.fixed("CALL 'DUMP'\nDISPLAY 'AFTER'\n."));
    assertThat(deadIn("MAIN.cbl")).hasSize(1);
    assertThat(deadIn("FATAL.cpy")).hasSize(1);
  }

  @Test
  void followsAContainedRoutineOnlyFromItsContainer() {
    String die = "ID DIVISION. PROGRAM-ID. DIE. PROCEDURE DIVISION. STOP RUN.\nEND PROGRAM DIE.\n";
    program("HOST.cbl", "HOST", "CALL 'DIE'\nDISPLAY 'AFTER'.\n" + die + "END PROGRAM HOST.");
    assertThat(deadIn("HOST.cbl")).hasSize(1);
    assertThat(deadIn("MAIN.cbl")).isEmpty();
  }

  @Test
  void countsACallAfterTheRoutineAsNoUse() {
    program("MAIN.cbl", "MAIN", "CALL 'DIE'\nCALL 'OLD'.");
    program("DIE.cbl", "DIE", "STOP RUN.");
    program("OLD.cbl", "OLD", "GOBACK.");
    assertThat(Estates.scan(folder, "estate", Property.ROOTS.key(), "MAIN").findings())
        .extracting(Finding::name)
        .containsExactly("OLD");
  }
}
