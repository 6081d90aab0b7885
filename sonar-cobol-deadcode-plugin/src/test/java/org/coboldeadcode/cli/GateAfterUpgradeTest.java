package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.analysis.Estates.fixed;
import static org.coboldeadcode.analysis.Estates.program;
import static org.coboldeadcode.cli.Repository.commit;
import static org.coboldeadcode.cli.Repository.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The baselines here stand for those of an older analysis that did not find OLD-RATE. */
class GateAfterUpgradeTest {
  private static final String PAY01 = "PAY01.cbl";

  @TempDir private Path temp;
  private Path folder;

  @BeforeEach
  void writeProgram() throws IOException {
    folder = temp.resolve("estate");
    write(PAY01, Payroll.PROGRAM);
  }

  @Test
  void whatOnlyTheNewerAnalysisFindsIsAWarningWithAdvice() throws IOException {
    writeBaseline(this::ofAnotherBuild);
    write(PAY01, Payroll.PROGRAM.replace("\n", "\r\n"));
    write("OTHER.cbl", Payroll.CLEAN.replace("PAY01", "OTHER"));

    Cli run = gate(folder);

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("PAY01.cbl:9: warning: Only the newer analysis", "OLD-RATE", "--write-baseline");
  }

  @Test
  void theSameAnalysisExcusesNothing() throws IOException {
    writeBaseline(text -> text);

    assertThat(gate(folder).status()).isEqualTo(1);
  }

  @Test
  void aChangedProgramFails() throws IOException {
    writeBaseline(this::ofAnotherBuild);
    write(PAY01, Payroll.WITHOUT_PERFORM);

    assertFailsOn("BONUS");
  }

  @Test
  void aChangedCopybookFailsItsProgram() throws IOException {
    write(PAY01, Payroll.PROGRAM.replace("PERFORM BONUS", "COPY STEPS"));
    write("STEPS.cpy", fixed("    PERFORM BONUS.\n"));
    writeBaseline(this::ofAnotherBuild);
    write("STEPS.cpy", fixed("    CONTINUE.\n"));

    assertFailsOn("BONUS");
  }

  @Test
  void aCopybookThatLosesItsLastUserFails() throws IOException {
    write("STEPS.cpy", fixed("SHARED.\n    DISPLAY 'SHARED'.\n"));
    write("A.cbl", program("A", "PROCEDURE DIVISION.\n    GOBACK.\n    COPY STEPS.\n"));
    write(
        "B.cbl",
        program("B", "PROCEDURE DIVISION.\n    PERFORM SHARED GOBACK.\n    COPY STEPS.\n"));
    writeBaseline(this::ofAnotherBuild);
    Files.delete(folder.resolve("B.cbl"));

    assertFailsOn("SHARED");
  }

  @Test
  void aRoutineThatNoLongerReturnsFailsItsUnchangedCaller() throws IOException {
    write(
        "A.cbl",
        program("A", "PROCEDURE DIVISION.\n    CALL 'B'\n    DISPLAY 'BACK'\n    GOBACK.\n"));
    write("B.cbl", program("B", "PROCEDURE DIVISION.\n    GOBACK.\n"));
    writeBaseline(this::ofAnotherBuild);
    write("B.cbl", program("B", "PROCEDURE DIVISION.\n    CALL 'CEE3ABD'.\n"));

    assertFailsOn("A.cbl:4");
  }

  @Test
  void gitTellsWhatWasDeadWhenTheBaselineWasCommitted() throws Exception {
    writeBaseline(this::ofTheFirstRelease);
    git(folder, "init");
    commit(folder);
    assertThat(gate(folder).status()).isZero();

    write(PAY01, Payroll.WITHOUT_PERFORM);
    commit(folder);
    assertFailsOnBonusAlone();
  }

  @Test
  void whatTheBaselinesOwnCommitKilledFails() throws Exception {
    git(folder, "init");
    commit(folder);
    writeBaseline(this::ofTheFirstRelease);
    write(PAY01, Payroll.WITHOUT_PERFORM);
    commit(folder);

    assertFailsOnBonusAlone();
  }

  @Test
  void aBaselineThatDiffersFromItsCommitHasNoKnownPast() throws Exception {
    writeBaseline(this::ofTheFirstRelease);
    git(folder, "init");
    commit(folder);
    writeBaseline(text -> ofTheFirstRelease(text) + "\n");

    assertFailsOn("OLD-RATE");
  }

  @Test
  void aShallowCloneDoesNotPassItsOnlyCommitOffAsTheBaselines() throws Exception {
    writeBaseline(this::ofTheFirstRelease);
    git(folder, "init");
    commit(folder);
    write(PAY01, Payroll.WITHOUT_PERFORM);
    commit(folder);
    git(temp, "clone", "--depth", "1", folder.toUri().toString(), "shallow");

    assertThat(gate(temp.resolve("shallow")).out()).contains("paragraph BONUS");
  }

  private void assertFailsOnBonusAlone() {
    Cli run = assertFailsOn("BONUS");
    assertThat(run.out()).doesNotContain("paragraph OLD-RATE");
    assertThat(run.err()).contains("so it is not new: OLD-RATE");
  }

  private Cli assertFailsOn(String name) {
    Cli run = gate(folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains(name);
    return run;
  }

  private void writeBaseline(UnaryOperator<String> aged) throws IOException {
    Cli.run(folder, "scan", "--write-baseline", "accepted", ".");
    String text = Files.readString(folder.resolve("accepted"));
    write("accepted", aged.apply(text.replaceAll("  dead OLD-RATE .*\n", "")));
  }

  private String ofTheFirstRelease(String baseline) {
    return baseline.replaceAll("file \\* .*\n", "");
  }

  private String ofAnotherBuild(String baseline) {
    return baseline.replaceAll("analysis \\w+", "analysis 0");
  }

  private void write(String name, String text) throws IOException {
    Payroll.write(folder, name, text);
  }

  private static Cli gate(Path where) {
    return Cli.run(where, "scan", "--baseline", "accepted", "--fail-on", "new", ".");
  }
}
