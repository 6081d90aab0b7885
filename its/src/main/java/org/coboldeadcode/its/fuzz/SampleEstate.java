package org.coboldeadcode.its.fuzz;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.checks.CobolCheck;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.findings.ScanResult;

/** The estate that fuzzed input is set in, so that its COPY, CALL and EXEC find something. */
final class SampleEstate {
  static final Path FOLDER =
      Path.of(System.getProperty("project.root", "."), "resources", "sample-estate")
          .toAbsolutePath();

  private SampleEstate() {}

  /** One with all the rules on, which looks for copybooks in the estate. */
  static Analyzer analyzer() {
    Set<Rule> rules = CheckList.checks().stream().map(CobolCheck::rule).collect(Collectors.toSet());
    Analyzer analyzer = new Analyzer(Settings.defaults(FOLDER).withRules(rules));
    analyzer.discover(List.of(FOLDER));
    return analyzer;
  }

  static ScanResult scan(Analyzer.Progress progress) {
    return analyzer().scan(List.of(FOLDER), progress);
  }
}
