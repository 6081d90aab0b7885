package org.coboldeadcode.export;

import java.util.List;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** A member as the server analysed it, beside the member in the working copy. */
final class SourceComparison {
  private final CodeText before;
  private final CodeText now;
  private int @Nullable [] alignment;

  SourceComparison(SourceFile analysed, SourceFile current, boolean comments) {
    before = new CodeText(analysed, comments);
    now = new CodeText(current, comments);
  }

  boolean hasTextOf(ServerIssue issue) {
    return !reviewed(issue).isEmpty();
  }

  boolean stillHasTextOf(ServerIssue issue) {
    return now.contains(reviewed(issue));
  }

  /**
   * The findings that hold exactly the reviewed text. If the same text stands in several places, a
   * diff of the two versions tells which was reviewed.
   */
  List<Finding> answering(ServerIssue issue, List<Finding> findings) {
    List<String> reviewed = reviewed(issue);
    boolean isRepeated = before.repeats(reviewed) || now.repeats(reviewed);
    return findings.stream()
        .filter(finding -> textAt(finding.location()).equals(reviewed))
        .filter(finding -> !isRepeated || isInPlaceOf(issue, finding.location()))
        .toList();
  }

  private boolean isInPlaceOf(ServerIssue issue, Location location) {
    if (alignment == null) {
      alignment = before.alignWith(now);
    }
    return alignment[before.indexOf(issue.startLine())] == now.indexOf(location.startLine());
  }

  private List<String> reviewed(ServerIssue issue) {
    return before.between(issue.startLine(), issue.endLine());
  }

  private List<String> textAt(Location location) {
    return now.between(location.startLine(), location.endLine());
  }
}
