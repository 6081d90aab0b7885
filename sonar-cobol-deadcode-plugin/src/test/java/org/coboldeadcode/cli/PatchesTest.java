package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.analysis.Estates.write;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Git itself judges the patches. */
class PatchesTest {
  @TempDir Path clone;

  @BeforeEach
  void makeRepository() throws Exception {
    GitProcess.run(clone, "init");
  }

  @ParameterizedTest
  @CsvSource({
    "., src/PAY01.cbl, UTF-8,",
    "pay, src/PAY01.cbl, UTF-8,",
    "my pay/old, my src/PAY 01.cbl, UTF-8,",
    "pay, pay/PAY01.cbl, UTF-8,",
    "a, PAY01.cbl, UTF-8,",
    "b, PAY01.cbl, UTF-8,",
    "pay, PAY01.cbl, IBM1047,",
    "., PAY01.cbl, IBM1047, IBM1047",
    "pay, PAY01.cbl, IBM037, IBM037",
    "pay, PAY01.cbl, ISO-8859-1, ISO-8859-1",
    "pay, PAY01.cbl, UTF-16LE, UTF-16LE",
    "., PAY01.cbl, x-UTF-16LE-BOM, UTF-16LE-BOM"
  })
  void patchAndItsReverseApplyWhereTheyWereMade(
      String subfolder, String name, Charset charset, String workingTreeEncoding) throws Exception {
    if (workingTreeEncoding != null) {
      write(clone, ".gitattributes", "*.cbl working-tree-encoding=" + workingTreeEncoding + "\n");
    }
    Path here = clone.resolve(subfolder).normalize();
    byte[] before = Payroll.PROGRAM.replace("'OLD'", "'ÄLTER'").getBytes(charset);
    Path program = write(here, name, before);

    Cli.run(here, "fix", ".", "--patch", "dead.patch");
    Cli.run(here, "fix", ".", "--in-place", "--undo-patch", "undo.patch");
    byte[] after = Files.readAllBytes(program);
    assertThat(new String(after, charset)).contains("*OLD-RATE.");

    GitProcess.run(here, "apply", "undo.patch");
    assertThat(program).hasBinaryContent(before);
    GitProcess.run(here, "apply", "dead.patch");
    assertThat(program).hasBinaryContent(after);
  }

  @Test
  void saysWhenGitCannotReadAFileInItsDeclaredEncoding() {
    write(clone, ".gitattributes", "*.cbl working-tree-encoding=UTF-16\n");
    write(clone, "PAY01.cbl", Payroll.PROGRAM);

    Cli run = Cli.run(clone, "fix", ".", "--patch", "dead.patch");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("PAY01.cbl: error: The edit was not written: git says");
  }

  @Test
  void saysWhichFilesOnlyGitCanPatch() {
    write(clone, "PAY01.cbl", Payroll.PROGRAM.getBytes(Charset.forName("IBM1047")));

    assertThat(Cli.run(clone, "fix", ".", "--patch", "dead.patch").err())
        .contains("Only git apply, not patch, takes the edit to PAY01.cbl.");
  }

  @Test
  void undoPatchesBringBackWhatAMarkOverwrote() throws Exception {
    String numbered =
        Payroll.PROGRAM
            + "000120     DISPLAY 'A LITERAL THAT GOES ON\n000130-    'HERE'\n000140D    DISPLAY 'X'\n000150     .\n";
    Path program = write(clone, "PAY01.cbl", numbered);

    assertThat(Cli.run(clone, "fix", ".", "--in-place", "--undo-patch", "undo.patch").err())
        .contains("Undo it with: git apply undo.patch");
    assertThat(program).content().doesNotContain("000130-");
    Cli.run(clone, "fix", ".", "--in-place", "--undo-patch", "undo.patch");
    assertThat(
            Cli.run(clone, "fix", ".", "--in-place", "--mode=purge", "--undo-patch=undo.patch")
                .err())
        .contains("undo.patch.1");

    GitProcess.run(clone, "apply", "undo.patch");
    GitProcess.run(clone, "apply", "undo.patch.1");
    assertThat(program).hasContent(numbered);
  }

  @Test
  void undoPatchOfAKilledRunServesTheRunThatFinishesIt() throws Exception {
    String other = Payroll.PROGRAM.replace("PAY01", "PAY02");
    Path first = write(clone, "PAY01.cbl", Payroll.PROGRAM);
    Path second = write(clone, "PAY02.cbl", other);
    Cli.run(clone, "fix", ".", "--in-place", "--undo-patch", "undo.patch");
    Path leftover = Files.move(second, clone.resolve(".cobol-deadcode-1-0.staged"));
    write(clone, "PAY02.cbl", other);

    assertThat(Cli.run(clone, "fix", ".", "--in-place", "--undo-patch", "undo.patch").status())
        .isZero();

    assertThat(leftover).doesNotExist();
    GitProcess.run(clone, "apply", "undo.patch");
    assertThat(first).hasContent(Payroll.PROGRAM);
    assertThat(second).hasContent(other);
  }

  @Test
  void markingInPlaceOffersTheReversePatch() {
    write(clone, "PAY01.cbl", Payroll.PROGRAM);

    assertThat(Cli.run(clone, "fix", ".").err()).contains("--undo-patch FILE");
    assertThat(Cli.run(clone, "fix", ".", "--in-place").err()).contains("--undo-patch FILE");
  }
}
