package org.coboldeadcode.gate;

import java.util.Comparator;
import java.util.List;
import org.coboldeadcode.findings.Finding;

/** What a baseline remembers of a finding: nothing that moves when other lines are edited. */
record Region(String name, List<String> content) {
  static final Comparator<Region> ORDER =
      Comparator.comparing(Region::name).thenComparing(region -> String.join(",", region.content));

  static Region of(Finding finding) {
    return new Region(
        BaselineFormat.onOneLine(finding.name()),
        finding.content().isEmpty() ? List.of(finding.fingerprint()) : finding.content());
  }
}
