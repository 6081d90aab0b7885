package org.coboldeadcode.export;

import java.util.List;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** A member as the server analysed it, beside the member in the working copy. */
final class Comparison {
  private final CodeText before;
  private final CodeText now;
  private int @Nullable [] alignment;

  Comparison(SourceFile analysed, SourceFile current, boolean comments) {
    before = new CodeText(analysed, comments);
    now = new CodeText(current, comments);
  }

  boolean hasTextOf(Issue issue) {
    return !reviewed(issue).isEmpty();
  }

  boolean stillHasTextOf(Issue issue) {
    return now.contains(reviewed(issue));
  }

  /**
   * The findings that hold exactly the reviewed text. If that has twins, a diff tells its place.
   */
  List<Finding> answering(Issue issue, List<Finding> findings) {
    List<String> reviewed = reviewed(issue);
    boolean hasTwins = before.repeats(reviewed) || now.repeats(reviewed);
    return findings.stream()
        .filter(finding -> textAt(finding.location()).equals(reviewed))
        .filter(finding -> !hasTwins || isInPlaceOf(issue, finding.location()))
        .toList();
  }

  private boolean isInPlaceOf(Issue issue, Location location) {
    if (alignment == null) {
      alignment = before.alignWith(now);
    }
    return alignment[before.indexOf(issue.startLine())] == now.indexOf(location.startLine());
  }

  private List<String> reviewed(Issue issue) {
    return before.between(issue.startLine(), issue.endLine());
  }

  private List<String> textAt(Location location) {
    return now.between(location.startLine(), location.endLine());
  }
}
