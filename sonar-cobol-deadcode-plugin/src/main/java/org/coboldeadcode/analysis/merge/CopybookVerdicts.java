package org.coboldeadcode.analysis.merge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.coboldeadcode.analysis.results.CopybookVotes;
import org.coboldeadcode.analysis.results.FindingKind;
import org.coboldeadcode.analysis.results.LineSet;
import org.coboldeadcode.analysis.results.MemberResult;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;

/**
 * Merges findings in copybooks over their includers. A finding holds only if, in every expansion in
 * every program, its lines lie in a finding of the same kind.
 */
final class CopybookVerdicts {
  /** By copybook and kind of finding, the lines that every includer votes for. */
  private final Map<String, Map<FindingKind, LineSet>> agreed = new HashMap<>();

  /** By rule and place. */
  private final Map<String, Map<Location, Finding>> candidates = new HashMap<>();

  CopybookVerdicts(MemberResults results) {
    // A file that could not be read again for its abend routines keeps the votes that it had.
    Map<Path, CopybookVotes> votes = new HashMap<>();
    for (MemberResult result : results.all()) {
      if (result.reading() == MemberResult.Reading.READ) {
        votes.put(result.path(), result.votes());
      } else {
        votes.putIfAbsent(result.path(), result.votes());
      }
    }
    for (CopybookVotes own : votes.values()) {
      own.lines()
          .forEach((copybook, lines) -> agreed.merge(copybook, lines, CopybookVerdicts::common));
    }
    // Includers share their candidates, so each is given the name of a program only once.
    IdentityHashMap<Finding, String> firstIncluders = new IdentityHashMap<>();
    BinaryOperator<String> first = BinaryOperator.minBy(Comparator.<String>naturalOrder());
    for (MemberResult result : results.all()) {
      result
          .votes()
          .candidates()
          .forEach(
              (program, findings) ->
                  findings.forEach(finding -> firstIncluders.merge(finding, program, first)));
    }
    firstIncluders.forEach(
        (finding, program) ->
            candidates
                .computeIfAbsent(finding.rule().key(), key -> new HashMap<>())
                .merge(
                    finding.location(), finding.inProgram(program), CopybookVerdicts::preferred));
  }

  private static Map<FindingKind, LineSet> common(
      Map<FindingKind, LineSet> these, Map<FindingKind, LineSet> those) {
    Map<FindingKind, LineSet> common = new HashMap<>();
    these.forEach(
        (kind, lines) -> {
          LineSet others = those.get(kind);
          if (others != null) {
            common.put(kind, lines.intersection(others));
          }
        });
    return common;
  }

  /**
   * Of two findings of one rule at one place, the content chooses, so that their order does not.
   */
  private static Finding preferred(Finding one, Finding other) {
    int order = one.program().compareTo(other.program());
    if (order == 0 && !one.equals(other)) {
      order =
          one.asMissedByFirstRelease()
              .toString()
              .compareTo(other.asMissedByFirstRelease().toString());
    }
    Finding chosen = order <= 0 ? one : other;
    // An includer in which release 1.0.0 missed the finding kept it out of that release's report.
    return one.missedByFirstRelease() || other.missedByFirstRelease()
        ? chosen.asMissedByFirstRelease()
        : chosen;
  }

  /** The findings that all includers agree on; of two that overlap, the larger. */
  List<Finding> findings() {
    List<Finding> held =
        new ArrayList<>(
            candidates.values().stream()
                .flatMap(byPlace -> byPlace.values().stream())
                .map(this::judge)
                .flatMap(Optional::stream)
                .toList());
    held.sort(
        Comparator.comparing((Finding finding) -> finding.location().path())
            .thenComparingInt(finding -> finding.location().startLine())
            .thenComparingInt(finding -> finding.location().startOffset())
            .thenComparing(Finding::location, Comparator.reverseOrder())
            .thenComparing(Finding.ORDER));
    List<Finding> maximal = new ArrayList<>();
    Map<FindingKind, Location> last = new HashMap<>();
    for (Finding finding : held) {
      FindingKind kind = FindingKind.of(finding.rule(), false);
      Location before = last.get(kind);
      if (before == null || !before.contains(finding.location())) {
        maximal.add(finding);
        last.put(kind, finding.location());
      }
    }
    return maximal;
  }

  /**
   * The finding as it is if all includers of its file prove it, for review if all report it, and
   * otherwise nothing.
   */
  Optional<Finding> judge(Finding finding) {
    String path = finding.location().path();
    Map<FindingKind, LineSet> lines = agreed.get(path);
    if (lines == null || covers(lines, FindingKind.of(finding.rule(), true), finding)) {
      return Optional.of(finding);
    }
    if (!covers(lines, FindingKind.of(finding.rule(), false), finding)) {
      return Optional.empty();
    }
    return Optional.of(
        finding.confidence() == Confidence.REVIEW
            ? finding
            : finding.forReview(
                "Review this first: it is not proven in every program that includes it."));
  }

  private static boolean covers(
      Map<FindingKind, LineSet> lines, FindingKind kind, Finding finding) {
    LineSet reported = lines.get(kind);
    return reported != null && reported.containsAll(finding.codeLines());
  }
}
