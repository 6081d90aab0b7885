package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.analysis.Estates.program;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsWarningsTest {
  private static final String SEPARATED =
      """
      DATA DIVISION. WORKING-STORAGE SECTION.
      01  SEPARATOR PIC XX.
      PROCEDURE DIVISION.
          ACCEPT SEPARATOR
          IF SEPARATOR = ', ' DISPLAY 'COMMA'
          ELSE DISPLAY 'OTHER'.
          GOBACK.
      """;

  @TempDir private Path folder;

  @BeforeEach
  void writeProgram() throws IOException {
    Payroll.write(folder, "src/batch/PAY01.cbl", Payroll.PROGRAM);
  }

  @ParameterizedTest
  @CsvSource({
    "sonar.coboldeadcode.noreturn, sonar.coboldeadcode.noReturn",
    "sonar.coboldeadcode.root, sonar.coboldeadcode.roots",
    "sonar.coboldeadcode.basline, sonar.coboldeadcode.baseline",
    "sonar.coboldeadcode.dialect, sonar.cobol.dialect",
    "sonar.cobol-deadcode.assume, sonar.coboldeadcode.assume",
    "sonar.cobol.deadcode.tag, sonar.coboldeadcode.tag"
  })
  void aMisspeltKeyGetsTheNearestOne(String written, String meant) throws IOException {
    settings(written + "=X");

    Cli run = run("scan src");

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .containsOnlyOnce(
            "no setting " + written + ", so it is ignored. Did you mean " + meant + "?");
  }

  @Test
  void rightKeysAndThoseOfOthersGetNoWarning() throws IOException {
    settings(
        """
        sonar.sources=src\\\\batch,\\
          src
        sonar.projectName=Pay\\tand tax
        sonar.cobol.copy.suffixes=cpy
        sonar.cobol.dialect=hp-tandem-cobol
        sonar.coboldeadcode.acceptNew=false
        # sonar.sources=old\\cobol
        """);

    assertThat(run("scan --rules unreachable").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "src/bacth, src/batch",
    "batch, **/batch",
    "*.cbl, **/*.cbl",
    "src/**/*.cbk, src/**/*.cbl",
    "pay01.cbl, **/PAY01.cbl"
  })
  void anExclusionThatMatchesNothingGetsOneThatDoes(String written, String meant) {
    Cli run = run("scan src --exclude " + written);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains(written + " matches no member. Did you mean " + meant + "?");
    assertThat(run("scan src --exclude " + meant).err()).doesNotContain("--exclude");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SEPARATOR=', '", "SEPARATOR=\", \",B=1", "B=1,\"SEPARATOR=', '\""})
  void anAssumedValueMayHoldAQuotedComma(String assumption) throws IOException {
    Payroll.write(folder, "SEP.cbl", program("SEP", SEPARATED));
    String byOption = Cli.run(folder, "scan", "SEP.cbl", "--assume", assumption).out();
    settings("sonar.coboldeadcode.assume=" + assumption);

    assertThat(byOption).contains("[DeadBranch]", "'OTHER'").isEqualTo(run("scan SEP.cbl").out());
  }

  @Test
  void aBareCommaIsNotTakenIntoTheValue() {
    Cli run = run("scan src --assume A=1,B");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("quotes around a value that holds a comma");
  }

  @Test
  void aBackslashInTheFileIsExplained() throws IOException {
    settings("sonar.cobol.copy.directories=src,\\\n  src\\copy\nsonar.sources=src\\batch");

    assertThat(run("scan").err())
        .contains("properties:2: a backslash", "properties:3: a backslash", "Write paths with /")
        .contains("There is no copybook folder srccopy.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scan src\\batch", "scan -I src\\batch src"})
  @DisabledOnOs(OS.WINDOWS)
  void aBackslashInAnArgumentIsExplained(String line) {
    assertThat(run(line).err()).contains("does not separate folders", "Did you mean src/batch?");
  }

  @Test
  void anUnknownDialectIsAWarning() {
    Cli run = run("scan src --dialect microfokus");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("OLD-RATE");
    assertThat(run.err()).contains("\"microfokus\", which is unknown", "Did you mean microfocus?");
  }

  private void settings(String text) throws IOException {
    Payroll.write(folder, "sonar-project.properties", text);
  }

  private Cli run(String line) {
    return Cli.run(folder, line.split(" ", -1));
  }
}
