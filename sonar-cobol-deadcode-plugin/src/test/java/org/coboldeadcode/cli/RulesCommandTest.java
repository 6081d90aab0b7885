package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
  @TempDir private Path folder;

  @Test
  void listsTheRulesAndMarksThoseOfTheProfile() {
    assertThat(Cli.run(folder, "rules").out())
        .containsPattern("\n  \\* DeadBranch +Branches that values rule out")
        .containsPattern("\n    DeadStore +Values");
  }

  @Test
  void listsOneFamily() {
    assertThat(Cli.run(folder, "rules", "hazard").out())
        .contains("FallThrough")
        .doesNotContain("DeadBranch");
  }

  @Test
  void describesARuleWithItsExamples() {
    assertThat(Cli.run(folder, "rules", "deadbranch").out())
        .startsWith("DeadBranch: ")
        .contains("\nHow to fix it\n", "\n       PROCEDURE DIVISION.\n", "*> Noncompliant");
  }

  @Test
  void suggestsTheKeyThatWasMeant() {
    Cli run = Cli.run(folder, "rules", "DedBranch");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean DeadBranch?");
  }
}
