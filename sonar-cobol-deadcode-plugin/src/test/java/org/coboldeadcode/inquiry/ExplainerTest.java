package org.coboldeadcode.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainerTest {
  @TempDir private Path folder;

  @Test
  void aLiveLineGetsItsWayFromTheJob() throws IOException {
    assertThat(explain("WAGES.cbl", 13))
        .containsSubsequence(
            "is live in WAGES",
            "job NIGHT",
            "IF RATE > 5 is true",
            "PERFORM RAISE-IT",
            "ADD 1 TO RATE");
  }

  @Test
  void aDeadLineGetsTheReasonOfTheDeadCodeThatNamesIt() throws IOException {
    assertThat(explain("WAGES.cbl", 17)).containsSubsequence("is dead", "OLD-STEP", "OLD-RUN");
  }

  @Test
  void aCopybookLineIsAnsweredForItsIncluders() throws IOException {
    assertThat(explain("RATES.cpy", 1)).contains("is copied by 2 programs", "RATE");
  }

  @Test
  void aJobStepNamesItsProgram() throws IOException {
    assertThat(explain("NIGHT.jcl", 2)).contains("program WAGES");
  }

  private String explain(String path, int line) throws IOException {
    SurveyedEstate estate = SurveyedEstate.in(folder);
    return Explainer.explain(
            estate.analyzer(), estate.survey(), estate.analyzer().read(Path.of(path)), line)
        .toText(false);
  }
}
