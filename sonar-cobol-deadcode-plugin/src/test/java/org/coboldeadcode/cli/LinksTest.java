package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.analysis.Estates.write;
import static org.coboldeadcode.cli.SharedCopybook.includer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.Estates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class LinksTest {
  @TempDir Path folder;
  private Path util;

  @BeforeEach
  void writeEstate() {
    util = write(folder, "copy/UTIL.cpy", SharedCopybook.TEXT);
    write(folder, "src/ONE.cbl", includer("ONE", "HELLO", "POST-TAX", "UTIL"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void includerOfAnotherNameKeepsWhatItNeeds(boolean symbolic) throws IOException {
    write(folder, "src/TWO.cbl", includer("TWO", "HELLO THRU POST-TAX", "ALIAS"));
    link("ALIAS.cpy", util, symbolic);

    assertThat(
            Cli.run(folder, "scan", "--rules=unreachable,UnusedCopybook", "--format=csv", ".")
                .out())
        .contains("ONE.cbl")
        .doesNotContain(".cpy");
    assertThat(fix(".").status()).isZero();
    assertThat(util).hasContent(SharedCopybook.TEXT);
  }

  @Test
  void copybookThatNoIncluderNeedsIsEditedOnceUnderItsRealName() throws IOException {
    write(folder, "src/TWO.cbl", includer("TWO", "HELLO", "POST-TAX", "ALIAS"));
    Path alias = link("a/ALIAS.cpy", util, true);
    link("books", util.getParent(), true);

    assertThat(Cli.run(folder, "fix", ".").out()).containsOnlyOnce("diff --git a/copy/UTIL.cpy");
    assertThat(fix(".").status()).isZero();
    assertThat(alias).isSymbolicLink().content().doesNotContain("POST-TAX");
  }

  @Test
  void hardLinksInTheEstateAreNotParted() throws IOException {
    Path twin = link("copy/WARES.cpy", util, false);

    assertThat(fix(".", "--report", "fix.txt").status()).isZero();

    assertThat(Files.isSameFile(twin, util)).isTrue();
    assertThat(folder.resolve("fix.txt")).content().contains("copy/WARES.cpy is a hard link");
  }

  @ParameterizedTest
  @ValueSource(strings = {"remove", "purge"})
  void nothingOutsideTheGivenPathsIsEdited(String mode) throws IOException {
    String marked = Payroll.PROGRAM + "DEAD  *GONE.\n";
    Path outside = write(folder, "other/PAY01.cbl", marked);
    link("src/PAY01.cbl", outside, true);
    link("src/copy", util.getParent(), true);

    assertThat(Cli.run(folder, "fix", "--in-place", "--mode", mode, "src").status()).isZero();

    assertThat(outside).hasContent(marked);
    assertThat(util).hasContent(SharedCopybook.TEXT);
  }

  @Test
  void pathThatIsALinkItselfIsEditedAndPatchedAtItsRealPlace() throws IOException {
    link("current", folder.resolve("src"), true);

    assertThat(Cli.run(folder, "fix", "-I", "copy", "current").out()).contains("--- a/src/ONE.cbl");
    assertThat(fix("-I", "copy", "current").status()).isZero();
    assertThat(folder.resolve("src/ONE.cbl")).content().doesNotContain("OLD-DRIVER");
  }

  @Test
  void linkedProgramIsFixedOnce() throws IOException {
    link("all/ONE.cbl", folder.resolve("src/ONE.cbl"), true);

    Cli run = fix(".");

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("in 2 files");
  }

  @Test
  void linkedProgramThatWouldGetAnotherCopybookIsRefused() throws IOException {
    Path program = write(folder, "copy/TWO.cbl", includer("TWO", "HELLO", "UTIL"));
    link("site/TWO.cbl", program, true);
    write(folder, "site/UTIL.cpy", Estates.fixed("HELLO.\n    PERFORM OLD-DRIVER."));

    Cli run = fix(".");

    assertThat(run.err()).contains("also site/TWO.cbl, where COPY UTIL means site/UTIL.cpy");
    assertThat(program).content().contains("OLD-DRIVER");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noOutputReachesSourceThroughALink(boolean symbolic) throws IOException {
    Path output = link("reports/out.json", util, symbolic);

    assertThat(Cli.run(folder, "scan", "-o", output.toString(), "src", "copy").status())
        .isEqualTo(2);
    assertThat(util).hasContent(SharedCopybook.TEXT);
  }

  @Test
  void noCopyReachesSourceThroughALink() throws IOException {
    link("out/src", folder.resolve("src"), true);

    assertThat(Cli.run(folder, "fix", "--out-dir", "out", ".").status()).isEqualTo(2);
    assertThat(folder.resolve("src/ONE.cbl")).content().doesNotContain("DEAD");
  }

  private Path link(String name, Path target, boolean symbolic) throws IOException {
    Path link = folder.resolve(name);
    Files.createDirectories(link.getParent());
    return symbolic ? Files.createSymbolicLink(link, target) : Files.createLink(link, target);
  }

  private Cli fix(String... arguments) {
    return Cli.run(
        folder,
        Stream.concat(Stream.of("fix", "--in-place", "--mode=remove"), Stream.of(arguments))
            .toArray(String[]::new));
  }
}
