package org.coboldeadcode.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.Rule;

/** Parts of a scan's result, made without a scan. */
final class ResultParts {
  static final Rule PARAGRAPH = new Rule("UnreachableParagraph", Family.UNREACHABLE, true);
  static final Rule COMMENTED = new Rule("CommentedOutCode", Family.LEFTOVERS, true);

  private ResultParts() {}

  static FileResult program(String path, FileResult.Status status, int lines) {
    return new FileResult(path, Path.of(path), MemberKind.PROGRAM, status, lines, lines, List.of());
  }

  /** A proven finding in PAY.cbl, named after its first line. */
  static Finding finding(Rule rule, int first, int last, boolean fixable) {
    return new Finding(
        rule,
        new Location("PAY.cbl", first, 0, last, 1),
        "PAY",
        "P" + first,
        "Remove P" + first + ".",
        "Nothing performs it.",
        List.of(),
        Confidence.PROVEN,
        fixable,
        "f" + first,
        IntStream.rangeClosed(first, last).boxed().toList(),
        List.of());
  }
}
