package org.coboldeadcode.sonar;

import java.util.HashMap;
import java.util.Map;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Related;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.report.RuleMetadata;
import org.sonar.api.batch.sensor.SensorContext;
import org.sonar.api.batch.sensor.issue.NewIssue;
import org.sonar.api.batch.sensor.issue.NewIssueLocation;
import org.sonar.api.rule.RuleKey;

/** Saves findings as issues. The engine has already dropped those that NOSONAR silences. */
final class IssueSaver {
  private final SensorContext context;
  private final Map<String, IndexedFile> files;
  private final Map<Rule, RuleMetadata> metadata = new HashMap<>();

  IssueSaver(SensorContext context, Map<String, IndexedFile> files) {
    this.context = context;
    this.files = files;
  }

  static RuleKey keyOf(Rule rule) {
    return RuleKey.of(Rule.REPOSITORY, rule.key());
  }

  void save(Finding finding) {
    NewIssue issue = context.newIssue().forRule(keyOf(finding.rule()));
    // The message is all that a list of issues shows, and a reviewer needs the reason there.
    String doubt =
        finding.confidence() == Confidence.PROVEN ? " " : " " + Confidence.NOT_PROVEN + " ";
    issue.at(locate(issue, finding.location(), finding.message() + doubt + finding.hint()));
    for (Related related : finding.related()) {
      if (files.containsKey(related.location().path())) {
        issue.addLocation(locate(issue, related.location(), related.message()));
      }
    }
    if (metadata.computeIfAbsent(finding.rule(), RuleMetadata::of).costGrowsWithLines()) {
      issue.gap((double) Math.max(1, finding.codeLines().size()));
    }
    issue.setQuickFixAvailable(finding.fixable()).save();
  }

  /** What the scanner cannot show in place is shown on its file, or else on the project. */
  private NewIssueLocation locate(NewIssue issue, Location location, String message) {
    // The scanner refuses a message with a NUL character, which a COBOL literal may hold.
    String text = message.replace('\0', ' ');
    IndexedFile file = files.get(location.path());
    if (file == null) {
      return issue.newLocation().on(context.project()).message(location.path() + ": " + text);
    }
    NewIssueLocation place = issue.newLocation().on(file.input()).message(text);
    file.range(location).ifPresent(place::at);
    return place;
  }
}
