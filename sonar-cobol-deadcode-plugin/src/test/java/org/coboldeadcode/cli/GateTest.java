package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.cli.Repository.commit;
import static org.coboldeadcode.cli.Repository.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  private static final String PAY01 = "src/PAY01.cbl";
  private static final String COPYING = Payroll.PROGRAM.replace("PERFORM BONUS", "COPY STEPS");
  private static final String STEPS = "           PERFORM BONUS.\n";
  private static final String NO_STEPS = "           CONTINUE.\n";

  @TempDir Path temp;
  private Path clone;

  @BeforeEach
  void commitFirstVersion() throws Exception {
    clone = temp.resolve("a clone");
    Payroll.write(clone, PAY01, Payroll.PROGRAM);
    git(clone, "init");
    commit(clone);
  }

  @Test
  void deletingTheLastPerformFailsAndOnlyThatIsNamed() throws Exception {
    Payroll.write(clone, PAY01, Payroll.WITHOUT_PERFORM);
    byte[] index = Files.readAllBytes(clone.resolve(".git/index"));

    Cli run = sinceHead("src");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("BONUS", "1 new finding since HEAD").doesNotContain("OLD-RATE");
    assertThat(run.err()).isEqualTo("Gate failed: 1 new finding.\n");
    assertThat(clone.resolve(".git/index")).hasBinaryContent(index);
    assertThat(git(clone, "status", "--porcelain")).isEqualTo(" M src/PAY01.cbl\n");
  }

  @Test
  void renumberingIndentingAndLetterCaseAreNotNew() throws IOException {
    StringBuilder text = new StringBuilder("000001* A NEW COMMENT\n");
    for (String line : Payroll.PROGRAM.lines().toList()) {
      text.append(100_000 + text.length()).append("  ").append(line.substring(7)).append("\r\n");
    }
    Payroll.write(clone, PAY01, text.toString().replace("DISPLAY", "display"));

    assertThat(sinceHead("src").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          DISPLAY 'RATE'. | ""                         | 0
          DISPLAY 'RATE'. | DISPLAY 'RATE' DISPLAY 1.  | 1
          DISPLAY 'OLD'.  | DISPLAY 'OLD'              | 0
          """)
  void anOldRegionMayShrinkButNotGrow(String before, String after, int status) throws IOException {
    Payroll.write(clone, PAY01, Payroll.PROGRAM.replace(before, after));

    assertThat(sinceHead("src").status()).isEqualTo(status);
  }

  @Test
  void aRenamedFileInARenamedFolderIsNotNew() throws IOException {
    Files.move(clone.resolve("src"), clone.resolve("cobol"));
    Files.move(clone.resolve("cobol/PAY01.cbl"), clone.resolve("cobol/WAGES.cob"));

    assertThat(sinceHead(".").status()).isZero();
    assertThat(sinceHead("cobol").status()).isZero();
  }

  @Test
  void allDeadCodeOfANewFolderIsNew() throws IOException {
    Payroll.write(clone, "more/PAY02.cbl", Payroll.PROGRAM);

    assertThat(sinceHead("more").status()).isEqualTo(1);
  }

  @Test
  void aChangeToACopybookCountsInItsPrograms() throws Exception {
    Payroll.write(clone, PAY01, COPYING);
    Payroll.write(clone, "copy/STEPS.cpy", STEPS);
    commit(clone);
    assertThat(sinceHead("-I", "copy", "src").status()).isZero();

    Payroll.write(clone, "copy/STEPS.cpy", NO_STEPS);
    assertThat(sinceHead("-I", "copy", "src").out()).startsWith("src/PAY01.cbl:7: proven");
  }

  @Test
  void oneUnusedCopybookDoesNotExcuseAnother() throws Exception {
    String data =
        "DATA DIVISION.\n       WORKING-STORAGE SECTION.\n       COPY ONE.\n       PROCEDURE";
    String program = Payroll.CLEAN.replace("PROCEDURE", data);
    Payroll.write(clone, PAY01, program);
    Payroll.write(clone, "copy/ONE.cpy", "       01 RATE PIC 9.\n");
    Payroll.write(clone, "copy/TWO.cpy", "       01 WAGE PIC 9.\n");
    commit(clone);

    Payroll.write(clone, PAY01, program.replace("COPY ONE", "COPY TWO"));
    assertThat(sinceHead("-I", "copy", "src").out()).contains("TWO. [UnusedCopy]");
  }

  @Test
  void ignoredCopybooksAreReadForTheRevisionToo() throws Exception {
    Payroll.write(clone, PAY01, COPYING);
    Payroll.write(clone, ".gitignore", "generated/\n");
    Payroll.write(clone, "generated/STEPS.cpy", STEPS);
    commit(clone);

    assertThat(sinceHead("-I", "generated", "src").err()).startsWith("Gate passed");
  }

  @Test
  void submodulesAreReadAsTheRevisionHadThem() throws Exception {
    Path library = clone.resolve("library");
    Payroll.write(library, "STEPS.cpy", STEPS);
    git(library, "init");
    commit(library);
    Payroll.write(clone, PAY01, COPYING);
    commit(clone);

    Payroll.write(library, "STEPS.cpy", NO_STEPS);
    commit(library);
    assertThat(sinceHead(".").out()).contains("BONUS").doesNotContain("OLD-RATE");
  }

  @Test
  void runsFromOutsideTheClone() {
    assertThat(Cli.run(temp, "scan", "--since", "HEAD", "--fail-on", "new", "a clone").status())
        .isZero();
  }

  @Test
  void neverPassesWhenAFileWasNotUnderstood() throws IOException {
    Payroll.write(clone, PAY01, Payroll.BROKEN);

    Cli run = sinceHead("src");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("Gate not passed");
  }

  @ParameterizedTest
  @CsvSource({
    "src/old, 0",
    "./src/old/, 0",
    "**/BAD.*, 0",
    "**/src/**, 0",
    "src/*.cbl, 3",
    "old, 3"
  })
  void aFileThatIsKnownToBeBrokenCanBeExcluded(String glob, int status) throws IOException {
    Payroll.write(clone, "src/old/BAD.cbl", Payroll.BROKEN);

    assertThat(sinceHead("--exclude", glob, "src").status()).isEqualTo(status);
  }

  @Test
  void excludingACopybookDoesNotHideThatItSpoilsAProgram() throws IOException {
    Payroll.write(clone, PAY01, COPYING);
    Payroll.write(clone, "copy/STEPS.cpy", "           PERFORM NOWHERE.\n");

    assertThat(sinceHead("--exclude", "copy", ".").status()).isEqualTo(3);
  }

  @Test
  void aBaselineFileAcceptsWhatWasThere() throws IOException {
    assertThat(Cli.run(clone, "scan", "--write-baseline", "accepted", "src").status()).isZero();
    String[] gate = {"scan", "--baseline", "accepted", "--fail-on", "new", "src"};
    assertThat(Cli.run(clone, gate).status()).isZero();

    Payroll.write(clone, PAY01, Payroll.WITHOUT_PERFORM);
    assertThat(Cli.run(clone, gate).status()).isEqualTo(1);
  }

  @Test
  void failOnAnyNeedsNoPast() throws IOException {
    assertThat(Cli.run(clone, "scan", "--fail-on", "any", "src").status()).isEqualTo(1);

    Payroll.write(clone, PAY01, Payroll.CLEAN);
    assertThat(Cli.run(clone, "scan", "--fail-on", "any", "src").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --since nowhere              | unknown revision "nowhere". Check its spelling
          --since=--all                | unknown revision "--all"
          --fail-on new                | needs --since GIT-REV or --baseline FILE
          --since HEAD --baseline b    | not both
          --baseline b                 | b: there is no such baseline file
          --baseline src/PAY01.cbl     | src/PAY01.cbl:1: the baseline is damaged
          """)
  void namesTheCauseOfAMistake(String options, String message) {
    assertRefused(Cli.run(clone, ("scan src " + options).split(" ", -1)), message);
  }

  @Test
  void explainsAShallowClone() throws Exception {
    Payroll.write(clone, PAY01, Payroll.CLEAN);
    commit(clone);
    git(temp, "clone", "--depth", "1", clone.toUri().toString(), "shallow");

    assertRefused(Cli.run(temp, "scan", "--since", "HEAD~1", "shallow"), "git fetch --unshallow");
  }

  @Test
  void explainsAFolderOutsideGit() throws IOException {
    Payroll.write(temp, "loose/PAY01.cbl", Payroll.PROGRAM);

    assertRefused(Cli.run(temp, "scan", "--since", "HEAD", "loose"), "not in a git working copy");
  }

  private static void assertRefused(Cli run, String message) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  private Cli sinceHead(String... arguments) {
    List<String> command = new ArrayList<>(List.of("scan", "--since", "HEAD", "--fail-on", "new"));
    command.addAll(List.of(arguments));
    return Cli.run(clone, command.toArray(String[]::new));
  }
}
