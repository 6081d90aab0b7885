package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.analysis.Estates.write;
import static org.coboldeadcode.cli.SharedCopybook.includer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Estates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands write, and what they must leave alone. */
class OutputsTest {
  private static final String ONE = includer("ONE", "HELLO", "POST-TAX", "UTIL");

  @TempDir Path folder;
  private Path util;
  private Path one;

  @BeforeEach
  void writeEstate() {
    util = write(folder, "copy/UTIL.cpy", SharedCopybook.TEXT);
    one = write(folder, "src/ONE.cbl", ONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scan src -o",
        "scan src --write-baseline",
        "inventory src -o",
        "xref src -o",
        "graph src -o",
        "fix src --patch",
        "fix src --in-place --report",
        "fix src --in-place --undo-patch"
      })
  void noOutputReplacesSource(String command) throws IOException {
    String two = Estates.program("TWO", "PROCEDURE DIVISION.\n    COPY 'END.X1'.\n    .");
    write(folder, "src/TWO.cbl", two);
    write(folder, "src/END.X1", Estates.fixed("    GOBACK"));
    write(folder, "unscanned/PAYROLL", Payroll.PROGRAM);
    write(folder, "unscanned/NIGHT", "//NIGHT JOB\n");

    for (String name :
        List.of("src/ONE.cbl", "src/END.X1", "unscanned/PAYROLL", "unscanned/NIGHT")) {
      String before = Files.readString(folder.resolve(name));

      Cli run = run(command + " " + name + " -I copy");

      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(name + " is a source file");
      assertThat(folder.resolve(name)).hasContent(before);
      assertThat(one).hasContent(ONE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scan . -o out",
        "scan . --format=html -o out",
        "scan . --format=csv -o out",
        "xref . -o out",
        "fix . --patch out",
        "fix . --report out"
      })
  void earlierOutputIsReplacedByTheSame(String command) throws IOException {
    run(command);
    byte[] first = Files.readAllBytes(folder.resolve("out"));

    assertThat(run(command).status()).isZero();
    assertThat(folder.resolve("out")).hasBinaryContent(first);
  }

  @Test
  void reportThatCannotBeWrittenStopsTheEdits() {
    write(folder, "notes", "a file");

    assertThat(run("fix . --in-place --report notes/fix.txt").status()).isEqualTo(2);

    assertThat(one).hasContent(ONE);
    assertThat(folder.resolve("src").toFile().list()).containsExactly("ONE.cbl");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dead.patch", "dead.txt"})
  void patchAmongTheSourcesIsNoIncluder(String name) {
    run("fix . --exclude copy --in-place --undo-patch " + name);

    assertThat(run("fix . --in-place --undo-patch " + name).err()).doesNotContain("warning");
    assertThat(util).content().contains("*POST-TAX");
  }

  @Test
  void unrecognisedIncluderKeepsItsCopybookInLaterRoundsToo() {
    String hidden = Estates.fixed("OUR OWN PREAMBLE") + includer("TWO", "POST-TAX", "UTIL");
    write(folder, "src/TWO.txt", hidden);

    run("fix . --in-place");

    assertThat(one).content().contains("*OLD-DRIVER");
    assertThat(util).hasContent(SharedCopybook.TEXT);
  }

  @Test
  void workFilesOfAKilledRunAreNeverSourceAndTheNextRunClearsThem() {
    Path besideSource = write(folder, "src/.cobol-deadcode-1-0.staged", Payroll.BROKEN);
    Path besideReport = write(folder, "reports/.cobol-deadcode-1-0.staged", "");

    assertThat(run("scan .").status()).isZero();
    assertThat(run("fix src copy --in-place --report reports/fix.txt").status()).isZero();

    assertThat(besideSource).doesNotExist();
    assertThat(besideReport).doesNotExist();
  }

  @Test
  void reportThatQuotesACopyStatementIsNoIncluder() {
    String unusedCopy = "DATA DIVISION.\nWORKING-STORAGE SECTION.\n    COPY RATES.\n";
    write(
        folder,
        "src/TWO.cbl",
        Estates.program("TWO", unusedCopy + "PROCEDURE DIVISION.\n    GOBACK."));
    write(folder, "copy/RATES.cpy", Estates.fixed("01  RATE PIC 9."));
    String warnings = run("scan . -o scan.txt").err();
    run("fix . --report fix.txt");

    assertThat(folder.resolve("scan.txt")).content().contains("COPY RATES.");
    assertThat(run("scan .").err()).isEqualTo(warnings);
  }

  @Test
  void copiesAmongTheSourcesAreNotRead() {
    String first = run("fix . --mode=remove --out-dir out").err();

    assertThat(run("fix . --mode=remove --out-dir out").err()).isEqualTo(first).contains("2 files");
    assertThat(folder.resolve("out").toFile().list()).containsOnly("src", "copy");
  }

  @Test
  void programInTheOutputFolderThatIsNoCopyStillKeepsItsCopybook() {
    write(folder, "out/TWO.cbl", includer("TWO", "HELLO THRU POST-TAX", "UTIL"));

    assertThat(run("fix . --out-dir out").status()).isZero();
    assertThat(folder.resolve("out").toFile().list()).containsOnly("src", "TWO.cbl");
  }

  @Test
  void copyNeverReplacesASourceThatWasNamed() {
    Path other = write(folder, "old/src/ONE.cbl", Payroll.PROGRAM);

    assertThat(run("fix src copy old --out-dir old").status()).isEqualTo(2);
    assertThat(other).hasContent(Payroll.PROGRAM);
  }

  @ParameterizedTest
  @CsvSource({"HELLO THRU POST-TAX, HELLO", "HELLO, POST-TAX"})
  void excludedProgramKeepsWhatEvenItsDeadCodeNames(String range, String deadRange) {
    String vendors = includer("TWO", range, deadRange, "UTIL");
    Path two = write(folder, "vendor/TWO.cbl", vendors);
    write(folder, "vendor/BROKEN.cbl", Payroll.BROKEN);

    Cli run = run("fix . --in-place --mode=remove --exclude vendor --exclude vendr");

    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("matches no member").contains("vendr");
    assertThat(two).hasContent(vendors);
    assertThat(one).content().doesNotContain("OLD-DRIVER");
    assertThat(util).content().contains("POST-TAX.");
    assertThat(run("scan src vendor/TWO.cbl copy").status()).isZero();
  }

  @Test
  void excludedCopybookIsNeitherMarkedNorPurged() {
    String marked = SharedCopybook.TEXT + "DEAD  *GONE.\n";
    write(folder, "copy/UTIL.cpy", marked);

    run("fix . --in-place --exclude **/*.cpy");
    Cli.run(folder, "fix", ".", "--in-place", "--mode=purge", "--exclude", util.toString());

    assertThat(util).hasContent(marked);
    assertThat(one).content().doesNotContain("OLD-DRIVER");
  }

  @Test
  void fileThatIsNotUnderstoodDoesNotFailTheSarifRun() {
    write(folder, "src/BROKEN.cbl", Payroll.BROKEN);

    Cli run = run("scan . --format=sarif");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("\"executionSuccessful\": true", "\"level\": \"error\"");
  }

  private Cli run(String command) {
    return Cli.run(folder, command.split(" "));
  }
}
