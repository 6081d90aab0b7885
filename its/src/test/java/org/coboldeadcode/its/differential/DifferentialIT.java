package org.coboldeadcode.its.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** See docs/testing.md. */
class DifferentialIT {
  @TempDir Path folder;

  @Test
  void defaultRulesSpareLiveCodeAndKeepBehaviour() throws IOException {
    tryRules("");
  }

  @Test
  void optionalRulesSpareLiveCodeAndKeepBehaviour() throws IOException {
    tryRules("unreachable,unused,ineffective,redundant");
  }

  private void tryRules(String rules) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of(System.getProperty("cli.jar")).toAbsolutePath().toString();
    Differential differential =
        new Differential(
            new Product(
                List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar), rules),
            folder);

    List<Fault> faults =
        differential.run(
            Long.getLong("differential.seed", 1),
            Integer.getInteger("differential.count", 60),
            List.of(Fault.Stage.values()));

    System.out.println(differential.tally());
    if (!faults.isEmpty()) {
      Fault shrunk =
          Boolean.parseBoolean(System.getProperty("differential.shrink", "true"))
              ? differential.shrink(faults.get(0))
              : faults.get(0);
      fail(
          "The number in a program's name is its seed.\n%s\n\n%s, shrunk: %s\n%s",
          faults.stream().map(Fault::summary).distinct().collect(Collectors.joining("\n")),
          faults.get(0).summary(),
          shrunk.detail(),
          shrunk.specimen().listing().text());
    }
    assertThat(differential.tally().found).as("statements proven dead").isPositive();
    assertThat(differential.tally().all.edited).as("programs edited").isPositive();
  }
}
