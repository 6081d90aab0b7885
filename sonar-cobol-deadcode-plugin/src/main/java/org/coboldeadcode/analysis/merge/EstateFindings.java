package org.coboldeadcode.analysis.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coboldeadcode.analysis.discovery.MemberLoader;
import org.coboldeadcode.analysis.settings.FileSettings;
import org.coboldeadcode.analysis.wording.NoSonarComments;
import org.coboldeadcode.analysis.wording.WordHash;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.EstateRules;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.OtherMembers;
import org.coboldeadcode.estate.Unused;
import org.coboldeadcode.estate.UnusedMembers;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.FileResult.Status;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.source.SourceFile;

/** Reports the members that nothing uses. */
final class EstateFindings {
  private final MemberLoader loader;
  private final FileSettings settings;
  private final EstateGraph graph;
  private final Estate estate;
  private final List<Diagnostic> unreadable;

  EstateFindings(EstateGraph graph, MemberLoader loader) {
    this.graph = graph;
    this.loader = loader;
    settings = loader.settings();
    estate = graph.estate();
    unreadable = new ArrayList<>(graph.unreadable());
  }

  /** Adds the members of JCL, CSD and BMS, and what the estate rules that are on have to say. */
  void report(List<FileResult> files, List<Finding> findings, Set<Diagnostic> diagnostics) {
    findings.replaceAll(finding -> CallerNotes.addTo(finding, estate));
    Set<String> partial = new HashSet<>();
    if (EstateRules.all().stream().anyMatch(settings.rules()::contains)) {
      for (Diagnostic diagnostic : estate.diagnostics()) {
        diagnostics.add(diagnostic);
        partial.add(diagnostic.isError() ? diagnostic.path() : "");
      }
      Set<String> fingerprints = new HashSet<>();
      for (Unused unused : UnusedMembers.of(estate)) {
        if (settings.rules().contains(EstateRules.of(unused))) {
          add(unused, findings, fingerprints);
        }
      }
      diagnostics.addAll(unreadable);
    }
    for (OtherMembers.Member member : graph.otherMembers()) {
      files.add(
          new FileResult(
              member.path(),
              settings.baseDirectory().resolve(member.path()).normalize(),
              member.kind(),
              partial.contains(member.path()) ? Status.PARTIAL : Status.ANALYZED,
              member.lines(),
              member.codeLines(),
              List.of()));
    }
  }

  /** Few members are unused, so their lines are read again rather than kept for all. */
  private void add(Unused unused, List<Finding> findings, Set<String> fingerprints) {
    Component component = unused.component();
    SourceFile file = loader.readOrReport(component.path(), unreadable::add);
    if (file == null) {
      return;
    }
    List<Integer> lines =
        component.kind() == Kind.MAP ? unused.codeLines() : linesOf(component, file);
    if (lines.isEmpty()) {
      return;
    }
    int first = lines.get(0);
    int last = lines.get(lines.size() - 1);
    Location location = new Location(file.name(), first, 0, last, file.line(last).length());
    // Only a NOSONAR at the start counts. One further down is about the code beside it.
    if (new NoSonarComments().covers(file, opening(location, component, file))) {
      return;
    }
    Rule rule = EstateRules.of(unused);
    WordHash hash = new WordHash().add(rule.key()).add(component.name());
    while (!fingerprints.add(file.name() + hash.hex())) {
      hash.add("again");
    }
    findings.add(
        new Finding(
            rule,
            location,
            unused.program(),
            component.name(),
            unused.message(),
            unused.hint(),
            unused.related(),
            Confidence.REVIEW,
            unused.isWholeFile(),
            hash.hex(),
            lines,
            List.of(hash.hex())));
  }

  private static List<Integer> linesOf(Component component, SourceFile file) {
    Location location = component.location();
    return ScannedFile.of(file).codeLines().stream()
        .filter(line -> line >= location.startLine() && line <= location.endLine())
        .boxed()
        .toList();
  }

  /** The first line; for a program, all up to its name. */
  private static Location opening(Location whole, Component component, SourceFile file) {
    int end = whole.startLine();
    for (int line = end; component.kind() == Kind.PROGRAM && line <= whole.endLine(); line++) {
      if (file.line(line).toUpperCase(Locale.ROOT).contains("PROGRAM-ID")) {
        end = line;
        break;
      }
    }
    return new Location(whole.path(), whole.startLine(), 0, end, 0);
  }
}
