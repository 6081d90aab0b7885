package org.coboldeadcode.analysis.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.coboldeadcode.analysis.checking.CheckedFile;
import org.coboldeadcode.analysis.results.CopybookVotes;
import org.coboldeadcode.analysis.results.FindingKind;
import org.coboldeadcode.analysis.results.LineSet;
import org.coboldeadcode.analysis.wording.WordedIssue;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Related;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.ProgramText;
import org.jspecify.annotations.Nullable;

/** Works out what a checked file says about its copybooks. Any number of threads may use it. */
final class VoteCaster {
  /** Hashing every word of a finding is slow, and its places tell most findings apart. */
  private record ByPlaces(Finding finding) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ByPlaces key && finding.equals(key.finding);
    }

    @Override
    public int hashCode() {
      int hash = 31 * finding.location().hashCode() + finding.hint().length();
      for (Related related : finding.related()) {
        hash = 31 * hash + related.location().hashCode();
      }
      return hash;
    }
  }

  /** Most includers of a copybook find the same in it, so equal findings are kept once. */
  private final Map<ByPlaces, Finding> shared = new ConcurrentHashMap<>();

  CopybookVotes votesOf(CheckedFile file) {
    ProgramText text = file.unit().text();
    Map<String, Map<FindingKind, LineSet>> lines = new HashMap<>();
    for (Inclusion inclusion : text.inclusions()) {
      if (inclusion.copybook() != null) {
        lines.put(inclusion.copybook().name(), new HashMap<>());
      }
    }
    if (lines.isEmpty()) {
      return CopybookVotes.NONE;
    }
    List<WordedIssue> issues = file.unsilenced();
    byKind(issues, text)
        .forEach(
            (kind, covered) ->
                covered
                    .lines()
                    .forEach(
                        (path, reported) ->
                            Objects.requireNonNull(lines.get(path))
                                .put(kind, new LineSet(reported))));
    Map<String, List<Finding>> candidates = new HashMap<>();
    for (WordedIssue issue : issues) {
      Finding finding = issue.finding();
      if (!finding.location().path().equals(text.file().name())) {
        candidates
            .computeIfAbsent(finding.program(), program -> new ArrayList<>())
            .add(shared.computeIfAbsent(new ByPlaces(finding.inProgram("")), ByPlaces::finding));
      }
    }
    return new CopybookVotes(lines, candidates);
  }

  private static Map<FindingKind, ReportedLines> byKind(
      List<WordedIssue> issues, ProgramText text) {
    Map<FindingKind, ReportedLines> lines = new HashMap<>();
    for (WordedIssue issue : issues) {
      Rule rule = issue.finding().rule();
      lines
          .computeIfAbsent(FindingKind.of(rule, false), kind -> new ReportedLines(text))
          .add(issue);
      if (issue.finding().confidence() == Confidence.PROVEN) {
        lines
            .computeIfAbsent(FindingKind.of(rule, true), kind -> new ReportedLines(text))
            .add(issue);
      }
    }
    return lines;
  }
}
