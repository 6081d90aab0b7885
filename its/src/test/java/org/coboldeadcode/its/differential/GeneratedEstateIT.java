package org.coboldeadcode.its.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.coboldeadcode.its.differential.GeneratedEstate.Difference;
import org.coboldeadcode.its.differential.generator.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The judge of edits must notice a bad one in each kind of program. */
class GeneratedEstateIT {
  private static final int KINDS = 11;

  @TempDir Path folder;

  @Test
  void tellsHarmlessEditsFromThoseThatChangeOutputOrDoNotCompile() throws IOException {
    GeneratedEstate estate = GeneratedEstate.generate(1, KINDS, folder.resolve("scratch"));

    assertThat(
            estate.differencesIn(
                edited(estate, text -> text.replace("CHANGE LOG", "CHANGE-LOG") + "\n")))
        .isEmpty();
    assertThat(estate.differencesIn(edited(estate, text -> text.replace("'T", "'U"))))
        .hasSize(KINDS)
        .allMatch(Difference::compiles);
    assertThat(estate.differencesIn(edited(estate, text -> text.replace("'G4'", ""))))
        .extracting(Difference::program, Difference::compiles)
        .containsExactly(tuple("G4", false));
  }

  private Path edited(GeneratedEstate estate, UnaryOperator<String> edit) throws IOException {
    Path copy = Files.createTempDirectory(folder, "copy");
    for (Specimen specimen : estate.specimens()) {
      for (String file : specimen.files().keySet()) {
        Files.writeString(copy.resolve(file), edit.apply(specimen.files().get(file)));
      }
    }
    return copy;
  }
}
