package org.coboldeadcode.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.coboldeadcode.findings.Rule;
import org.junit.jupiter.api.Test;

class CheckListTest {
  @Test
  void everyRuleHasADescriptionWithBothExamples() throws IOException {
    for (Rule rule : CheckList.rules()) {
      assertThat(resource(rule.key() + ".json")).contains("\"title\"");
      assertThat(resource(rule.key() + ".html"))
          .as(rule.key())
          .contains("Noncompliant", "Compliant");
    }
  }

  @Test
  void everyCheckHasATest() {
    for (CobolCheck check : CheckList.checks()) {
      assertThat(getClass().getResource(check.getClass().getSimpleName() + "Test.class"))
          .as(check.rule().key())
          .isNotNull();
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = CheckList.class.getResourceAsStream("/org/coboldeadcode/rules/" + name)) {
      assertThat(in).as(name).isNotNull();
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
