package org.coboldeadcode.analysis.merge;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coboldeadcode.checks.UnusedParameterCheck;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.Link;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Related;

/** Adds to a finding on a parameter the places that call its program, which must change with it. */
final class CallerNotes {
  private static final int MOST_SHOWN = 10;

  private CallerNotes() {}

  static Finding addTo(Finding finding, Estate estate) {
    if (!finding.rule().key().equals(UnusedParameterCheck.KEY)) {
      return finding;
    }
    List<Link> calls =
        estate.components().stream()
            .filter(component -> isProgramOf(finding, component))
            .flatMap(component -> estate.linksTo(component).stream())
            .filter(link -> link.use().keepsTarget())
            .sorted(Comparator.comparing(link -> link.use().location()))
            .toList();
    List<String> names = calls.stream().map(link -> link.user().toString()).distinct().toList();
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), MOST_SHOWN)));
    String note =
        names.isEmpty()
            ? "No caller is among the scanned files."
            : "It is called by " + shown + (names.size() > MOST_SHOWN ? " and others." : ".");
    List<Related> places =
        calls.stream()
            .limit(MOST_SHOWN)
            .map(link -> new Related(link.use().location(), "It is called here."))
            .toList();
    return finding.withReasons(
        finding.hint() + " " + note,
        Stream.concat(finding.related().stream(), places.stream()).toList());
  }

  private static boolean isProgramOf(Finding finding, Component component) {
    return (component.kind() == Kind.PROGRAM || component.kind() == Kind.ENTRY)
        && component.path().equals(finding.location().path())
        && (component.kind() == Kind.ENTRY || component.names().contains(finding.program()));
  }
}
