package org.coboldeadcode.analysis.settings;

import java.util.List;
import java.util.stream.Stream;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.findings.Rule;

/** Finds rules by the names that users give them. */
public final class RuleNames {
  private RuleNames() {}

  public static List<Rule> all() {
    return CheckList.rules();
  }

  /**
   * The rule with this key, or the rules of this family, in any letter case.
   *
   * @throws InvalidSettingException when there is none
   */
  public static List<Rule> resolve(String name) {
    List<Rule> named =
        all().stream()
            .filter(
                rule ->
                    name.equalsIgnoreCase(rule.key()) || name.equalsIgnoreCase(rule.family().key()))
            .toList();
    if (named.isEmpty()) {
      List<String> families = all().stream().map(rule -> rule.family().key()).distinct().toList();
      List<String> names = Stream.concat(families.stream(), all().stream().map(Rule::key)).toList();
      throw new InvalidSettingException(
          "There is no rule or family \"%s\". The families are %s. Did you mean %s?"
              .formatted(name, String.join(", ", families), Spelling.nearest(name, names)));
    }
    return named;
  }
}
