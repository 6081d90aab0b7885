package org.coboldeadcode.checks;

import java.util.Map;
import java.util.Set;
import org.coboldeadcode.findings.Rule;

/**
 * What the user said that bears on verdicts.
 *
 * @param noReturn the abend routines, in upper case
 * @param assumptions the final values of retired switches, by upper-case name
 * @param tag what marked lines carry
 * @param followValues whether code that values rule out counts as unreachable
 */
public record CheckSettings(
    Set<String> noReturn, Map<String, String> assumptions, String tag, boolean followValues) {
  /**
   * Without DeadBranch, the branches that name such code would stay, so the code counts as live.
   */
  public static boolean followValuesFor(Set<Rule> rules) {
    return rules.stream().anyMatch(rule -> rule.key().equals(DeadBranchCheck.KEY));
  }
}
