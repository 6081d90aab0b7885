package org.coboldeadcode.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.FileResult.Status;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.ScanResult;

/** Puts the outcomes of all members together into one result. */
final class Merger {
  private final Settings settings;
  private final CopybookVerdicts verdicts;
  private final CopybookIndex index;
  private final NavigableSet<String> unread;
  private final List<FileResult> files = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Diagnostic> diagnostics = new HashSet<>();
  private final Map<String, Path> scannedCopybooks = new HashMap<>();

  /** For a copybook, the first file that names it but was not recognised as source. */
  private final Map<String, String> unreadIncluders = new HashMap<>();

  /** {@code unread} names the members of which not even the COPY statements are known. */
  Merger(
      Settings settings,
      CopybookVerdicts verdicts,
      CopybookIndex index,
      NavigableSet<String> unread) {
    this.settings = settings;
    this.verdicts = verdicts;
    this.index = index;
    this.unread = unread;
  }

  void add(Outcome outcome, boolean isIncluded) {
    String name = settings.nameOf(outcome.path());
    if (outcome.standsAlone(isIncluded)) {
      files.add(
          new FileResult(
              name,
              outcome.path(),
              MemberKind.PROGRAM,
              outcome.status(),
              outcome.lines(),
              outcome.codeLines(),
              outcome.copybooks()));
      outcome.findings().forEach(finding -> verdicts.judge(finding).ifPresent(findings::add));
      diagnostics.addAll(outcome.diagnostics());
    } else if (outcome.kind() != null || isIncluded) {
      files.add(
          new FileResult(
              name,
              outcome.path(),
              MemberKind.COPYBOOK,
              Status.ANALYZED,
              outcome.lines(),
              outcome.codeLines(),
              List.of()));
      scannedCopybooks.put(name, outcome.path());
    } else {
      diagnostics.addAll(outcome.diagnostics());
      outcome.copybooks().forEach(copybook -> unreadIncluders.putIfAbsent(copybook, name));
    }
  }

  /** To be asked for once, when all outcomes were added. */
  ScanResult result(EstateStage stage, DataWarnings dataWarnings, List<Diagnostic> unlisted) {
    for (Finding finding : verdicts.findings()) {
      Path copybook = scannedCopybooks.get(finding.location().path());
      if (copybook != null) {
        findings.add(doubtUnread(doubtNamesakes(finding, copybook)));
      }
    }
    stage.report(files, findings, diagnostics);
    findings.replaceAll(dataWarnings::withAssumptions);
    diagnostics.addAll(unlisted);
    diagnostics.addAll(dataWarnings.aboutUnusedAssumptions());
    files.sort(Comparator.comparing(FileResult::path));
    findings.sort(Finding.ORDER);
    return new ScanResult(files, findings, diagnostics.stream().sorted(Diagnostic.ORDER).toList());
  }

  private Finding doubtUnread(Finding finding) {
    String includer =
        unread.isEmpty() ? unreadIncluders.get(finding.location().path()) : unread.first();
    return finding.confidence() == Confidence.PROVEN && includer != null
        ? finding.forReview(
            "Review this first: " + includer + " could not be read, and may include it.")
        : finding;
  }

  /** Which of two copybooks of one name a program gets is up to its build. */
  private Finding doubtNamesakes(Finding finding, Path copybook) {
    return finding.confidence() == Confidence.PROVEN && index.namesakes(copybook).size() > 1
        ? finding.forReview(
            "Review this first: another copybook has the same name, and its includers may be built with this one.")
        : finding;
  }
}
