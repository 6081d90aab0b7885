package org.coboldeadcode.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.coboldeadcode.findings.Rule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RuleManualTest {
  /** Fails for a description with a block or an entity that the manual cannot show. */
  @ParameterizedTest
  @MethodSource("org.coboldeadcode.analysis.settings.RuleNames#all")
  void keepsEveryWordOfADescriptionAndNoMarkup(Rule rule) {
    String html = RuleMetadata.descriptionOf(rule);
    String text = new RuleManual(false).describe(rule);

    assertThat(text).doesNotContainPattern("</|&#?\\w+;");
    assertThat(text.replaceAll("\\W", "")).endsWith(html.replaceAll("<[^>]*>|&\\w+;|\\W", ""));
  }
}
