package org.coboldeadcode.its.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.its.differential.Fault.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every check of the differential test, on a few programs. See docs/testing.md. */
class DifferentialIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {Product.DEFAULT_RULES, Product.ALL_RULES})
  void rulesSpareLiveCodeAndKeepBehaviour(String rules) throws IOException {
    Tally tally =
        new Differential(Product.withRules(rules), folder)
            .check(
                Long.getLong("differential.seed", 1),
                Integer.getInteger("differential.count", 110),
                List.of(Stage.values()));

    assertThat(tally.all.edited).as("programs edited").isPositive();
    if (tally.neverRun > 0) {
      assertThat(tally.found).as("statements proven dead").isPositive();
    }
  }
}
