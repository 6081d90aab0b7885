package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.coboldeadcode.fix.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FixCommandTest {
  private static final Sample SAMPLE =
      Sample.procedures("|     GOBACK.\n- OLD.\n-     DISPLAY 'NEVER'.\n");

  @TempDir Path directory;
  private Path program;

  @BeforeEach
  void writeProgram() throws IOException {
    program = Files.createDirectory(directory.resolve("src")).resolve("SAMPLE.cbl");
    Files.writeString(program, SAMPLE.before());
  }

  @Test
  void printsADiffAndWritesNothing() {
    Cli run = Cli.run(directory, "fix", "src", "--tag", "X1");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("diff --git a/src/SAMPLE.cbl b/src/SAMPLE.cbl\n")
        .contains("+*>X1  *OLD.\n");
    assertThat(run.err()).contains("2 lines in 1 file");
    assertThat(program).hasContent(SAMPLE.before());
  }

  @Test
  void writesAPatchOrCopies() {
    Cli.run(directory, "fix", "src", "--mode", "remove", "--patch", "dead.patch");
    Cli.run(directory, "fix", "src", "--mode", "remove", "--out-dir", "out");

    assertThat(directory.resolve("dead.patch")).content().contains("\n-       OLD.\n");
    assertThat(directory.resolve("out/src/SAMPLE.cbl")).hasContent(SAMPLE.after());
    assertThat(program).hasContent(SAMPLE.before());
  }

  @Test
  void keepsCopiesInsideTheirFolderWhenTheSourcesLieElsewhere() throws IOException {
    Path elsewhere = Files.createDirectory(directory.resolve("elsewhere"));

    Cli.run(elsewhere, "fix", "../src", "--mode", "remove", "--out-dir", "out");

    assertThat(elsewhere.resolve("out/SAMPLE.cbl")).hasContent(SAMPLE.after());
  }

  @Test
  void purgesOnlyItsOwnTag() {
    Cli.run(directory, "fix", "src", "--in-place", "--tag", "X1");

    assertThat(Cli.run(directory, "fix", "src", "--in-place", "--mode", "purge").err())
        .contains("Nothing to purge");
    Cli.run(directory, "fix", "src", "--in-place", "--mode", "purge", "--tag", "X1");
    assertThat(program).hasContent(SAMPLE.after());
  }

  @Test
  void reportsEachRegion() {
    Cli.run(directory, "fix", "src", "--report", "fix.txt");
    Cli.run(directory, "fix", "src", "--report", "fix.json");

    assertThat(directory.resolve("fix.txt"))
        .content()
        .contains("src/SAMPLE.cbl: 10 lines before, 8 after", "9-10 fixed, UnreachableParagraph");
    assertThat(directory.resolve("fix.json"))
        .content()
        .contains("\"linesAfter\": 8", "\"status\": \"fixed\"");
  }

  @Test
  void neverEditsAFileWithAnError() throws IOException {
    String broken = SAMPLE.before() + "DEAD  *GONE.\n           MOVE TO TO.\n";
    Path other = Files.writeString(program.resolveSibling("BROKEN.cbl"), broken);

    assertThat(Cli.run(directory, "fix", "src", "--in-place", "--mode", "remove").status())
        .isEqualTo(3);
    assertThat(Cli.run(directory, "fix", "src", "--in-place", "--mode", "purge").status())
        .isEqualTo(3);

    assertThat(other).hasContent(broken);
    assertThat(program).hasContent(SAMPLE.after());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsTheModeAndRefusesAReadOnlyFile() throws IOException {
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("r--r--r--"));
    Cli refused = Cli.run(directory, "fix", "src", "--in-place");
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.err()).contains("src/SAMPLE.cbl", "read-only");
    assertThat(program).hasContent(SAMPLE.before());
    Cli.run(directory, "fix", "src", "--out-dir", "out");
    assertThat(Cli.run(directory, "fix", "src", "--out-dir", "out").status()).isZero();

    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwxr-x---"));
    assertThat(Cli.run(directory, "fix", "src", "--in-place").status()).isZero();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(program)))
        .isEqualTo("rwxr-x---");
    assertThat(program.getParent().toFile().list()).containsExactly("SAMPLE.cbl");
  }

  @Test
  void refusesWrongUsage() {
    assertThat(Cli.run(directory, "fix", "src", "--in-place", "--patch", "p").status())
        .isEqualTo(2);
    assertThat(Cli.run(directory, "fix", "src", "--tag", "TOO-LONG").status()).isEqualTo(2);
    assertThat(Cli.run(directory, "fix", "src", "--out-dir", ".").status()).isEqualTo(2);
    assertThat(program).hasContent(SAMPLE.before());
  }
}
