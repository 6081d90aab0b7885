package org.coboldeadcode.gate;

import java.util.Comparator;
import java.util.List;
import org.coboldeadcode.findings.Finding;

/** What a baseline remembers of a finding: nothing that moves when other lines are edited. */
record DeadRegion(String name, List<String> content) {
  static final Comparator<DeadRegion> ORDER =
      Comparator.comparing(DeadRegion::name)
          .thenComparing(region -> String.join(",", region.content));

  static DeadRegion of(Finding finding) {
    return new DeadRegion(
        BaselineFormat.onOneLine(finding.name()),
        finding.content().isEmpty() ? List.of(finding.fingerprint()) : finding.content());
  }
}
