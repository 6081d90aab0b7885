package org.coboldeadcode.fix;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.ScanResult;

/**
 * The members that are read but never edited. What they need of a copybook stays, as for any other
 * includer. The analyzer must have listed the estate.
 */
public final class SparedFiles {
  private final Analyzer analyzer;
  private final Predicate<String> excluded;

  /** The predicate is asked about paths as reports show them. */
  public SparedFiles(Analyzer analyzer, Predicate<String> excluded) {
    this.analyzer = analyzer;
    this.excluded = excluded;
  }

  /** A sentence on why this member must stay as it is, if it must. */
  public Optional<String> reasonFor(String path) {
    if (isExcluded(path)) {
      return Optional.of("Its file is excluded.");
    }
    if (analyzer.links().liesOutside(fileAt(path))) {
      return Optional.of(
          "Its file is reached through a link, and lies outside the paths that you gave.");
    }
    return analyzer
        .links()
        .hardLinkTo(fileAt(path))
        .map(analyzer.settings()::nameOf)
        .map("%s is a hard link to its file, and an edit would part the two."::formatted);
  }

  /** Under any of its names. */
  boolean isExcluded(String path) {
    return excluded.test(path)
        || analyzer.links().otherNames(fileAt(path)).stream()
            .map(analyzer.settings()::nameOf)
            .anyMatch(excluded);
  }

  /** Without those of excluded members, but for errors in copybooks that another program needs. */
  List<Diagnostic> diagnosticsOf(ScanResult scan) {
    Set<String> needed = new HashSet<>();
    for (FileResult file : scan.files()) {
      if (!isExcluded(file.path())) {
        needed.addAll(file.copybooks());
      }
    }
    return scan.diagnostics().stream()
        .filter(
            each ->
                each.path().isEmpty()
                    || !isExcluded(each.path())
                    || (each.isError() && needed.contains(each.path())))
        .toList();
  }

  private Path fileAt(String path) {
    return analyzer.settings().baseDirectory().resolve(path).normalize();
  }
}
