package org.coboldeadcode.filenames;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobsTest {
  @ParameterizedTest
  @CsvSource({
    "PAY*, PAY01, true",
    "PAY**, PAY, true",
    "PAY?, PAY01, false",
    "P$Y.*, P$Y.1, true",
    "P.Y*, PAY, false"
  })
  void matchesNames(String glob, String name, boolean matches) {
    assertThat(Globs.forNames(glob).matcher(name).matches()).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({
    "*.cbl, src/A.cbl, false",
    "**/*.cbl, A.cbl, true",
    "**/*.cbl, src/old/A.cbl, true",
    "./src/, src/A.cbl, true",
    "src?A.cbl, src/A.cbl, false"
  })
  void matchesPaths(String glob, String path, boolean matches) {
    assertThat(Globs.forPaths(glob).matcher(path).matches()).isEqualTo(matches);
  }
}
