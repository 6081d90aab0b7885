package org.coboldeadcode.analysis.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.coboldeadcode.analysis.results.MemberResult;
import org.coboldeadcode.analysis.settings.FileSettings;
import org.coboldeadcode.checks.CheckSettings;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.Finding;

/**
 * Tells where the values that the user gave with {@code --assume} mattered across the estate, and
 * where they did not.
 */
final class AssumptionReport {
  private final FileSettings settings;
  private final Set<String> matched = new HashSet<>();
  private final Set<String> applied = new TreeSet<>();

  AssumptionReport(FileSettings settings, MemberResults results) {
    this.settings = settings;
    for (MemberResult result : results.all()) {
      matched.addAll(result.assumptions().matched());
      applied.addAll(result.assumptions().applied());
    }
  }

  /** A member may be unused only because an assumption, in any program, rules out its last use. */
  Finding withAssumptions(Finding finding) {
    return applied.isEmpty()
            || finding.rule().family() != Family.ESTATE
            || !CheckSettings.followValuesFor(settings.rules())
        ? finding
        : finding.withReasons(
            finding.hint() + " This may rest on the assumption " + String.join(", ", applied) + ".",
            finding.related());
  }

  List<Diagnostic> aboutUnusedAssumptions() {
    List<Diagnostic> warnings = new ArrayList<>();
    settings
        .assumptions()
        .forEach(
            (name, value) -> {
              String start = "The assumption " + name + "=" + value + " is not used: ";
              if (!matched.contains(name)) {
                warnings.add(
                    Diagnostic.warning(
                        ".", 0, start + "no program that was analysed declares " + name + "."));
              } else if (!CheckSettings.followValuesFor(settings.rules())) {
                warnings.add(
                    Diagnostic.warning(
                        ".", 0, start + "the rule DeadBranch is not among the rules."));
              }
            });
    return warnings;
  }
}
